package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.api.Frame;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;

/** Each form of the language passes right rows and fails wrong ones. */
class WrittenLawsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            c = a*b                           | 3,2.50,7.50         | 3,2.50,7.51
            c = a*b                           | 0.19,10.50,2.00     | 0.19,10.50,2.01
            c = a*b                           | 0.19,10.50,1.99     | 0.19,10.50,1.98
            a + b = c                         | 1.26,1.26,2.5       | 1.26,1.26,2.6
            c = a + b within rounding         | 1.3,1.3,2.5         | 1.3,1.3,2.4
            c = a/b within 2*rounding(c)      | 2,3,0.66            | 2,3,0.65
            c = a + b within 0.12             | 1,2,3.12            | 1,2,3.13
            c = a + b within 0                | 0.1,0.2,0.3         | 0.1,0.21,0.3
            c = a + b within 5%               | 50,45,100           | 50,44,100
            c = a + b within max(1, 1%)       | 1,2,4               | 500,500,1011
            c = a + b within 3 in a, 4 in b   | 1,1,7               | 1,1,7.1
            c = -a^2 + 2^-1*b                 | 3,4,-7              | 3,4,11
            c = a^b^2                         | 2,3,512             | 2,3,64
            c = a/b/2                         | 12,3,2              | 12,3,8
            c = log(a) + sqrt(b)              | 1,9,3.00            | -1,9,3.00
            c = max(a - 40, 0, b)             | 45,2,5              | 30,2,0
            c = sin(pi*a/b)                   | 1,6,0.500           | 1,6,0.499
            c = a/b                           | 6,3,2               | 6,0,2
            0 <= a <= b < c                   | 0,0,0.1             | 1,2,2
            a + b <= c                        | 0.1,0.2,0.3         | 0.1,0.2,0.29
            a <= b within 1                   | 3,2,0               | 3.1,2,0
            a != b                            | 1,2,0               | 2,2.0,0
            a in (1, 2, -3)                   | -3,0,0              | 3,0,0
            a in ("x", "say ""y""\")          | "say ""y""\",0,0    | X,0,0
            a = "007"                         | 007,0,0             | 7,0,0
            a = b                             | red,red,0           | red,blue,0
            a > 0 or b > 0 and c > 0          | 1,0,0               | 0,1,0
            (a > 0 or b > 0) and c > 0        | 0,1,1               | 1,0,0
            c = "Up" if a >= 0 and b in (1,2) | 0,2,Up              | 0,2,Down
            c = b - a                         | 2024-02-28,2024-03-01,2 | 2023-02-28,2023-03-01,2
            c = b - a                         | 31.12.2025,02.01.2026,2 | 31.12.2025,01.02.2026,2
            c = 24*(b - a)                    | 2026-01-01T23:00Z,2026-01-02T02:30+01:00,2.5 | 2026-01-01T23:00Z,2026-01-02T02:30+01:00,3.5
            c = 100*month(a) + day(a)         | 2026-02-01T00:00+01:00,0,201 | 2026-02-01T00:30+01:00,0,131
            a in ("DE", "NA")                 | NA,0,0              | NL,0,0
            a >= "2026-01-01"                 | 2026-01-01,0,0      | 2025-12-31,0,0
            c = 100*month(a) + day(a)         | 1969-12-31,0,1231   | 1969-12-31,0,101
            c = a + b | 9007199254740993,2,9007199254740995 | 9007199254740993,2,9007199254740996
            c = a + b | 1234567890123456.78,0.01,1234567890123456.79 | 1234567890123456.78,0.01,1234567890123456.78
            c = a + b | 0.1,0.2,0.30000000000000004 | 0.1,0.2,0.30000000001
            """)
    void aRightRowPassesAndAWrongOneFails(String law, String right, String wrong) {
        Desk desk = new Desk(folder, law);
        assertThat(desk.check("a,b,c\n" + right + "\n").passed()).isTrue();
        assertThat(desk.lines("a,b,c\n" + wrong + "\n")).containsExactly(2L);
    }

    @Test
    void eachLawSaysOnHowManyRowsItWasTested() {
        Check check = new Desk(folder, "v = 2*n if k = \"DE\"\nv = 3*n if k = \"FR\"\nn > 0")
                .check("k,n,v\nDE,1,2\nDE,2,\nDE,3,7\nFR,1,3\nAT,1,9\n");
        assertThat(List.of(check.checked(0), check.checked(1), check.checked(2)))
                .containsExactly(2L, 1L, 5L);
        assertThat(List.of(check.broken(0), check.broken(1), check.broken(2))).containsExactly(1L, 0L, 0L);
        assertThat(check.notices()).anyMatch(notice -> notice.startsWith("In 1 row, a column has laws for other"));
    }

    @Test
    void aLawThatNoRowIsHeldToKeepsTheCheckFromPassing() {
        Check check = new Desk(folder, "b = 2*a\nc = 3*a\nb = 0 if k = \"Retail\"")
                .check("a,b,c,k\n1,2,,retail\n2,4,,staff\n");
        assertThat(check.broken()).isZero();
        assertThat(check.passed()).isFalse();
        assertThat(check.untested())
                .satisfiesExactly(
                        gaps -> assertThat(gaps).contains("c = 3*a", "gap"),
                        idle -> assertThat(idle).contains("Retail", "condition"));
    }

    @Test
    void aStrictCheckFailsGapsStrayWordsAndUncoveredCategories() {
        Laws laws = Laws.parse("v = 2*n if k = \"DE\"\nv = 3*n if k = \"FR\"");
        String table = "k,n,v\nDE,1,2\nDE,,2\nFR,ERR,3\nAT,1,9\n,1,2\nFR,2,6\n";
        assertThat(new Desk(folder, laws).lines(table)).isEmpty();
        assertThat(new Desk(folder, laws.strict(true)).check(table).violations())
                .extracting(found -> found.line() + ": " + found.failure())
                .containsExactly(
                        "3: n is empty.",
                        "4: n is \"ERR\", which is no number.",
                        "5: No law gives v where k is \"AT\".",
                        "6: k is empty.");
    }

    @Test
    void aChangeIsRightlyEmptyInTheFirstRow() {
        Desk desk = new Desk(folder, Laws.parse("d = p - prev(p)").strict(true));
        assertThat(desk.lines("p,d\n5,\n7,2\n8,\n")).containsExactly(4L);
    }

    @Test
    void aGapThatTwoLawsWouldFillDifferentlyBreaksItsRow() {
        Desk desk = new Desk(folder, "costs = wages + rent\nprofit = sales - costs");
        String table =
                "wages,rent,costs,sales,profit\n" + "1,2,3,9,6\n".repeat(5) + "400,266,,1000,334\n400,266,,1000,333\n";
        assertThat(desk.findings(table))
                .containsExactly(
                        "8: No value fits the gap in costs: costs = wages + rent gives 666, which breaks profit = sales - costs.");
        assertThat(desk.filled(table)).endsWith("400,266,666,1000,334", "400,266,,1000,333");
    }

    @Test
    void rowsThatMissByTheRoundingOfTheirInputsGetAHint() {
        String table = Desk.table("a,b,c", 100, random -> {
            double a = random.nextDouble(1, 9);
            double b = random.nextDouble(1, 9);
            return String.format(Locale.ROOT, "%.1f,%.1f,%.2f", a, b, a * b);
        });
        assertThat(new Desk(folder, "c = a*b").check(table).notices())
                .anyMatch(hint -> hint.endsWith("c = a*b within rounding"));
        assertThat(new Desk(folder, "c = a*b within rounding").check(table).passed())
                .isTrue();
        assertThat(new Desk(folder, "c = a*b + 5").check(table).notices()).isEmpty();
    }

    @Test
    void zerosThatOnlyPadAreNoDigitsButThoseOfRoundAmountsAre() {
        String padded = Desk.table("a,c", 50, random -> {
            int a = random.nextInt(1000);
            return String.format(Locale.ROOT, "%d,%.4f", a, Math.round(a / 7.0 * 10) / 10.0);
        });
        assertThat(new Desk(folder, "c = a/7").lines(padded)).isEmpty();
        String round = Desk.table("a,c", 50, random -> {
            int a = random.nextInt(1000);
            return a + ".00," + 2 * a + ".00";
        });
        assertThat(new Desk(folder, "c = 2*a").lines(round + "5.10,10.00\n")).containsExactly(52L);
    }

    @Test
    void oneShiftedDecimalPointDoesNotTightenTheOtherRows() {
        assertThat(new Desk(folder, "c = a/3").lines("a,c\n10,3.33\n20,6.67\n40,1.333\n50,16.67\n"))
                .containsExactly(4L);
    }

    @Test
    void centsThatFirstComeLateAreHeldAndFilledAsCents() {
        String whole = Desk.table("qty,price,gross", 1200, random -> {
            int price = random.nextInt(1, 500);
            return "2," + price + "," + 2 * price;
        });
        Desk desk = new Desk(folder, "gross = qty*price");
        assertThat(desk.lines(whole + "3,1.15,3.45\n3,1.15,3.00\n")).containsExactly(1203L);
        assertThat(desk.filled(whole + "3,1.15,\n")).endsWith("3,1.15,3.45");
        assertThat(desk.findings(whole + "3,1.15,3.44\n"))
                .singleElement()
                .asString()
                .endsWith("gross is 3.44; 3.45 would fit.");
    }

    @Test
    void floatsOfThirtyTwoBitsAreHeldToTheirOwnPrecision() {
        Random random = new Random(1);
        Map<String, List<Float>> columns =
                Map.of("a", new ArrayList<>(), "b", new ArrayList<>(), "c", new ArrayList<>());
        for (int i = 0; i < 100; i++) {
            int a = random.nextInt(100_000);
            int b = random.nextInt(100_000);
            columns.get("a").add(a / 100f);
            columns.get("b").add(b / 100f);
            columns.get("c").add((a + b + (i == 40 ? 1 : 0)) / 100f);
        }
        assertThat(Laws.parse("c = a + b").check(Frame.of(columns)).violations())
                .extracting(Violation::line)
                .containsExactly(41L);
    }

    @Test
    void theLargestDoubleIsNamedWithTheValueThatFits() {
        String table = "a,b,c\n" + "1.25,2.5,3.75\n4.25,2.75,7\n".repeat(5) + "342.22,279.36,1.7976931348623157e308\n";
        assertThat(new Desk(folder, "c = a + b")
                        .check(table)
                        .violations()
                        .get(0)
                        .suspects()
                        .get(0)
                        .expected())
                .isEqualTo(621.58);
    }

    @Test
    void anUnknownColumnIsNamedWithItsPlaceAndAMend() throws IOException {
        Path file = Files.writeString(folder.resolve("shop.laws"), "# prices\ntotal = net + shiping\n");
        Desk desk = new Desk(folder, Laws.load(file));
        String table = "net,shipping,total\n1,2,3\n";
        assertThatThrownBy(() -> desk.check(table))
                .hasMessageContaining("shop.laws:2:15: The table has no column `shiping`; did you mean `shipping`?");
        assertThatThrownBy(() -> desk.filled(table)).hasMessageContaining("did you mean `shipping`?");
        assertThat(new Desk(folder, desk.laws().rename(Map.of("shiping", "shipping")))
                        .check(table)
                        .passed())
                .isTrue();
    }

    @Test
    void datesThatCouldHaveTheDayOrTheMonthFirstAreRefused() {
        Desk desk = new Desk(folder, "c = b - a");
        assertThatThrownBy(() -> desk.check("a,b,c\n01/02/2026,03/02/2026,2\n"))
                .hasMessageContaining("the day or the month");
        assertThat(desk.check("a,b,c\n1/30/2026,2/1/2026,2\n2/1/2026,2/13/2026,12\n")
                        .passed())
                .isTrue();
    }

    @Test
    void aFamilyOfOnesOwnAddsAFunction() {
        TermFamily own = () -> List.of(
                TermFunction.of("cbrt", Math::cbrt),
                TermFunction.ofEarlierRows("peak", (before, x) -> Double.isNaN(before) ? x : Math.max(before, x)));
        Desk desk = new Desk(folder, Laws.parse("side = cbrt(volume)\nrecord = max(side, peak(side))", List.of(own)));
        assertThat(desk.filled("volume,side,record\n27,3,3\n8,2,\n,5,\n1,1,\n"))
                .containsExactly("27,3,3", "8,2,3", "125,5,5", "1,1,5");
    }

    @Test
    void editsLeaveTheOtherLinesAsTheyAreWritten() {
        Laws laws = Laws.parse("# shop\nc = a+b   # by hand\nd  =  2 * a\ne = a\n")
                .loosen("c = a + b", "5%")
                .remove("e=a")
                .add("a >= 0");
        assertThat(laws.text()).isEqualTo("# shop\nc = a + b within 5%  # by hand\nd  =  2 * a\na >= 0\n");
        assertThatThrownBy(() -> laws.remove(3)).hasMessageContaining("no law 3 among 3 laws");
    }
}
