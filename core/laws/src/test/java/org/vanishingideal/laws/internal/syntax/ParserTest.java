package org.vanishingideal.laws.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.api.InputException;

/** A slip gets its line, its place and a mend. */
class ParserTest {
    private static final Vocabulary WORDS = Vocabulary.of(List.of());

    private static LawFile parse(String text) {
        return LawFile.parse(text, "a.laws", WORDS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gross = qty*price",
                "vat = 0.19*net if country = \"DE\"",
                "Direction = \"Up\" if Today >= 0",
                "bmi = weight/height^2 within rounding",
                "perimeter = 1.7*length + 1.53*width within 5%",
                "x^2 + y^2 = 1 within 0.12",
                "0 <= discount <= gross",
                "country in (\"DE\", \"FR\", \"NL\")",
                "`lead time` = shipped - ordered",
                "month = month(date)",
                "Lsize = count() within rounding by Litter",
                "`pi` = pi*`in` if (a > 0 or b > 0) and (a + b)*2 < 1e-9 by g, h",
                "column = 2*a",
                "`a#b` = \"#c\""
            })
    void aLawIsPrintedAsItIsWritten(String line) {
        assertThat(parse("  " + line + "   # and a comment").laws())
                .singleElement()
                .hasToString(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            c == a + b                   |  3 | Write = for
            c = a**2                     |  6 | Write ^
            c = 2a                       |  6 | Write * between
            lead time = b - a            |  6 | backquotes
            c = 0,19*a                   |  6 | with a point
            c = a within 0,5             | 15 | with a point
            c = 19%*a                    |  7 | Write 19% as 0.19
            c = (a + b                   | 11 | ')' must come
            c = sqr(a)                   |  5 | Did you mean 'sqrt'?
            c = System.exit(1)           |  5 | Unknown function
            c = max(a)                   |  5 | at least 2 arguments
            c = a if k = 'DE'            | 14 | double quotes
            c = a if k = "DE             | 14 | Close the quote
            c = a if k < "DE"            | 10 | no order
            c = "net" + a                |  5 | backquotes
            c = a if b > 0 within 1      | 16 | in that order
            c = within 1                 |  5 | a number, a column or a bracket
            c = a within -1              | 14 | cannot be negative
            c = a within 1 in z          | 14 | does not compare
            k in (1, 2) within 1         | 20 | Remove 'within'
            c + a                        |  6 | must come
            1 = 1                        |  1 | names no column
            c = 1e999*a                  |  5 | exponent
            x' = 10*(y - x) over t       |  2 | rate
            column a: tall               | 11 | A fact about a column
            column a: seen 9 to 1        | 16 | smaller end first
            """)
    void aSlipIsNamedWithItsPlaceAndAMend(String line, int place, String mend) {
        assertThatThrownBy(() -> parse("# first\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.laws:2:" + place + ": ")
                .hasMessageContaining(mend)
                .hasMessageEndingWith("\n    " + " ".repeat(place - 1) + "^");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "a^", "abs("})
    void deepNestingIsRefusedBeforeTheStackEnds(String opening) {
        assertThatThrownBy(() -> parse("c = " + opening.repeat(100_000) + "a"))
                .hasMessageContaining("nested more than 50 deep");
    }

    @Test
    void aLongFlatSumIsNoNesting() {
        assertThat(parse("c = a" + " + a".repeat(20_000))
                        .laws()
                        .get(0)
                        .expressions()
                        .flatMap(Expr::columns))
                .hasSize(20_002);
    }

    @Test
    void aFileAboveTheLimitIsRefused() {
        assertThatThrownBy(() -> parse("#".repeat(LawFile.MOST_BYTES + 1))).hasMessageContaining("larger than 1 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileFromWindowsIsRead(String encoding) throws IOException {
        byte[] bytes = "\uFEFFgröße = 2*a\r\nb = a\r\n".getBytes(encoding);
        assertThat(LawFile.parse(bytes, "a.laws", WORDS).columns()).containsExactly("größe", "a", "b");
    }

    @Test
    void aNoteIsPrintedAsItIsWritten() {
        String line =
                "column `unit price`: seen -1.5 to 9, seen (1, 2), mostly 0 to 8, 1 decimal, noise 2%, never negative";
        assertThat(parse(line).notes().get("unit price")).hasToString(line);
    }
}
