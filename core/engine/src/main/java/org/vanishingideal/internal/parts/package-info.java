/** The default parts of a pipeline. They are plugins like any other. */
@NullMarked
package org.vanishingideal.internal.parts;

import org.jspecify.annotations.NullMarked;
