package org.vanishingideal.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.Matrix;

/** Gaps, the places and names of rows, whole cells and categories. */
class RecordsTest {
    private static final TableReader GAPS = Tables.reader().gaps(true).lenient(true);
    private static final String PLANETS = "kind,planet,a,t\nrock,Venus,1,2\n\nrock,Earth,,inf\nrock,Mars,oops,6\n";

    @ParameterizedTest
    @ValueSource(longs = {0, 1 << 20})
    void keepsRowsWithGapsButGivesNoneToAFit(long memory) {
        try (Table table = Texts.read(GAPS.spillAbove(memory), PLANETS + "rock,Ceres,7,8\n")) {
            assertThat(Texts.values(table)).isEqualTo(new double[][] {{1, 2}, {NaN, NaN}, {NaN, 6}, {7, 8}});
            assertThat(table.notices())
                    .contains("Took a cell that is no number for a gap: 'oops' on line 5, column 'a'.");
            assertThat(table.line(1)).isEqualTo(4);
            assertThat(table.name(1).orElse("")).isEqualTo(table.isSpilled() ? "" : "Earth");
            assertThatThrownBy(table::points)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Line 4, column 'a'");
            assertThatThrownBy(() -> table.read(0, Matrix.zeros(1, 2))).hasMessageContaining("Line 4");
        }
    }

    @Test
    void tellsTheDecimalsOnlyOfAColumnThatAlwaysHasAsMany() {
        Table table = Texts.read(GAPS, "fixed,mixed,whole\n12.00,1.5,3\n,2.25,4\n7.50,3.5,5\n");

        assertThat(table.decimals(0)).hasValue(2);
        assertThat(table.decimals(1)).isEmpty();
        assertThat(table.decimals(2)).isEmpty();
    }

    @Test
    void givesPointsWhereNoGapIsLeft() {
        Table table = Texts.read(GAPS.dropMissing(true), PLANETS);

        assertThat(table.hasGaps()).isFalse();
        assertThat(table.points().toArray()).isDeepEqualTo(new double[][] {{1, 2}});
    }

    @Test
    void takesNeitherARaggedRowNorAMissingLabelForAGap() {
        assertThatThrownBy(() -> Texts.read(GAPS, "x,y\n1,2\n3\n4,5\n")).hasMessageContaining("Line 3 has 1 cell");
        assertThat(Texts.read(GAPS.label("k"), "x,k\n1,a\n2,\n,b\n").labels()).containsExactly("a", "b");
    }

    @Test
    void knowsTheLineOfEveryRow() {
        Random random = new Random(3);
        StringBuilder text = new StringBuilder("x,y\n");
        List<Long> lines = new ArrayList<>();
        for (long line = 2; line < 500; line++) {
            boolean empty = random.nextInt(3) == 0;
            text.append(empty ? "\n" : "1,2\n");
            if (!empty) {
                lines.add(line);
            }
        }

        Table table = Texts.read(text.toString());

        assertThat(LongStream.range(0, table.count()).map(table::line)).containsExactlyElementsOf(lines);
        assertThat(table.name(0)).isEmpty();
    }

    @Test
    void letsVariablesBeAbsentButNotAll() {
        TableReader reader = GAPS.variables(List.of("z", "x")).optionalVariables(true);

        Table table = Texts.read(reader, "w,x\n1,2\n");

        assertThat(Texts.values(table)).isEqualTo(new double[][] {{NaN, 2}});
        assertThat(table.absent()).containsExactly("z");
        assertThat(List.of(table.place("z"), table.place("x"))).containsExactly(-1, 1);
        assertThatThrownBy(() -> Texts.read(reader, "a,b\n1,2\n")).hasMessageContaining("needs the columns z, x");
    }

    @Test
    void keepsEveryCellOfEachBlock(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), ";x;note\nu;1,50;\"a;b\"\nv;NA;\n");
        List<Table> blocks = new ArrayList<>();

        GAPS.keepCells(true).forEachBlock(file, 1, blocks::add);

        assertThat(blocks.get(0).header()).containsExactly("", "x", "note");
        assertThat(blocks.get(0).cells(0)).containsExactly("u", "1,50", "a;b");
        assertThat(blocks.get(0).decimalMark()).isEqualTo(',');
        assertThat(blocks.get(1).cells(0)).containsExactly("v", "NA", "");
        assertThat(blocks.get(1).line(0)).isEqualTo(3);
        assertThat(blocks.get(1).name(0)).contains("v");
        assertThat(blocks).extracting(Table::hasGaps).containsExactly(false, true);
    }

    @Test
    void keepsTextAsCategories() {
        String text = "day,sex,x,roof,k\n2024-05-01,f,1,None,a\n2024-05-02,NA,2,tin,b\n";
        TableReader reader = Tables.reader().categories(true).label("k");

        assertThat(Texts.read(reader, text).categories())
                .containsExactly(entry("sex", List.of("f", "")), entry("roof", List.of("None", "tin")));
        assertThat(Texts.read(reader.columns("roof", "x"), text).categories()).containsOnlyKeys("roof");
    }

    @Test
    void readsCategoriesAloneWithOrWithoutAHeader() {
        String rows = "red,big one,a\nblue,small; round,b\nred,big one,a\nred,small,a\n";
        TableReader reader = Tables.reader().categories(true).label("3");

        Table table = Texts.read(reader, "colour,size,k\n" + rows);

        assertThat(table.columns()).isEmpty();
        assertThat(table.count()).isEqualTo(4);
        assertThat(table.categories()).containsOnlyKeys("colour", "size");
        assertThat(Texts.read(reader, rows).labels()).containsExactly("a", "b", "a", "a");
    }

    @Test
    void keepsAModelsCategoriesWhateverTheyHold() {
        TableReader reader = Tables.reader().categories(List.of("doors", "lacking"));
        String text = "x,Doors,other\n1,2,u\n3,4,v\n";

        assertThat(Texts.read(reader.variables(List.of("x")), text).categories())
                .containsExactly(entry("doors", List.of("2", "4")));
        assertThat(Texts.read(reader.variables(List.of()), text).columns()).isEmpty();
    }
}
