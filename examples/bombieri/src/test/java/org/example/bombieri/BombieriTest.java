package org.example.bombieri;

import org.vanishingideal.spi.Normalization;
import org.vanishingideal.testkit.NormalizationContract;

class BombieriTest extends NormalizationContract {
    @Override
    protected Normalization normalization() {
        return new Bombieri();
    }
}
