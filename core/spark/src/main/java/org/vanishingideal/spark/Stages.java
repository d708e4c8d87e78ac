package org.vanishingideal.spark;

import java.util.List;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spark.internal.VectorColumn;

/** What the estimator and the model have in common, and an interface could only share by making it public. */
final class Stages {
    private Stages() {}

    static void setDefaults(VanishingIdealParams stage) {
        stage.setDefault(stage.inputCol(), "features");
        stage.setDefault(stage.outputCol(), "vanishing");
        stage.setDefault(stage.outputType(), "features");
        stage.setDefault(stage.handleInvalid(), "error");
        stage.setDefault(stage.aggregationDepth(), SparkRows.DEFAULT_DEPTH);
    }

    static boolean skipsInvalid(VanishingIdealParams stage) {
        return stage.getHandleInvalid().equals("skip");
    }

    /** Checks the input column, and returns the schema with the output column, as {@code polynomials} describes it. */
    static StructType withOutput(VanishingIdealParams stage, StructType schema, AttributeGroup polynomials) {
        VectorColumn.field(schema, stage.getInputCol());
        if (List.of(schema.fieldNames()).contains(stage.getOutputCol())) {
            throw new InputException(
                    "There is already a column '" + stage.getOutputCol() + "'. Set outputCol to another name.");
        }
        return stage.getOutputType().equals("distance")
                ? schema.add(stage.getOutputCol(), DataTypes.DoubleType, false)
                : schema.add(polynomials.toStructField());
    }
}
