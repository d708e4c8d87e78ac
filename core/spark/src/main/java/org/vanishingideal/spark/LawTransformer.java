package org.vanishingideal.spark;

import java.util.List;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.InputException;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.spark.internal.LawRun;
import org.vanishingideal.spark.internal.LawSchema;

/**
 * A Spark ML transformer that checks, fills or repairs a DataFrame by some {@link Laws}, with the same findings as on one
 * machine.
 *
 * <pre>{@code
 * LawTransformer laws = new LawTransformer().setLaws("gross = qty*price");
 * laws.summarize(orders).passed();
 * Dataset<Row> wrong = laws.transform(orders).where("vanish_failure IS NOT NULL");
 * Dataset<Row> filled = laws.setMode("fill").transform(orders);
 * }</pre>
 *
 * <p>A check adds {@code vanish_failure}, {@code vanish_advice} and {@code vanish_laws}, the places of the broken laws
 * from 0. They are null in a row that breaks none, also if no law could be tested on it: {@link #summarize} tells. To
 * fill or repair keeps each column's type, and leaves a cell as it is if that type cannot hold the new value. To fill
 * also adds the laws' columns that the table lacks.
 *
 * <p>The first 1,000 rows tell how many digits each column has. Laws over rows follow the DataFrame's order, so sort it
 * first if it has none. The output has the same order.
 *
 * @since 0.3
 */
public final class LawTransformer extends Transformer implements DefaultParamsWritable {
    private static final long serialVersionUID = 1;

    private final String uid;

    /** Creates a transformer that checks, and has no laws yet. */
    public LawTransformer() {
        this(Identifiable.randomUID("lawTransformer"));
    }

    /** Creates a transformer with a given identity, as Spark does to copy or load one. */
    public LawTransformer(String uid) {
        this.uid = uid;
        setDefault(laws(), "");
        setDefault(mode(), "check");
        setDefault(strict(), false);
    }

    /**
     * Returns a transformer with the text of some laws, which is strict if they are.
     *
     * @throws InputException if they call a function that no installed plugin has
     */
    public static LawTransformer of(Laws laws) {
        return new LawTransformer().setLaws(laws.text()).setStrict(laws.isStrict());
    }

    /** Returns the reader of saved transformers. */
    public static MLReader<LawTransformer> read() {
        return new DefaultParamsReader<>();
    }

    /** Loads a saved transformer. */
    public static LawTransformer load(String path) {
        return read().load(path);
    }

    /** Returns the param for the text of the laws, one to a line. */
    public Param<String> laws() {
        return new Param<>(this, "laws", "the text of the laws, one to a line");
    }

    /** Returns the param for what {@code transform} does: {@code check}, the default, {@code fill} or {@code repair}. */
    public Param<String> mode() {
        return new Param<>(
                this, "mode", "check, fill or repair", ParamValidators.inArray(List.of("check", "fill", "repair")));
    }

    /** Returns the param for whether a check is {@linkplain Laws#strict strict}. By default it is not. */
    public BooleanParam strict() {
        return new BooleanParam(
                this, "strict", "whether a check also fails a row for a gap, or for a category that no law covers");
    }

    /**
     * Sets {@link #laws()}.
     *
     * @throws InputException at the first slip, with its line, its place and a mend
     */
    public LawTransformer setLaws(String value) {
        program(value);
        set(laws(), value);
        return this;
    }

    /** Sets {@link #mode()}. */
    public LawTransformer setMode(String value) {
        set(mode(), value);
        return this;
    }

    /** Sets {@link #strict()}. */
    public LawTransformer setStrict(boolean value) {
        set(strict(), value);
        return this;
    }

    /**
     * Reads the first rows at once. Laws over rows also start their shuffle.
     *
     * @throws InputException if there is no law, or the table lacks a column or has text where a law needs numbers
     */
    @Override
    public Dataset<Row> transform(Dataset<?> table) {
        LawRun run = run(table);
        run.notices().forEach(log()::warn);
        return run.output();
    }

    /**
     * Counts what {@link #transform} finds or changes, in a pass of its own over the laws' columns.
     *
     * @throws InputException as that does
     */
    public LawSummary summarize(Dataset<?> table) {
        return new LawSummary(run(table).count());
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return LawSchema.of(program(getOrDefault(laws())), job(), schema).output();
    }

    @Override
    public LawTransformer copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    @Override
    public String uid() {
        return uid;
    }

    private LawRun run(Dataset<?> table) {
        return LawRun.of(program(getOrDefault(laws())), job(), table);
    }

    private Job job() {
        return switch (getOrDefault(mode())) {
            case "fill" -> Job.FILL;
            case "repair" -> Job.REPAIR;
            default -> (Boolean) getOrDefault(strict()) ? Job.STRICT : Job.CHECK;
        };
    }

    private static Program program(String text) {
        return Program.of(LawFile.parse(text, "", Vocabulary.of(List.of())));
    }
}
