/** The entry point: start at {@link org.vanishingideal.Vanish}. */
@NullMarked
package org.vanishingideal;

import org.jspecify.annotations.NullMarked;
