/** The interfaces that a plugin implements, and what the engine hands to them. */
@NullMarked
package org.vanishingideal.spi;

import org.jspecify.annotations.NullMarked;
