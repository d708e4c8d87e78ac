package org.vanishingideal.border.internal;

import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.testkit.AlgorithmContract;

class AbmContractTest extends AlgorithmContract {
    @Override
    protected Pipeline pipeline() {
        return Vanish.pipeline().algorithm("abm");
    }
}
