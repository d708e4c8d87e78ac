/** Small numerical parts that the search and the simplification share. Not for use outside this module. */
@NullMarked
package org.vanishingideal.discovery.internal.numeric;

import org.jspecify.annotations.NullMarked;
