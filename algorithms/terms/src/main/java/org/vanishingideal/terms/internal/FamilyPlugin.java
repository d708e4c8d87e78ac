package org.vanishingideal.terms.internal;

import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.TermFamily;

/** A family that has no parameters, and so is its own plugin. */
abstract class FamilyPlugin implements Plugin<TermFamily>, TermFamily {
    private final String name;
    private final String description;

    FamilyPlugin(String name, String description) {
        this.name = name;
        this.description = description;
    }

    @Override
    public final Class<TermFamily> kind() {
        return TermFamily.class;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final TermFamily create(Arguments arguments) {
        return this;
    }
}
