/** Fits rows that live on Apache Spark: as a stage of a Spark ML pipeline, or as the rows of any Vanish pipeline. */
@NullMarked
package org.vanishingideal.spark;

import org.jspecify.annotations.NullMarked;
