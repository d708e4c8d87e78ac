package org.vanishingideal.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "0.120349, 0.1203", "-12, -12", "0.99996, 1", "123456, 123500", "1e6, 1e6", "3.1e-9, 3.1e-9"})
    void aNumberHasFourDigitsAtMost(double value, String text) {
        assertThat(Notation.number(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"x_1, x_1", "größe, größe", "a-b, `a-b`", "2020, `2020`", "a`b, `a``b`"})
    void aNameThatCouldBeMisreadIsQuoted(String name, String text) {
        assertThat(Notation.name(name)).isEqualTo(text);
    }
}
