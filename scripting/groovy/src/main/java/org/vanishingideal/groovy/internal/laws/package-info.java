/** Puts laws to work for a script: its own functions, checks and repairs, and the files that those write. */
@NullMarked
package org.vanishingideal.groovy.internal.laws;

import org.jspecify.annotations.NullMarked;
