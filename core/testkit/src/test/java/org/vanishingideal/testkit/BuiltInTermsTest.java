package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;

/** The built-in families keep the contract, and have the values that mathematics and the calendar give. */
class BuiltInTermsTest {
    @Test
    void everyFamilyIsTestedHere() {
        assertThat(Vanish.plugins().termFamilies()).containsOnlyKeys("functions", "dates", "neighbours", "groups");
    }

    @Test
    void theContractKnowsTheWordsOfTheLanguage() {
        assertThat(TermFamilyContract.RESERVED).isEqualTo(Vocabulary.RESERVED);
    }

    private abstract static class BuiltIn extends TermFamilyContract {
        private final String name;

        BuiltIn(String name) {
            this.name = name;
        }

        @Override
        protected TermFamily family() {
            return BuiltInPluginsTest.create(TermFamily.class, name, Map.of());
        }

        TermFunction function(String called) {
            return family().functions().stream()
                    .filter(function -> function.name().equals(called))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Nested
    class Functions extends BuiltIn {
        Functions() {
            super("functions");
        }

        /** The angles are pi/6, pi/3 and pi/4, and tanh(log 2) = (4 - 1) / (4 + 1). */
        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                log   | 1                  | 0
                log   | 2.718281828459045  | 1
                log   | 0.5                | -0.6931471805599453
                log10 | 0.001              | -3
                exp   | 0                  | 1
                exp   | 0.6931471805599453 | 2
                sqrt  | 6.25               | 2.5
                abs   | -3                 | 3
                abs   | 3                  | 3
                min   | 2 -5 3             | -5
                max   | 2 -5 3             | 3
                max   | -1 -2              | -1
                sin   | 0.5235987755982988 | 0.5
                cos   | 1.0471975511965976 | 0.5
                tan   | 0.7853981633974483 | 1
                asin  | 0.5                | 0.5235987755982988
                acos  | 0.5                | 1.0471975511965976
                atan  | 1                  | 0.7853981633974483
                tanh  | 0.6931471805599453 | 0.6
                """)
        void hasTheValue(String name, String arguments, double expected) {
            double[] inputs = Arrays.stream(arguments.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(function(name).value(inputs)).isCloseTo(expected, within(1e-15));
        }

        @ParameterizedTest
        @CsvSource({"log, -1", "log10, -1", "sqrt, -1e-9", "asin, 1.001", "acos, -1.001"})
        void hasNoValueOutsideItsDomain(String name, double argument) {
            assertThat(function(name).value(argument)).isNaN();
        }

        /** Raising both arguments by 1 raises the result by 1, and not by 2. */
        @ParameterizedTest
        @ValueSource(strings = {"min", "max"})
        void atATieTheSlopesSumToOne(String name) {
            double[] tie = {4, 4};
            assertThat(function(name).slope(tie, 0) + function(name).slope(tie, 1))
                    .isOne();
        }
    }

    @Nested
    class Dates extends BuiltIn {
        Dates() {
            super("dates");
        }

        /**
         * 1972 begins on day 2 * 365, 2000 on day 30 * 365 + 7, and 2100 on day 130 * 365 + 32; 1968 on day -731, and
         * 1900 on day -(70 * 365 + 17). Day 59 of a year, from 0, is February 29 in a leap year, and else March 1.
         */
        @ParameterizedTest
        @CsvSource({
            "0, 1970, 1, 1",
            "0.999, 1970, 1, 1",
            "59, 1970, 3, 1",
            "789, 1972, 2, 29",
            "790, 1972, 3, 1",
            "11016, 2000, 2, 29",
            "47541, 2100, 3, 1",
            "-0.25, 1969, 12, 31",
            "-1, 1969, 12, 31",
            "-672, 1968, 2, 29",
            "-25508, 1900, 3, 1"
        })
        void followsTheGregorianCalendar(double days, double year, double month, double day) {
            assertThat(function("year").value(days)).isEqualTo(year);
            assertThat(function("month").value(days)).isEqualTo(month);
            assertThat(function("day").value(days)).isEqualTo(day);
        }

        @ParameterizedTest
        @ValueSource(doubles = {1e15, -1e15, Double.POSITIVE_INFINITY})
        void aNumberBeyondTheCalendarIsNoDate(double days) {
            assertThat(function("year").value(days)).isNaN();
        }
    }

    @Nested
    class Neighbours extends BuiltIn {
        Neighbours() {
            super("neighbours");
        }

        @Test
        void prevIsTheArgumentOfTheRowBeforeWhateverItWasItself() {
            TermFunction prev = function("prev");
            assertThat(prev.scope()).isEqualTo(TermFunction.Scope.EARLIER_ROWS);
            assertThat(prev.value(Double.NaN, 5)).isEqualTo(5);
            assertThat(prev.value(5, -8)).isEqualTo(-8);
        }
    }

    @Nested
    class Groups extends BuiltIn {
        Groups() {
            super("groups");
        }

        /** The group is 1, 2, 3, 4. A function without an argument gets the number of rows as its sum. */
        @ParameterizedTest
        @CsvSource({"sum, 1, 10, 10", "mean, 1, 10, 2.5", "count, 0, 4, 4"})
        void sumsUpFourRows(String name, int arguments, double sum, double expected) {
            TermFunction function = function(name);
            assertThat(function.scope()).isEqualTo(TermFunction.Scope.GROUP);
            assertThat(function.mostArguments()).isEqualTo(arguments);
            assertThat(function.value(sum, 4)).isEqualTo(expected);
        }
    }
}
