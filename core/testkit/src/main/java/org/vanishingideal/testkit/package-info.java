/** Contract tests for plugins: extend one in a JUnit Jupiter test, and supply the part to be checked. */
@NullMarked
package org.vanishingideal.testkit;

import org.jspecify.annotations.NullMarked;
