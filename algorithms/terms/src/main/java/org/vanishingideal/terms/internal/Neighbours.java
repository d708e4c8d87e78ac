package org.vanishingideal.terms.internal;

import java.util.List;
import org.vanishingideal.spi.TermFunction;

/** The row before, in the order of the file. */
public final class Neighbours extends FamilyPlugin {
    /** Makes the plugin. */
    public Neighbours() {
        super("neighbours", "prev, the value in the group's row before");
    }

    @Override
    public List<TermFunction> functions() {
        return List.of(TermFunction.ofEarlierRows("prev", (own, argument) -> argument)
                .withSlopes((inputs, place) -> place == 1 ? 1 : 0));
    }
}
