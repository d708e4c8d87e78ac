/** Turns what the search chose into laws: their solved form, their constants, their tolerance and their file. */
@NullMarked
package org.vanishingideal.discovery.internal.write;

import org.jspecify.annotations.NullMarked;
