package org.vanishingideal.terms.internal;

import java.util.List;
import org.vanishingideal.spi.TermFunction;

/** The row before, in the order of the file. */
public final class Neighbours extends FamilyPlugin {
    /** Makes the plugin. */
    public Neighbours() {
        super("neighbours", "The row before, in the file or in its group");
    }

    @Override
    public List<TermFunction> functions() {
        return List.of(TermFunction.ofEarlierRows("prev", (own, argument) -> argument)
                .withSlopes((inputs, place) -> place == 1 ? 1 : 0));
    }
}
