/**
 * Pictures and pages. {@link org.vanishingideal.report.Plots} draws a basis, {@link org.vanishingideal.report.Plot} draws
 * any numbers, and {@link org.vanishingideal.report.Report} writes one self-contained HTML page. None needs a display
 * or an installed font.
 */
@NullMarked
package org.vanishingideal.report;

import org.jspecify.annotations.NullMarked;
