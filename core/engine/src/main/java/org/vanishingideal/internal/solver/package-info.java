/** The numerical work of one degree. */
@NullMarked
package org.vanishingideal.internal.solver;

import org.jspecify.annotations.NullMarked;
