/** Turns dense polynomials into sparse ones with round coefficients. Not for use outside this module. */
@NullMarked
package org.vanishingideal.discovery.internal.simplify;

import org.jspecify.annotations.NullMarked;
