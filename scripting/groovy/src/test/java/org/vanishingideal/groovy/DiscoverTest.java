package org.vanishingideal.groovy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiscoverTest {
    private static final String CUBIC = "(-20..20).collect { [x: it, y: it**3] }";

    @Test
    void findsEquationsInPlainLists() {
        assertThat(Scripts.printed("print discover(" + CUBIC + ").export('text')"))
                .isEqualTo("x^3 - y = 0\n");
    }

    @Test
    void takesADegreeLimit() {
        assertThat(Scripts.printed("print discover(" + CUBIC + ", maxDegree: 1).searchedDegree()"))
                .isEqualTo("1");
    }
}
