/** The built-in families of terms. */
@NullMarked
package org.vanishingideal.terms.internal;

import org.jspecify.annotations.NullMarked;
