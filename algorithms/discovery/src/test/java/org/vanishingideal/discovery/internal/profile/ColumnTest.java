package org.vanishingideal.discovery.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vanishingideal.laws.internal.kernel.Precision;

/** The profile of a column: its role and its precision. */
class ColumnTest {
    private static Column column(java.util.function.IntToDoubleFunction cell) {
        return Column.of(IntStream.range(0, 100).mapToDouble(cell).toArray());
    }

    @Test
    void theRoleFollowsFromTheValues() {
        assertThat(column(i -> 7).role()).isEqualTo(Column.Role.CONSTANT);
        assertThat(column(i -> i % 2).role()).isEqualTo(Column.Role.FLAG);
        assertThat(column(i -> i % 7).role()).isEqualTo(Column.Role.CODE);
        assertThat(column(i -> 1900 + 5 * i).role()).isEqualTo(Column.Role.COUNTER);
        assertThat(column(Math::sin).role()).isEqualTo(Column.Role.MEASUREMENT);
    }

    @Test
    void aGapIsNoValue() {
        Column flag = column(i -> i < 30 ? Double.NaN : i % 2);
        assertThat(flag.present()).isEqualTo(70);
        assertThat(flag.role()).isEqualTo(Column.Role.FLAG);
    }

    @Test
    void aWildCellDoesNotMoveTheScale() {
        assertThat(column(i -> i == 0 ? 1e9 : Math.sin(i)).scale())
                .isCloseTo(column(Math::sin).scale(), withinPercentage(3));
    }

    @Test
    void fixedDecimalsAreRoundedAlikeAtAnySize() {
        Precision precision =
                column(i -> Math.round(100 * Math.exp(i / 13.0)) / 100.0).precision();
        assertThat(precision.half(1.23)).isCloseTo(0.005, withinPercentage(1));
        assertThat(precision.half(1234.56)).isCloseTo(0.005, withinPercentage(1));
    }

    @Test
    void significantDigitsAreRoundedByTheirSize() {
        Precision precision = column(i -> Double.parseDouble(String.format(Locale.ROOT, "%.3e", Math.exp(i / 13.0))))
                .precision();
        assertThat(precision.half(1.234)).isCloseTo(0.0005, withinPercentage(1));
        assertThat(precision.half(1234)).isCloseTo(0.5, withinPercentage(1));
    }

    @Test
    void floatsAreAsPreciseAsTheir24Bits() {
        assertThat(column(i -> (float) Math.exp(i / 13.0)).precision().half(1.5))
                .isBetween(0x1p-25, 0x1p-21);
    }
}
