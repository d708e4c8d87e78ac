/** Truncated coefficient normalization. */
@NullMarked
package org.vanishingideal.truncated.internal;

import org.jspecify.annotations.NullMarked;
