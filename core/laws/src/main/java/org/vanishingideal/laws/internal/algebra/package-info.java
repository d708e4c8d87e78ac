/** Sparse polynomials in the columns of a table, and the way between them and the tree of a law. */
@NullMarked
package org.vanishingideal.laws.internal.algebra;

import org.jspecify.annotations.NullMarked;
