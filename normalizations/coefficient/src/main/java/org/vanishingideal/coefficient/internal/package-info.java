/** Exact coefficient normalization. */
@NullMarked
package org.vanishingideal.coefficient.internal;

import org.jspecify.annotations.NullMarked;
