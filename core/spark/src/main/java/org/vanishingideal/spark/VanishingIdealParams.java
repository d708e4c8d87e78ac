package org.vanishingideal.spark;

import java.util.List;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;
import org.vanishingideal.api.Scaling;

/**
 * The params of {@link VanishingIdeal} and of its model. A param of the fit that is not set takes Vanish's own default,
 * and {@link org.vanishingideal.api.Basis#settings()} says what was used.
 */
public interface VanishingIdealParams extends Params {
    /** Returns the param for the column of points, as vectors; {@code features} by default. */
    default Param<String> inputCol() {
        return new Param<>(this, "inputCol", "the column of points, as vectors");
    }

    /** Returns the param for the column that {@code transform} adds; {@code vanishing} by default. */
    default Param<String> outputCol() {
        return new Param<>(this, "outputCol", "the column that transform adds");
    }

    /**
     * Returns the param for what {@code transform} adds: {@code features}, the vector of all {@code |g(x)|} and the
     * default; {@code values}, the same with signs; or {@code distance}, the estimated distance from their common zeros.
     */
    default Param<String> outputType() {
        return new Param<>(
                this,
                "outputType",
                "features (each |g(x)|), values (each g(x)) or distance",
                ParamValidators.inArray(List.of("features", "values", "distance")));
    }

    /** Returns the param for rows with a null, NaN or infinity: {@code error}, the default, or {@code skip}. */
    default Param<String> handleInvalid() {
        return new Param<>(
                this,
                "handleInvalid",
                "what a null, NaN or infinity leads to: error or skip",
                ParamValidators.inArray(List.of("error", "skip")));
    }

    /** Returns the param for the threshold on {@code ||g(X)||}. If it is not set, it is chosen from the data. */
    default DoubleParam epsilon() {
        return new DoubleParam(
                this,
                "epsilon",
                "the threshold on the extent of vanishing (>= 0); chosen from the data if not set",
                ParamValidators.inRange(0, Double.MAX_VALUE));
    }

    /** Returns the param for the degree limit. */
    default IntParam maxDegree() {
        return new IntParam(this, "maxDegree", "the degree limit (>= 1)", ParamValidators.gtEq(1));
    }

    /** Returns the param for the name of the algorithm. */
    default Param<String> algorithm() {
        return new Param<>(this, "algorithm", "the name of the algorithm, such as sbc, vca, abm or oavi");
    }

    /** Returns the param for the name of the normalization. */
    default Param<String> normalization() {
        return new Param<>(this, "normalization", "the name of the normalization, such as coefficient or gradient");
    }

    /** Returns the param for the name of the backend. */
    default Param<String> backend() {
        return new Param<>(this, "backend", "the name of the linear algebra backend, such as jblas or openblas");
    }

    /** Returns the param for the scaling of the points before the fit. */
    default Param<String> scale() {
        return new Param<>(
                this, "scale", "the scaling: none, unit or standard", ParamValidators.inArray(Scaling.METHODS));
    }

    /** Returns the param for the plugins' own parameters, each as {@code name=value}. */
    default StringArrayParam pluginParams() {
        return new StringArrayParam(this, "pluginParams", "the plugins' parameters, each as name=value");
    }

    /** Returns the param for the depth of each tree aggregation; 2 by default. More spares the driver's memory. */
    default IntParam aggregationDepth() {
        return new IntParam(
                this, "aggregationDepth", "the depth of each tree aggregation (>= 2)", ParamValidators.gtEq(2));
    }

    /** Returns the name of the column of points. */
    default String getInputCol() {
        return getOrDefault(inputCol());
    }

    /** Returns the name of the column that {@code transform} adds. */
    default String getOutputCol() {
        return getOrDefault(outputCol());
    }

    /** Returns what {@code transform} adds. */
    default String getOutputType() {
        return getOrDefault(outputType());
    }

    /** Returns what happens to a row with a null, NaN or infinity. */
    default String getHandleInvalid() {
        return getOrDefault(handleInvalid());
    }
}
