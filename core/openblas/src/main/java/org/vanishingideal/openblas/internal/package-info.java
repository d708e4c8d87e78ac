/** The OpenBLAS backend. */
@NullMarked
package org.vanishingideal.openblas.internal;

import org.jspecify.annotations.NullMarked;
