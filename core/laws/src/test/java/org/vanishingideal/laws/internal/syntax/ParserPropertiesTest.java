package org.vanishingideal.laws.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.run.Finding;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.run.Run;
import org.vanishingideal.laws.internal.run.Sink;
import org.vanishingideal.laws.internal.run.Tally;
import org.vanishingideal.spi.TermFunction;

/** What is printed parses back, and nothing that is read ends in anything but laws or a clear error. */
class ParserPropertiesTest {
    private static final Vocabulary WORDS = Vocabulary.of(List.of());
    private static final List<String> NAMES =
            List.of("a", "b.c", "größe", "lead time", "in", "pi", "log", "a`b", "1st", "column", "#");
    private static final List<String> PIECES = List.of(
            ("a|b|`c d`|1|2.5|1e3|\"x\"|\"2026-01-01\"|(|)|(|)|+|-|*|/|^|=|=|<=|!=|,|%|'|#|:|within|rounding|if|by|in|and|or|over|pi"
                            + "|log(|max(|prev(|sum(|count()|column|seen|to|\n")
                    .split("\\|", -1));

    @Property(seed = "1", tries = 1000)
    void aPrintedLawParsesBackToItself(@ForAll long seed) {
        Law law = law(new Random(seed));
        assertThat(LawFile.parse(law.toString(), "", WORDS).laws()).containsExactly(law);
    }

    @Property(seed = "2", tries = 500)
    void anyBytesGiveLawsOrAClearError(@ForAll byte[] bytes) {
        readsOrRefuses(bytes);
    }

    /** Random bytes seldom get past the first word, so this changes a sound law in a few places. */
    @Property(seed = "3", tries = 2000)
    void aDamagedLawGivesLawsOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        String line = law(random).toString();
        List<String> words = new ArrayList<>(Token.split(line).stream()
                .map(token -> line.substring(token.from(), token.to()))
                .toList());
        for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
            words.set(random.nextInt(words.size()), random.nextInt(4) == 0 ? "" : pick(random, PIECES));
        }
        readsOrRefuses(String.join(" ", words).getBytes(StandardCharsets.UTF_8));
    }

    /** What is read must also print to the same, and judge, fill and repair a table. */
    private static void readsOrRefuses(byte[] bytes) {
        try {
            LawFile file = LawFile.parse(bytes, "a.laws", WORDS);
            String printed = file.laws().stream().map(Law::toString).collect(Collectors.joining("\n"));
            assertThat(LawFile.parse(printed, "", WORDS).laws()).isEqualTo(file.laws());
            Program program = Program.of(file);
            Random random = new Random(Arrays.hashCode(bytes));
            List<Double> cells = Arrays.asList(0.0, 1.0, 1.0, 2.5, -3.0, 1e300, 1e-300, null);
            List<Frame.Column> columns = program.columns().stream()
                    .map(name -> Frame.column(
                            name,
                            Stream.generate(() -> pick(random, cells)).limit(6).toList()))
                    .toList();
            Frame frame = Frame.of(columns, LongStream.rangeClosed(1, 6).toArray(), null);
            Tally tally = Run.of(
                    Run.kernel(program, frame),
                    frame,
                    Collections.emptyIterator(),
                    pick(random, List.of(Job.values())),
                    new Sink() {
                        @Override
                        public void finding(Frame block, int row, Finding finding) {
                            assertThat(finding.failure() + finding.advice()).isNotBlank();
                        }
                    });
            assertThat(tally.of(Tally.Count.ROWS)).isEqualTo(6);
        } catch (InputException e) {
            assertThat(e.getMessage()).matches("(?s)a\\.laws:\\d+:.*\\w.*");
        }
    }

    private static Law law(Random random) {
        Claim.Chain chain =
                new Claim.Chain(List.of(name(random), expression(random, 3)), List.of(Claim.Relation.EQUAL));
        boolean plain = random.nextInt(3) > 0;
        List<Allowance> within = List.of(
                Allowance.of(new Expr.Rounding(List.of())),
                Allowance.of(new Expr.Sum(
                        List.of(new Expr.Rounding(chain.sides().subList(0, 1)), new Expr.Percent(BigDecimal.TEN)))),
                new Allowance(
                        Expr.of(BigDecimal.ONE),
                        chain.sides().get(0).columns().findFirst().orElseThrow()));
        return new Law(
                plain ? chain : claim(random, 2),
                plain ? within.subList(random.nextInt(4), 3) : List.of(),
                random.nextBoolean() ? null : claim(random, 2),
                NAMES.subList(0, random.nextInt(3)));
    }

    private static Claim claim(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 3)) {
            case 0 ->
                new Claim.Among(new Expr.Name("kind"), List.of(new Expr.Text("x \"y\" # z"), Expr.of(BigDecimal.TEN)));
            case 1 ->
                new Claim.Chain(
                        List.of(expression(random, 1), name(random), expression(random, 1)),
                        some(2, () -> pick(random, List.of(Claim.Relation.values()))));
            default -> new Claim.Joined(random.nextBoolean(), some(2, () -> claim(random, depth - 1)));
        };
    }

    private static Expr expression(Random random, int depth) {
        Supplier<Expr> part = () -> expression(random, depth - 1);
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0 -> Expr.of(BigDecimal.valueOf(random.nextInt(1000), random.nextInt(-9, 12)));
            case 1 -> name(random);
            case 2 -> random.nextInt(4) == 0 ? new Expr.Pi() : name(random);
            case 3 -> new Expr.Negative(part.get());
            case 4 -> new Expr.Sum(some(random.nextInt(2, 4), part));
            case 5 -> new Expr.Product(List.of(part.get(), new Expr.Divisor(part.get()), part.get()));
            case 6 -> new Expr.Power(part.get(), part.get());
            default -> {
                TermFunction function = WORDS.require(pick(random, List.copyOf(WORDS.names())));
                yield new Expr.Call(function, some(function.fewestArguments(), part));
            }
        };
    }

    private static Expr name(Random random) {
        return new Expr.Name(pick(random, NAMES));
    }

    private static <T> List<T> some(int count, Supplier<T> item) {
        return Stream.generate(item).limit(count).toList();
    }

    private static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
