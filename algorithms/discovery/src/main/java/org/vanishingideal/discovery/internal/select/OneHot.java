package org.vanishingideal.discovery.internal.select;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Coefficient;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.judge.CellError;
import org.vanishingideal.discovery.internal.judge.Score;
import org.vanishingideal.discovery.internal.judge.Tolerance;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Finds one-hot codes: flags of which exactly one is set in each row. Their few patterns recur, so their evidence lies in
 * all the rows, and not in the distinct ones as that of other laws does.
 */
public final class OneHot {
    /** The start of a name such as {@code y1999} or {@code region_north}. */
    private static final Pattern STEM = Pattern.compile("^\\p{L}+(?=\\P{L})");

    private OneHot() {}

    /** Returns an equation for each code that saves more bits than it costs. No two share a flag. */
    public static List<Constants> of(Sample sample) {
        List<Integer> flags = IntStream.range(0, sample.width())
                .filter(j -> sample.totals(j).least() == 0 && sample.totals(j).greatest() == 1)
                .filter(j -> sample.column(j).role() == Column.Role.FLAG)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<Constants> found = new ArrayList<>();
        List<int[]> codes = new ArrayList<>();
        while (true) {
            // Equal flags can stand in for each other. The true code is the one that reaches furthest.
            Optional<int[]> longest = IntStream.range(0, flags.size())
                    .mapToObj(first -> disjoint(flags.subList(first, flags.size()), sample))
                    .filter(code -> pays(code, sample))
                    .max(Comparator.comparingInt(code -> widened(code, j -> true, sample).length));
            if (longest.isEmpty()) {
                break;
            }
            codes.add(longest.get());
            flags.removeIf(j -> Vectors.indexOf(longest.get(), j) >= 0);
        }
        // A column of zeros between two codes goes to the one that it is named like, or else to the one before it.
        codes.sort(Comparator.<int[], Boolean>comparing(
                        code -> prefix(code, sample).isEmpty())
                .thenComparingInt(code -> code[0]));
        Set<Integer> taken = new HashSet<>();
        for (int[] code : codes) {
            String prefix = prefix(code, sample);
            int[] all = widened(
                    code, j -> !taken.contains(j) && sample.names().get(j).startsWith(prefix), sample);
            Arrays.stream(all).forEach(taken::add);
            found.add(equation(all, sample));
        }
        return found;
    }

    /** Takes the first flag, and then each that is seldom set together with those taken. */
    private static int[] disjoint(List<Integer> flags, Sample sample) {
        double[] sums = new double[sample.size()];
        return flags.stream()
                .filter(j -> {
                    double[] cells = sample.cells()[j];
                    int[] set = Vectors.where(cells.length, i -> cells[i] == 1);
                    boolean apart = Vectors.where(set.length, k -> sums[set[k]] > 0).length
                            <= Thresholds.WRONG_ROWS * set.length;
                    Arrays.stream(set).forEach(i -> sums[i] += apart ? 1 : 0);
                    return apart;
                })
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Scores a code against independent flags, under which a row has exactly one set only by some chance. */
    private static boolean pays(int[] code, Sample sample) {
        double[][] cells = sample.whole(code, sample.size());
        int rows = cells[0].length;
        int wrong = Vectors.where(
                        rows,
                        i -> Arrays.stream(cells).mapToDouble(flag -> flag[i]).sum() != 1)
                .length;
        double[] means = Vectors.of(code.length, k -> Vectors.mean(cells[k]));
        double none = Arrays.stream(means).reduce(1, (product, mean) -> product * (1 - mean));
        double chance =
                none * Arrays.stream(means).map(mean -> mean / (1 - mean)).sum();
        double rarest = rows * Arrays.stream(means).min().orElseThrow();
        double price = code.length * Vectors.log2(sample.width()) + Thresholds.TERM + Vectors.log2Choose(rows, wrong);
        // Rows with no flag may be a category that was left out, so they must be far rarer than any other.
        return code.length > 1
                && wrong <= Thresholds.NEAR_MISSES * rarest
                && new Score(-Vectors.log2(chance), rows - wrong, price).beats(Score.NOTHING);
    }

    /** Adds the columns of zeros among and beside a code's flags. They are its categories that these rows happen to lack. */
    private static int[] widened(int[] code, IntPredicate free, Sample sample) {
        IntPredicate unset = j -> j >= 0
                && j < sample.width()
                && free.test(j)
                && sample.totals(j).count() == sample.allRows()
                && sample.totals(j).least() == 0
                && sample.totals(j).greatest() == 0;
        int first = code[0];
        int last = code[code.length - 1];
        while (unset.test(first - 1)) {
            first--;
        }
        while (unset.test(last + 1)) {
            last++;
        }
        int[] all = IntStream.rangeClosed(first, last)
                .filter(j -> unset.test(j) || Vectors.indexOf(code, j) >= 0)
                .toArray();
        return all.length == last - first + 1 ? all : code;
    }

    /** Returns the stem that the names of a code's flags share, if any. */
    private static String prefix(int[] code, Sample sample) {
        List<String> stems = Arrays.stream(code)
                .mapToObj(j -> STEM.matcher(sample.names().get(j))
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse(""))
                .distinct()
                .toList();
        return stems.size() == 1 ? stems.get(0) : "";
    }

    private static Constants equation(int[] code, Sample sample) {
        Map<Monomial, Double> terms = new HashMap<>(Map.of(Monomial.ONE, -1.0));
        Arrays.stream(code).forEach(j -> terms.put(Monomial.of(j, 1), 1.0));
        Sparse g = Sparse.of(terms);
        List<Coefficient> numbers = Arrays.stream(g.coefficients())
                .mapToObj(number -> Coefficient.of(BigDecimal.valueOf(number)))
                .toList();
        List<CellError> exact = Arrays.stream(code)
                .mapToObj(j -> new CellError(sample.column(j).precision(), 0, 0, 0))
                .toList();
        return new Constants(Formula.of(g, numbers), new Tolerance(exact));
    }
}
