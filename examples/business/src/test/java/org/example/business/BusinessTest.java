package org.example.business;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;
import org.vanishingideal.testkit.TermFamilyContract;

class BusinessTest extends TermFamilyContract {
    private final TermFunction workdays = family().functions().get(0);
    private final TermFunction highest = family().functions().get(1);

    @Override
    protected TermFamily family() {
        return new Business();
    }

    @Test
    void workdaysAgreeWithTheCalendarOnBothSidesOf1970() {
        for (int from = -15; from <= 15; from++) {
            for (int to = from; to <= from + 15; to++) {
                long counted = LocalDate.ofEpochDay(from)
                        .datesUntil(LocalDate.ofEpochDay(to))
                        .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                        .count();
                assertThat(workdays.value(from, to)).isEqualTo((double) counted);
                assertThat(workdays.value(from + 0.75, to + 0.25)).isEqualTo((double) counted);
                assertThat(workdays.value(to, from)).isEqualTo((double) -counted);
            }
        }
    }

    @Test
    void highestStartsWithTheFirstValueAndNeverFalls() {
        assertThat(highest.value(Double.NaN, -3)).isEqualTo(-3);
        assertThat(highest.value(-3, 7)).isEqualTo(7);
        assertThat(highest.value(7, 2)).isEqualTo(7);
    }
}
