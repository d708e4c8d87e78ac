package org.vanishingideal.laws.internal.repair;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.vanishingideal.Vanish;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Node;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Several equations of a row at once, in the form that {@link Projection} solves. */
final class Systems {
    private Systems() {}

    /** Returns a workspace on the default backend. The native libraries load only when the first is needed. */
    static Workspace workspace() {
        return Workspace.open(Default.BACKEND);
    }

    private static final class Default {
        static final EigenBackend BACKEND = Vanish.pipeline().backend();
    }

    /** Returns some rules in the groups that share slots of some kind, at first or later hand. */
    static List<List<Rule>> linked(List<Rule> rules, IntPredicate links) {
        return Sparse.linkedBy(rules.stream().map(Rule::compared).toList(), links).stream()
                .map(group -> Arrays.stream(group).mapToObj(rules::get).toList())
                .toList();
    }

    /** Returns the slots that some rules compare, ascending. */
    static int[] slots(List<Rule> rules) {
        return rules.stream()
                .flatMapToInt(rule -> Arrays.stream(rule.compared()))
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * Returns the matrix {@code [J g]} of some equations at a row.
     *
     * @param free the slots that may change, and {@code units} the unit of each
     */
    static Matrix at(List<Rule> rules, Row row, int[] free, double[] units) {
        Matrix system = Matrix.zeros(rules.size(), free.length + 1);
        for (int i = 0; i < rules.size(); i++) {
            Node miss = rules.get(i).equation().miss();
            for (int k = 0; k < free.length; k++) {
                system.set(
                        i,
                        k,
                        rules.get(i).compares(free[k]) ? miss.at(row, free[k]).slope() * units[k] : 0);
            }
            system.set(i, free.length, miss.at(row).high());
        }
        return system;
    }
}
