/** Tables in and out, rows beyond memory, and model files. Start at {@link Tables} and {@link Models}. */
@NullMarked
package org.vanishingideal.io;

import org.jspecify.annotations.NullMarked;
