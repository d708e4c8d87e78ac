/** Decides which polynomials vanish on a sample. Not for use outside this module. */
@NullMarked
package org.vanishingideal.discovery.internal.search;

import org.jspecify.annotations.NullMarked;
