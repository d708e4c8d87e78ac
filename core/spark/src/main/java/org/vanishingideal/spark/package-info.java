/** Fits and checks rows that live on Apache Spark: in a Spark ML pipeline, or as the rows of any Vanish pipeline. */
@NullMarked
package org.vanishingideal.spark;

import org.jspecify.annotations.NullMarked;
