/** The Java side of the benchmark. */
@NullMarked
package org.vanishingideal.benchmark;

import org.jspecify.annotations.NullMarked;
