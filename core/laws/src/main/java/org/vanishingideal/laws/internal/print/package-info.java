/** Writes the tree of a law as text, LaTeX, SymPy and Singular. */
@NullMarked
package org.vanishingideal.laws.internal.print;

import org.jspecify.annotations.NullMarked;
