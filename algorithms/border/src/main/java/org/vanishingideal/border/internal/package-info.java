/**
 * The monomial-based algorithms ABM and OAVI. They keep an order ideal {@code O} of nonvanishing monomials, and examine
 * the terms on its border one by one, in term order. Users reach them by their plugin names.
 */
@NullMarked
package org.vanishingideal.border.internal;

import org.jspecify.annotations.NullMarked;
