/** Laws compiled for one table, which judge one row at a time. */
@NullMarked
package org.vanishingideal.laws.internal.kernel;

import org.jspecify.annotations.NullMarked;
