package org.vanishingideal.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each script lies beside sales.csv and sales.laws, and has the variable {@code sales} for those laws. */
class LawWordsTest {
    /** Line 3 has 510 for 3 * 17, and line 5 lacks 5 * 19. */
    private static final String SALES = "id,qty,price,gross\nA,2,11,22\nB,3,17,510\nC,4,13,52\nD,5,19,\nE,7,12,84\n";

    private static final String LAW = "gross = qty*price\n";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @BeforeEach
    void writeTheFiles() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), SALES);
        Files.writeString(folder.resolve("sales.laws"), LAW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            laws('gross = qty*price').check('sales.csv')                          | [3]
            laws(['gross = qty*price', 'qty < 7']).check('sales.csv')             | [3, 6]
            check('sales.csv', laws: 'sales.laws')                                | [3]
            check('sales.csv', laws: sales, strict: true)                         | [3, 5]
            sales.strict(true).check('sales.csv', skip: 0)                        | [3, 5]
            sales.check('sales.csv', missing: 510)                                | []
            sales.check(table('sales.csv', gaps: true), strict: true)             | [3, 5]
            laws('sum = n*price').check('sales.csv', rename: [sum: 'gross', n: 'qty']) | [3]
            laws('sum = qty*price').rename(sum: /${'gross'}/).check('sales.csv')  | [3]
            sales.loosen(0, 460).check('sales.csv')                               | []
            sales.loosen('gross = qty*price', 458.5).check('sales.csv')           | [3]
            sales.check([[qty: 2, price: 3, gross: 6], [qty: 2, price: 3, gross: 9]]) | [2]
            sales.check(qty: [2, 2], price: ['3', '3'], gross: [9, 6] as int[])   | [1]
            sales.check([[qty: 2, price: 3], [qty: 2, price: 3, gross: 6]], strict: true) | [1]
            laws('x = y').check([[1, 1], [1, 5]])                                 | [2]
            laws('x = y').check(x1: [1, 1], x2: [1, 5])                           | [2]
            laws('x < 2').check(Frame.of(x: [1, 2]), strict: true)                | [2]
            """)
    void findsTheRowsThatBreakALaw(String check, String lines) throws IOException {
        assertThat(run(check + ".violations()*.line()")).isEqualTo(lines);
    }

    @Test
    void anIndentedTextLosesItsIndentation() throws IOException {
        assertThat(run("laws('''\n    # Sales\n    gross = qty*price\n    qty > 0\n    ''').text().strip()"))
                .isEqualTo("# Sales\ngross = qty*price\nqty > 0");
    }

    /** 2024 is a leap year, so row 2 took two days. Row 3 has the wrong tax, and row 4 is not held to it. */
    @Test
    void rowsInMemoryHaveCategoriesAndDates() throws IOException {
        assertThat(run("""
                rows = [
                    [land: 'DE', net: 100, vat: 19, sent: LocalDate.of(2023, 2, 28), got: '2023-03-01', days: 1],
                    [land: 'DE', net: 200, vat: 38, sent: LocalDate.of(2024, 2, 28), got: '2024-03-01', days: 1],
                    [land: "${'DE'}", net: 300, vat: 75, sent: null, got: '2024-03-01', days: 9],
                    [land: 'FR', net: 100, vat: 20, sent: new Date(124, 1, 28), got: '2024-03-01', days: 2]]
                checked = laws(['vat = 0.19*net if land = "DE"', 'days = got - sent']).check(rows)
                [checked.violations().collect { [it.line(), it.laws()] }, checked.checked(0), checked.checked(1)]""")).isEqualTo("[[[2, [1]], [3, [0]]], 3, 3]");
    }

    @Test
    void theOutputsOfAFileHaveTheKeptColumns() throws IOException {
        run("sales.check('sales.csv', keep: 'id', output: at('wrong.csv'), json: at('wrong.json'))");
        assertThat(lines("wrong.csv")).hasSize(2);
        assertThat(lines("wrong.csv").get(0)).endsWith(",other suspects,id");
        assertThat(lines("wrong.csv").get(1)).startsWith("3,").contains(",510").endsWith(",B");
        assertThat(folder.resolve("wrong.json")).content().contains("\"cells\":{\"id\":\"B\"}", "\"passed\":false");
    }

    @Test
    void aStarKeepsTheWholeRow() throws IOException {
        assertThat(run("sales.check('sales.csv', keep: '*').violations()[0].cells()"))
                .isEqualTo("{id=B, qty=3, price=17, gross=510}");
    }

    @Test
    void theOutputOfRowsInMemoryHasTheKeptColumnsAsWritten() throws IOException {
        run("laws('x < 2').check([[id: '007', secret: 'no', X: 5]], keep: 'id', output: at('wrong.csv'))");
        assertThat(folder.resolve("wrong.csv"))
                .content()
                .contains(",id", ",007")
                .doesNotContain("secret");
    }

    @Test
    void aTableIsCheckedAgainstItsOwnLawsWithOptions() throws IOException {
        assertThat(run("""
                rows = (1..60).collect { [tag: "r$it", a: it, b: it * it % 37, c: it == 9 ? 900 : it + it * it % 37] }
                rows[20].c = null
                at('own.csv').text = 'tag;a;b;c\\n' + rows.collect { it.values().collect { it == null ? '' : it }.join(';') }.join('\\n')
                [check(rows, keep: 'tag', strict: true), check('own.csv', keep: 'tag', separator: ';', columns: ['a', 'b', 'c'])]
                    .collect { it.violations()*.cells().tag }""")).isEqualTo("[[r9, r21], [r9]]");
    }

    @Test
    void aLawThatNoRowIsHeldToIsTold() throws IOException {
        assertThat(run("laws('qty = 1 if id = \"Z\"').check('sales.csv').passed()"))
                .isEqualTo("false");
        assertThat(notices).anyMatch(notice -> notice.contains("qty = 1"));
    }

    @Test
    void fillAndRepairWriteTheTableAndALog() throws IOException {
        assertThat(run("""
                changes = []
                sales.repair('sales.csv', at('repaired.csv'), log: at('log.csv'))
                sales.fill('repaired.csv', at('whole.csv'), log: { changes << [it.line(), it.to()] })
                changes""")).isEqualTo("[[5, 95]]");
        assertThat(folder.resolve("whole.csv"))
                .hasContent(SALES.replace("510", "51").replace("19,", "19,95"));
        assertThat(lines("log.csv")).hasSize(2).last().asString().startsWith("3,gross,510,51,");
    }

    @Test
    void fillTakesOtherNamesAndTheReadersOptions() throws IOException {
        run("laws('total = qty*price').fill('sales.csv', at('out.csv'), rename: [total: 'gross'], missing: 510)");
        assertThat(lines("out.csv")).contains("B,3,17,51", "D,5,19,95");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sales.fill('sales.csv', at('./sales.csv'))                        | overwrite the input
            sales.repair('sales.csv', at('sales.laws'))                       | overwrite the input
            sales.project('sales.csv', at('sales.csv'))                       | overwrite the input
            sales.repair('sales.csv', at('a.csv'), log: at('sales.csv'))      | another file for the log
            sales.repair('sales.csv', at('a.csv'), log: at('./a.csv'))        | Give each its own file
            sales.check('sales.csv', output: at('sales.csv'))                 | overwrite the input
            sales.check(table('sales.csv', gaps: true), output: at('sales.csv')) | overwrite the input
            check('sales.csv', laws: 'sales.laws', json: at('sales.laws'))    | overwrite the input
            sales.check('sales.csv', output: at('a.csv'), json: at('a.csv'))  | Give each its own file
            laws('x = 1').repair('sales.csv', at('a.csv'), log: at('b.csv'))  | no column `x`
            """)
    void aRefusalLeavesEveryFileAsItWas(String script, String mend) {
        assertThatThrownBy(() -> run(script)).hasMessageContaining(mend);
        assertThat(folder.resolve("sales.csv")).hasContent(SALES);
        assertThat(folder.resolve("sales.laws")).hasContent(LAW);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sales.csv", "sales.laws", "test.groovy");
    }

    @Test
    void discoveryLeavesOutWhatIsKnown() throws IOException {
        assertThat(run("""
                rows = (1..60).collect { int q = it % 7 + 1, p = it * it % 41 + 3; [qty: q, price: p, gross: q * p] }
                [[:], [laws: sales], [laws: 'sales.laws']].collect { discover(it, rows).equations().size() }""")).isEqualTo("[1, 0, 0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            function('f') { Math.cbrt(it) }                  | y = f(x)       | [8, 27, 64]  | [2, 3, 5]
            function('f') { a, b -> Math.hypot(a, b) }       | y = f(x, 12)   | [5, 9, 16]   | [13, 15, 22]
            function('f') { double[] all -> all.sum() }      | y = f(x, x, 1) | [1, 2, 3]    | [3, 5, 9]
            function('f') { -> 42 }                          | y = x + f()    | [1, 2, 3]    | [43, 44, 49]
            function('f', of: 'earlier') { own, x -> own.naN ? x : own + x } | y = f(x) | [1, 2, 3] | [0, 1, 9]
            function('f', of: 'group') { sum, n -> sum / (n - 1) }           | y = f(x) | [1, 2, 3] | [3, 3, 9]
            """)
    void aFunctionOfTheScriptFindsTheLastRowWrong(String definition, String law, String xs, String ys)
            throws IOException {
        assertThat(run("%s\nlaws('%s').check(x: %s, y: %s).violations()*.line()".formatted(definition, law, xs, ys)))
                .isEqualTo("[3]");
    }

    @Test
    void filesOfLawsAndEditsKnowTheScriptsFunctions() throws IOException {
        Files.writeString(folder.resolve("own.laws"), "gross = times(qty, price)\n");
        assertThat(run("""
                function('times') { a, b -> a * b }
                [check('sales.csv', laws: 'own.laws').broken(), loadLaws('own.laws').add('y = times(gross, 2)').fill(qty: 2, price: 4).y]""")).isEqualTo("[1, 16.0]");
    }

    @Test
    void aFunctionThatReturnsNullHasNoValue() throws IOException {
        assertThat(run("function('f') { it > 0 ? it : null }; [3, -3].collect { laws('y = f(x)').fill(x: it).y }"))
                .isEqualTo("[3.0, null]");
    }

    @Test
    void aFunctionBelongsToOneRun() throws IOException {
        assertThat(run("function('twice') { 2 * it }; laws('y = twice(x)').fill(x: 4).y"))
                .isEqualTo("8.0");
        assertThatThrownBy(() -> run("laws('y = twice(x)')")).hasMessageContaining("twice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            laws = loadLaws('sales.laws'); laws.check('sales.csv').broken()   | 1
            laws = laws('x = 1'); laws = laws('x = 2'); laws.equations()      | [x = 2]
            def laws = laws('x = 1'); laws.equations()                        | [x = 1]
            laws = { it + 1 }; laws(2)                                        | 3
            function = { a, b -> a * b }; [3].collect { function(it, 4) }     | [12]
            def function = { a, b -> a * b }; function(3, 4)                  | 12
            def laws(n) { n < 2 ? 1 : n * laws(n - 1) }; this.laws(4)         | 24
            def function(a, b) { a - b }; function(3, 4)                      | -1
            """)
    void aScriptMayUseTheWordsAsItsOwnNames(String script, String expected) throws IOException {
        assertThat(run(script)).isEqualTo(expected);
    }

    @Test
    void theWordsCompileStatically() throws IOException {
        assertThat(run("""
                @groovy.transform.CompileStatic
                long wrong() {
                    function('times') { double a, double b -> a * b }
                    laws('gross = times(qty, price)').check('sales.csv', strict: true).broken()
                }
                wrong()""")).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            laws('sales.laws')                                   | write loadLaws(file)
            laws(at('sales.laws'))                               | write loadLaws(file)
            laws('y = sqr(x)')                                   | sqrt
            check('sales.csv', laws: 'y = x')                    | laws as from laws('y = 2*x')
            check('sales.csv', strikt: true)                     | Did you mean 'strict'?
            sales.check('sales.csv', seperator: ';')             | Did you mean 'separator'?
            check('sales.csv', rename: [a: 'b'])                 | 'rename' goes with 'laws'
            sales.check('sales.csv', rename: 'a=b')              | a map such as [net: 'net_amount']
            sales.check([[qty: 1]], separator: ';')              | these rows are already read
            sales.check([[qty: 1, price: 1, gros: 1]])           | did you mean `gros`?
            sales.check([[qty: 1, price: 1, gross: 1]], keep: 'prize') | Did you mean 'price'?
            sales.check([[1, 1, 1]], keep: 'id')                 | from a file or from a list of maps
            sales.check([[qty: 1], 2])                           | Row 2 must be a map
            sales.check(qty: 1)                                  | must be a list of cells
            sales.fill('sales.csv', at('a.csv'), log: true)      | a file, or a closure
            sales.project('sales.csv', at('a.csv'), log: 'b')    | Unknown project option 'log'
            function('log') { it }                               | define 'log'. Rename one.
            function('within') { it }                            | the language of laws
            function('a b') { it }                               | use only letters
            function('f') { it }; function('f') { it }           | defines the function 'f' twice
            function('f', of: 'groups') { a, b -> a }            | 'row', 'earlier' or 'group'
            function('f', of: 'group') { it }                    | { sum, count ->
            function('f') { 'no' }; laws('y = f(x)').fill(x: 1)  | Its result must be a number, but is 'no'
            println groups                                       | Unknown name 'groups'
            """)
    void aMistakeGetsItsLineAndItsMend(String script, String mend) {
        assertThatThrownBy(() -> run(script)).isInstanceOfSatisfying(ScriptException.class, failure -> {
            assertThat(failure).hasMessageContaining("test.groovy:2: ").hasMessageContaining(mend);
            assertThat(failure.isMistake()).isTrue();
        });
    }

    private String run(String script) throws IOException {
        Path file = Files.writeString(
                folder.resolve("test.groovy"),
                "at = { besideScript(it).toFile() }; sales = loadLaws('sales.laws')\n" + script);
        return String.valueOf(ScriptRunner.create().onNotice(notices::add).run(file));
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }
}
