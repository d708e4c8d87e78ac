package org.vanishingideal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutputTest {
    private static String written(Consumer<CsvOutput> row) {
        StringWriter text = new StringWriter();
        CsvOutput csv = CsvOutput.to(text);
        row.accept(csv);
        csv.endRow().flush();
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "\r1", "\n=1", "\u00a0=1", "＝1"})
    void disarmsAFormula(String text) {
        assertThat(written(csv -> csv.text(text)).replace("\"", "")).isEqualTo("'" + text + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"setosa", "-1", "+0.5", "a=b"})
    void leavesOtherTextAlone(String text) {
        assertThat(written(csv -> csv.text(text))).isEqualTo(text + "\n");
    }

    @Test
    void quotesTextThatASpreadsheetCouldSplit() {
        assertThat(written(csv -> csv.text("a,=1").text("b;=1").text("c\t=1").text("\"d\"")))
                .isEqualTo("\"a,=1\",\"b;=1\",\"c\t=1\",\"\"\"d\"\"\"\n");
    }

    @Test
    void writesNumbersThatReadBackExactly() {
        double[] values = {0.1, -1.0 / 3, 1e22, Double.MIN_VALUE, -Double.MAX_VALUE};

        String line = written(csv -> Arrays.stream(values).forEach(csv::number));

        assertThat(Texts.read(line).points().row(0)).containsExactly(values);
    }
}
