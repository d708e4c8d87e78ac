/** The jblas backend. */
@NullMarked
package org.vanishingideal.jblas.internal;

import org.jspecify.annotations.NullMarked;
