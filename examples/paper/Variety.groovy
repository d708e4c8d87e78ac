import groovy.transform.CompileStatic
import org.vanishingideal.EpsilonPath
import org.vanishingideal.Pipeline
import org.vanishingideal.api.Basis
import org.vanishingideal.api.Points

/** The paper's five data sets, and its rule for choosing epsilon on them. */
@CompileStatic
enum Variety {

    /** Concentric circles of radius 1 and 2. */
    D1('D1', 50, [0, 0, 0, 1]),
    /** Three concentric ellipses, turned by 3 pi / 4. */
    D2('D2', 70, [0, 0, 0, 0, 0, 1]),
    /** The curve (t^3, t^4, t^5), on which xz - y^2 and x^3 - yz vanish. */
    D3('D3', 100, [0, 1, 1]),
    /** D2, with five mixtures of its columns. */
    D2_PLUS('D2+', 70, [5, 0, 0, 0, 0, 1]),
    /** D3, with nine mixtures of its columns. */
    D3_PLUS('D3+', 100, [9, 1, 1])

    /** The noise's standard deviation, as a share of the mean absolute value of the centred points. */
    private static final double NOISE = 0.05d

    /** D3 is sampled for t from -REACH to REACH. The paper gives no range. */
    private static final double REACH = 1.7d

    private static final List<Double> SHARES = [0.2d, 0.5d, 0.8d]

    private final String label
    private final int rows

    /** The number of polynomials of degree 1, 2 and so on in a Groebner basis, for the graded reverse order. */
    private final List<Integer> generators

    private Variety(String label, int rows, List<Integer> generators) {
        this.label = label
        this.rows = rows
        this.generators = generators
    }

    /** Returns random points of this variety, centred and then perturbed. The same seed gives the same points. */
    Points sample(long seed, double noise = NOISE) {
        Random random = new Random(seed)
        List<List<Double>> exact = (0..<rows).collect { point(it, random) }
        List<Double> means = exact[0].indices.collect { int k -> mean(exact.collect { it[k] }) }
        List<List<Double>> centred = exact.collect { row -> row.indices.collect { int k -> row[k] - means[k] } }
        double deviation = noise * mean(centred.collectMany { row -> row.collect { Math.abs(it) } })
        Points.of(centred.collectNested { double value -> value + deviation * random.nextGaussian() } as double[][])
    }

    /**
     * Returns the middle of the widest range of epsilon in which a fit has the linear polynomials of the Groebner
     * basis, goes on at the same degree as that, and from there has at least as many. Returns null if there is none.
     */
    Double epsilonFor(Pipeline pipeline, Points points) {
        List<EpsilonPath.Fit> fits = pipeline.maxDegree(generators.size()).path(points).fits()
                .takeWhile { it.counts()[0] >= generators[0] }
                .filter { resemblesGenerators(it.basis()) }
                .toList()
        List<List<Double>> ranges = []
        for (EpsilonPath.Fit fit : fits) {
            if (ranges && ranges.last()[0] == fit.to()) {
                ranges.last()[0] = fit.from()
            } else {
                ranges << [fit.from(), fit.to()]
            }
        }
        ranges ? mean(ranges.max { it[1] - it[0] }) : null
    }

    @Override
    String toString() {
        label
    }

    private static double mean(List<Double> values) {
        values.average() as double
    }

    private static List<Double> ellipse(double major, double minor, double turn, Random random) {
        double angle = random.nextDouble(2 * Math.PI)
        double along = major * Math.cos(angle)
        double across = minor * Math.sin(angle)
        [along * Math.cos(turn) - across * Math.sin(turn), along * Math.sin(turn) + across * Math.cos(turn)]
    }

    private List<Double> point(int row, Random random) {
        switch (this) {
            case D1 -> ellipse(1 + row % 2, 1 + row % 2, 0, random)
            case D2 -> ellipse((1 + row % 3) * Math.sqrt(2), (1 + row % 3) / Math.sqrt(2), 3 * Math.PI / 4, random)
            case D3 -> cusp(random.nextDouble(-REACH, REACH))
            case D2_PLUS -> withPairMixtures(D2.point(row, random))
            case D3_PLUS -> withTripleMixtures(D3.point(row, random))
        }
    }

    private static List<Double> cusp(double t) {
        (3..5).collect { Math.pow(t, it) }
    }

    private static List<Double> withPairMixtures(List<Double> x) {
        x + [0d, *SHARES, 1d].collect { k -> k * x[0] + (1 - k) * x[1] }
    }

    private static List<Double> withTripleMixtures(List<Double> x) {
        x + SHARES.collectMany { k -> SHARES.collect { l -> k * x[0] + l * x[1] + (1 - k - l) * x[2] } }
    }

    /** Without a normalization, zero polynomials vanish at every epsilon from degree 3 on. They do not count. */
    private boolean resemblesGenerators(Basis basis) {
        List<Integer> counts = basis.degrees().collect { it.vanishing().count { it.extent() > 0 } as int }
        counts[0] == generators[0]
                && counts.findIndexOf(1) { it > 0 } == generators.findIndexOf(1) { it > 0 }
                && generators.indices.every { int t -> (counts[t] ?: 0) >= generators[t] }
    }

}
