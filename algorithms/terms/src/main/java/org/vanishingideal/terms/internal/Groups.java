package org.vanishingideal.terms.internal;

import java.util.List;
import org.vanishingideal.spi.TermFunction;

/** Figures of all the rows in a group. */
public final class Groups extends FamilyPlugin {
    /** Makes the plugin. */
    public Groups() {
        super("groups", "Figures of all the rows in a group");
    }

    @Override
    public List<TermFunction> functions() {
        return List.of(
                TermFunction.ofGroup("sum", 1, (sum, count) -> sum).withSlopes((inputs, place) -> place == 0 ? 1 : 0),
                TermFunction.ofGroup("mean", 1, (sum, count) -> sum / count)
                        .withSlopes((inputs, place) -> (place == 0 ? 1 : -inputs[0] / inputs[1]) / inputs[1]),
                TermFunction.ofGroup("count", 0, (sum, count) -> sum)
                        .withSlopes((inputs, place) -> place == 0 ? 1 : 0));
    }
}
