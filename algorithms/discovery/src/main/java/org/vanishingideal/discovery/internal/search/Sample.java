package org.vanishingideal.discovery.internal.search;

import java.util.Arrays;
import java.util.Random;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/**
 * A bounded random sample of the distinct rows, standardized: {@code u = (x - centre) / scale}. It depends on neither the
 * order of the rows nor their source.
 */
public final class Sample {
    /** The most rows in a sample. */
    public static final int MOST_ROWS = 2000;

    /** A row this many scales from the centre would outweigh all others at a high degree, even if it fits. */
    static final double REMOTE = 12;

    private static final int PROBES = 240;
    private static final int REFERENCES = 400;
    private static final double JITTER = 0.5;

    /** Makes up for the clipped tails, so that the scale of a Gaussian column is about its standard deviation. */
    private static final double UNCLIP = 1.15;

    /** Beyond this scale, or below its inverse, the coefficients of a high degree leave the range of a double. */
    private static final double LARGEST_SCALE = 1e30;

    private final double[][] rows;
    private final double[] centres;
    private final double[] scales;
    private final double[][] points;
    private final double[][] jittered;
    private final double[][] shuffled;

    private Sample(double[][] rows) {
        this.rows = rows;
        int width = rows[0].length;
        centres = new double[width];
        scales = new double[width];
        for (int j = 0; j < width; j++) {
            standardize(j);
        }
        points = Arrays.stream(rows)
                .map(row -> Vectors.of(width, j -> Vectors.ratio(row[j] - centres[j], scales[j])))
                .toArray(double[][]::new);
        Random random = new Random(0);
        jittered = new double[REFERENCES][];
        shuffled = new double[REFERENCES][];
        for (int i = 0; i < REFERENCES; i++) {
            double[] point = points[i % points.length];
            jittered[i] = Vectors.of(width, j -> point[j] + JITTER * random.nextGaussian());
            shuffled[i] = Vectors.of(width, j -> points[random.nextInt(points.length)][j]);
        }
    }

    private Sample(Sample whole, int count) {
        rows = Arrays.copyOf(whole.rows, count);
        points = Arrays.copyOf(whole.points, count);
        centres = whole.centres;
        scales = whole.scales;
        jittered = whole.jittered;
        shuffled = whole.shuffled;
    }

    /** Draws the sample, in one pass. */
    public static Sample of(Rows rows, EigenBackend backend) {
        Sample sample = new Sample(Reservoir.draw(rows, MOST_ROWS, backend));
        for (int j : sample.varyingColumns()) {
            double scale = sample.scales[j];
            if (!(scale < LARGEST_SCALE && scale > 1 / LARGEST_SCALE)) {
                throw new InputException("Column '" + rows.columns().get(j) + "' varies by about "
                        + Notation.number(scale, 1) + ", too far from 1 for its powers to be computed."
                        + " Give it in another unit, so that it varies by between 1e-30 and 1e30.");
            }
        }
        return sample;
    }

    /** Returns a smaller sample: the first rows of this one. Its centres and scales are the same. */
    public Sample first(int count) {
        return count >= size() ? this : new Sample(this, count);
    }

    /** Returns the number of points. */
    public int size() {
        return points.length;
    }

    /** Returns the number of columns. */
    public int width() {
        return scales.length;
    }

    /** Returns the rows in the user's units, in random order. */
    public double[][] rows() {
        return rows;
    }

    /** Returns the standardized rows. */
    public double[][] points() {
        return points;
    }

    /** Returns enough of the points to judge gradients by. */
    public double[][] probes() {
        return Arrays.copyOf(points, Math.min(PROBES, points.length));
    }

    /** Returns the centre of a column. */
    public double centre(int column) {
        return centres[column];
    }

    /** Returns the scale of a column; 0 if it is constant. */
    public double scale(int column) {
        return scales[column];
    }

    /** Returns a column's standard deviation without its remote values: the spread that is reported to users. */
    public double spread(int column) {
        double[] near = Arrays.stream(points)
                .mapToDouble(point -> point[column])
                .filter(u -> Math.abs(u) <= REMOTE)
                .toArray();
        double mean = Arrays.stream(near).average().orElse(0);
        double spread = Vectors.rms(Vectors.of(near.length, i -> near[i] - mean));
        return scales[column] * (spread > 0 ? spread : 1);
    }

    /** Returns the columns that are not constant. */
    public int[] varyingColumns() {
        return Vectors.where(scales.length, j -> scales[j] != 0);
    }

    /** Returns points near the sample that satisfy none of its equations: each is moved at random by half a scale. */
    double[][] jittered() {
        return jittered;
    }

    /** Returns points with the same distribution in each column, but independent columns. */
    double[][] shuffled() {
        return shuffled;
    }

    /** Returns the decimal unit to which a column is rounded, in scales; 0 if it is finer than a millionth of one. */
    double resolution(int column) {
        for (double unit = Math.pow(10, Math.floor(Math.log10(scales[column])));
                unit > 1e-6 * scales[column];
                unit /= 10) {
            double step = unit;
            if (Arrays.stream(rows).allMatch(row -> Math.abs(Math.IEEEremainder(row[column] / step, 1)) < 1e-4)) {
                return unit / scales[column];
            }
        }
        return 0;
    }

    /** Takes the mean and deviation after clipping both tails, or without clipping if that leaves a single value. */
    private void standardize(int column) {
        double[] values = Vectors.of(rows.length, i -> rows[i][column]);
        int tail = (int) (Vectors.TRIMMED * rows.length);
        double low = Vectors.ranked(values, tail);
        double high = Vectors.ranked(values, rows.length - 1 - tail);
        double[] excess =
                Vectors.of(rows.length, i -> (low < high ? Math.max(low, Math.min(high, values[i])) : values[i]) - low);
        double mean = Arrays.stream(excess).average().orElseThrow();
        centres[column] = low + mean;
        double norm = Matrix.wrap(Vectors.of(rows.length, i -> excess[i] - mean), rows.length, 1)
                .columnNorms()[0];
        scales[column] = UNCLIP * norm / Math.sqrt(rows.length);
    }
}
