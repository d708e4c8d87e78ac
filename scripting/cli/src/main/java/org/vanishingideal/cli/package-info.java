/** The {@code vanish} command. Its flags and JSON fields are the contract; its classes are not. */
@NullMarked
package org.vanishingideal.cli;

import org.jspecify.annotations.NullMarked;
