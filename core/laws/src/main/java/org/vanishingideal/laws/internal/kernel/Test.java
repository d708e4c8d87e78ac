package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.syntax.Claim;

/** A compiled claim, in the three-valued logic of SQL. Immutable. */
public interface Test extends Serializable {
    /** What a row says to a claim. */
    enum Truth {
        TRUE,
        FALSE,
        UNKNOWN
    }

    /** Judges a row. */
    Truth at(Row row);

    /** Tests of which all must be true, or else any. */
    record Joined(boolean all, List<Test> tests) implements Test {
        @Override
        public Truth at(Row row) {
            Truth decisive = all ? Truth.FALSE : Truth.TRUE;
            Truth result = all ? Truth.TRUE : Truth.FALSE;
            for (Test test : tests) {
                Truth truth = test.at(row);
                if (truth == decisive) {
                    return truth;
                }
                result = truth == Truth.UNKNOWN ? truth : result;
            }
            return result;
        }
    }

    /**
     * Two sides, compared.
     *
     * @param miss the left side less the right
     * @param allowed by how much the relation may fail; null for nothing
     */
    record Comparison(
            Node miss, Claim.Relation relation, @Nullable Node allowed) implements Test {
        /** A miss of exactly what is allowed, as at half a cent, must pass although the allowance is a double. */
        private static final double TIE = 1 + 1e-9;

        @Override
        public Truth at(Row row) {
            Value value = miss.at(row);
            if (value.open) {
                return Truth.UNKNOWN;
            }
            double error = Double.isFinite(value.error) ? value.error : 0;
            if (relation != Claim.Relation.UNEQUAL && holds(value.high, error)) {
                return Truth.TRUE;
            }
            double allowance = allowance(row);
            if (!Double.isFinite(allowance)) {
                return Truth.UNKNOWN;
            }
            boolean strict = relation == Claim.Relation.LESS || relation == Claim.Relation.GREATER;
            return holds(value.high, strict ? error - allowance : error + allowance) ? Truth.TRUE : Truth.FALSE;
        }

        private boolean holds(double difference, double margin) {
            return switch (relation) {
                case EQUAL -> Math.abs(difference) <= margin;
                case UNEQUAL -> Math.abs(difference) > margin;
                case LESS -> difference < -margin;
                case AT_MOST -> difference <= margin;
                case GREATER -> difference > margin;
                case AT_LEAST -> difference >= -margin;
            };
        }

        /** Returns by how much the sides may differ at a row. */
        public double limit(Row row) {
            return miss.at(row).error + allowance(row);
        }

        private double allowance(Row row) {
            return allowed == null ? 0 : TIE * Math.abs(allowed.at(row).high);
        }
    }
}
