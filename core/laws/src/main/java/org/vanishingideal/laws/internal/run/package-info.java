/** Takes the kernel through the blocks of a table, with what its laws need of other rows. */
@NullMarked
package org.vanishingideal.laws.internal.run;

import org.jspecify.annotations.NullMarked;
