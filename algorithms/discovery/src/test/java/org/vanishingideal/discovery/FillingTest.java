package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A filled cell is right, and is written as its column is. What the laws do not determine stays empty. */
class FillingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            c = 0.19*a              | 100.00,0,19.00            | 10.50,0,               | 10.50,0,2.00
            c = 1.19*a              | 100.00,0,119.00           | 1234567.89,0,          | 1234567.89,0,1469135.79
            c = a*b                 | 2,1.25,2.50               | 4,,10.20               | 4,2.55,10.20
            c = a*b                 | 2,1.25,2.50               | 0,,0.00                | 0,,0.00
            c = a + b               | $1.25,$1.25,$2.50         | -$5.25,$1.00,          | -$5.25,$1.00,-$4.25
            c = a/b                 | 1,4,0.25                  | ,0,0.00                | 0,0,0.00
            c = a/b                 | 1,4,0.25                  | 0,0,                   | 0,0,
            c = a*b/100             | 2.5,10.0%,0.25            | 2.5,,0.89              | 2.5,35.6%,0.89
            c = a + b               | 1.25,1.25,2.50            | 1.25,1.00,ERR          | 1.25,1.00,2.25
            c = a + b | 1712034000558141105,1,1712034000558141106 | 1712074215225906862,136264790, | 1712074215225906862,136264790,1712074215362171652
            c = a + b | 1712034000558141105,1,1712034000558141106 | ,753830547,1712076538071245753 | 1712076537317415206,753830547,1712076538071245753
            c = log(a)              | 20.09,0,3.000000          | ,0,2.000128            | 7.39,0,2.000128
            c = max(a - 40, 0)      | 45.5,0,5.5                | ,0,2.5                 | 42.5,0,2.5
            c = max(a - 40, 0)      | 45.5,0,5.5                | ,0,0.0                 | ,0,0.0
            c = abs(a)              | -1.5,0,1.5                | ,0,2.5                 | ,0,2.5
            c = abs(a); a <= 0      | -1.5,0,1.5                | ,0,2.5                 | -2.5,0,2.5
            c = b - a               | 2026-02-01,2026-02-03,2   | 2026-02-27,,3          | 2026-02-27,2026-03-02,3
            c = b - a               | 13.02.2026,14.02.2026,1   | ,02.03.2026,3          | 27.02.2026,02.03.2026,3
            b = a + c               | 2026-02-01,,              | 2026-02-27,,3          | 2026-02-27,2026-03-02,3
            c = 1440*(b - a)        | 2026-02-01 08:00,2026-02-01 08:05,5 | 2026-02-01 23:50,,25 | 2026-02-01 23:50,2026-02-02 00:15,25
            c = year(a)             | 2026-02-01,0,2026         | ,0,2025                | ,0,2025
            c = "Up" if a >= 0      | 1,0,Up                    | 0,0,                   | 0,0,Up
            c = "Up" if a >= 0      | 1,0,Up                    | ,0,Up                  | ,0,Up
            c = 2*a if b = "x"      | 1,x,2                     | 3,,6                   | 3,,6
            c = 2*a if b = "x"; c = 3*a if b = "y"; b in ("x", "y") | 1,x,2 | 3,,9       | 3,y,9
            c = a; b = 2*a          | 1.5,3.0,1.5               | 2.5,9.8,               | 2.5,9.8,
            """)
    void aGapIsFilledAsFarAsTheLawsGo(String laws, String whole, String gapped, String filled) {
        assertThat(new Desk(folder, laws.replace(';', '\n')).filled("a,b,c\n" + whole + "\n" + gapped + "\n"))
                .containsExactly(whole, filled);
    }

    @Test
    void cellsThatStartWithAMinusGoBackAsTheyCame() {
        String row = "1,2,3,-$8.72,-1'489.5,-5.9043D-01,-";
        assertThat(new Desk(folder, "c = a + b").filled("a,b,c,d,e,f,g\n" + row + "\n1,2,3,-1+A1,0,0,0\n"))
                .containsExactly(row, "1,2,3,'-1+A1,0,0,0");
    }

    @Test
    void aRepairReplacesClearCellsLogsThemAndLeavesTheRest() {
        Laws laws = Laws.parse("gross = qty*price\ntotal = gross + fee\nk in (\"DE\", \"FR\")");
        String table = """
                k,qty,price,gross,fee,total
                DE,2,5.25,10.50,1.28,11.78
                DE,2,5.25,17.31,1.35,11.85
                FR,2,5.25,10.50,1.25,11.79
                de,2,5.25,10.50,1.32,11.82
                XX,2,5.25,10.50,1.21,11.71
                """;
        List<Change> log = new ArrayList<>();
        Repairs repairs = laws.repair(Desk.reader(), new Desk(folder, laws).file(table), new StringWriter(), log::add);
        assertThat(log)
                .extracting(Change::line, Change::column, Change::from, Change::to)
                .containsExactly(tuple(3L, "gross", "17.31", "10.50"), tuple(5L, "k", "de", "DE"));
        assertThat(repairs)
                .hasToString("Repaired 2 cells. Left 2 broken rows in which no cell is clearly the wrong one.");
    }
}
