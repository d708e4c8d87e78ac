/** The values that go into a fit and come out of it: rows, bases and polynomials. */
@NullMarked
package org.vanishingideal.api;

import org.jspecify.annotations.NullMarked;
