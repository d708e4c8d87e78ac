/** The language of laws: its tree, its parser, and the file that holds one law a line. */
@NullMarked
package org.vanishingideal.laws.internal.syntax;

import org.jspecify.annotations.NullMarked;
