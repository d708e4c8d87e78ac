/** From a table to readable equations, with nothing to tune. Start at {@link org.vanishingideal.discovery.Discoverer}. */
@NullMarked
package org.vanishingideal.discovery;

import org.jspecify.annotations.NullMarked;
