/** The job that {@code spark-submit} starts, and what it shares with the estimator. Not for use from other code. */
@NullMarked
package org.vanishingideal.spark.internal;

import org.jspecify.annotations.NullMarked;
