package org.vanishingideal.spark;

import java.util.function.BiFunction;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;

/**
 * A Spark ML estimator that finds the polynomials which nearly vanish on a column of vectors. It runs the same algorithms
 * and plugins as a fit on one machine, over {@link SparkRows}.
 *
 * <pre>{@code
 * VanishingIdealModel model = new VanishingIdeal().setEpsilon(12).setMaxDegree(4).fit(table);
 * }</pre>
 */
public final class VanishingIdeal extends Estimator<VanishingIdealModel>
        implements VanishingIdealParams, DefaultParamsWritable {
    private static final long serialVersionUID = 1;

    private final String uid;

    /** Creates an estimator with the default params. */
    public VanishingIdeal() {
        this(Identifiable.randomUID("vanishingIdeal"));
    }

    /** Creates an estimator with a given identity, as Spark does to copy or load one. */
    public VanishingIdeal(String uid) {
        this.uid = uid;
        Stages.setDefaults(this);
    }

    /** Returns the reader of saved estimators. */
    public static MLReader<VanishingIdeal> read() {
        return new DefaultParamsReader<>();
    }

    /** Loads a saved estimator. */
    public static VanishingIdeal load(String path) {
        return read().load(path);
    }

    /** Sets {@link #inputCol()}. */
    public VanishingIdeal setInputCol(String value) {
        set(inputCol(), value);
        return this;
    }

    /** Sets {@link #outputCol()}. */
    public VanishingIdeal setOutputCol(String value) {
        set(outputCol(), value);
        return this;
    }

    /** Sets {@link #outputType()}. */
    public VanishingIdeal setOutputType(String value) {
        set(outputType(), value);
        return this;
    }

    /** Sets {@link #handleInvalid()}. */
    public VanishingIdeal setHandleInvalid(String value) {
        set(handleInvalid(), value);
        return this;
    }

    /** Sets {@link #epsilon()}. */
    public VanishingIdeal setEpsilon(double value) {
        set(epsilon(), value);
        return this;
    }

    /** Sets {@link #maxDegree()}. */
    public VanishingIdeal setMaxDegree(int value) {
        set(maxDegree(), value);
        return this;
    }

    /** Sets {@link #algorithm()}. */
    public VanishingIdeal setAlgorithm(String value) {
        set(algorithm(), value);
        return this;
    }

    /** Sets {@link #normalization()}. */
    public VanishingIdeal setNormalization(String value) {
        set(normalization(), value);
        return this;
    }

    /** Sets {@link #backend()}. */
    public VanishingIdeal setBackend(String value) {
        set(backend(), value);
        return this;
    }

    /** Sets {@link #scale()}. */
    public VanishingIdeal setScale(String value) {
        set(scale(), value);
        return this;
    }

    /** Sets {@link #pluginParams()}. */
    public VanishingIdeal setPluginParams(String... value) {
        set(pluginParams(), value.clone());
        return this;
    }

    /** Sets {@link #aggregationDepth()}. */
    public VanishingIdeal setAggregationDepth(int value) {
        set(aggregationDepth(), value);
        return this;
    }

    @Override
    public VanishingIdealModel fit(Dataset<?> table) {
        transformSchema(table.schema());
        Pipeline pipeline = pipeline();
        pipeline.settings(); // refuses an unknown plugin or parameter before the cluster reads anything
        int depth = (Integer) getOrDefault(aggregationDepth());
        try (SparkRows rows = SparkRows.of(table, getInputCol(), Stages.skipsInvalid(this), depth)) {
            Basis basis = pipeline.fit(rows);
            basis.warnings().forEach(log()::warn);
            return copyValues(new VanishingIdealModel(uid, PortableBasis.of(basis)), ParamMap.empty())
                    .setParent(this);
        }
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return Stages.withOutput(this, schema, new AttributeGroup(getOutputCol()));
    }

    @Override
    public VanishingIdeal copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    @Override
    public String uid() {
        return uid;
    }

    private Pipeline pipeline() {
        Pipeline pipeline = Vanish.pipeline();
        pipeline = isSet(epsilon()) ? pipeline.epsilon((Double) getOrDefault(epsilon())) : pipeline.epsilon("auto");
        pipeline = with(pipeline, maxDegree(), (base, degree) -> base.maxDegree((Integer) degree));
        pipeline = with(pipeline, algorithm(), Pipeline::algorithm);
        pipeline = with(pipeline, normalization(), Pipeline::normalization);
        pipeline = with(pipeline, backend(), Pipeline::backend);
        pipeline = with(pipeline, scale(), Pipeline::scale);
        return with(pipeline, pluginParams(), VanishingIdeal::withParameters);
    }

    private <T> Pipeline with(Pipeline pipeline, Param<T> param, BiFunction<Pipeline, T, Pipeline> word) {
        return isSet(param) ? word.apply(pipeline, getOrDefault(param)) : pipeline;
    }

    private static Pipeline withParameters(Pipeline base, String[] parameters) {
        Pipeline pipeline = base;
        for (String parameter : parameters) {
            String[] parts = parameter.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(
                        "A plugin's parameter is given as name=value, but one is '" + parameter + "'.");
            }
            pipeline = pipeline.param(parts[0].strip(), parts[1]);
        }
        return pipeline;
    }
}
