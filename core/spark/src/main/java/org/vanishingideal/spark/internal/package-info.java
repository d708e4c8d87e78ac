/** The jobs that {@code spark-submit} starts, and what they share with the stages. Not for use from other code. */
@NullMarked
package org.vanishingideal.spark.internal;

import org.jspecify.annotations.NullMarked;
