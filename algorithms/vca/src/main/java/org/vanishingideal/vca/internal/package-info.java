/** Vanishing component analysis. */
@NullMarked
package org.vanishingideal.vca.internal;

import org.jspecify.annotations.NullMarked;
