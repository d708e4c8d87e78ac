/** Solves laws for cells: it blames, fills and projects. */
@NullMarked
package org.vanishingideal.laws.internal.repair;

import org.jspecify.annotations.NullMarked;
