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
    void checksAFileAgainstItsOwnLaws() {
        assertThat(Scripts.printed("print check('../../examples/data/athletes-typos.csv').violations()*.line()"))
                .isEqualTo("[11, 58, 141]");
    }

    @Test
    void lawsFillARowGivenByName() {
        assertThat(Scripts.printed("print discover(" + CUBIC + ").laws().fill(x: 3).y"))
                .isEqualTo("27.0");
    }

    @Test
    void takesADegreeLimit() {
        assertThat(Scripts.printed("print discover(" + CUBIC + ", maxDegree: 1).searchedDegree()"))
                .isEqualTo("1");
    }
}
