/** Dense matrices, and the backend that multiplies and factors them. */
@NullMarked
package org.vanishingideal.linalg;

import org.jspecify.annotations.NullMarked;
