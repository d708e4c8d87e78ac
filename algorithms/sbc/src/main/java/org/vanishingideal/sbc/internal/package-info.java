/** The simple basis construction. */
@NullMarked
package org.vanishingideal.sbc.internal;

import org.jspecify.annotations.NullMarked;
