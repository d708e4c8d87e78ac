/** Gradient normalization. */
@NullMarked
package org.vanishingideal.gradient.internal;

import org.jspecify.annotations.NullMarked;
