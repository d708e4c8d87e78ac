/** What discovery and the rule for epsilon share. Not for use outside this module. */
@NullMarked
package org.vanishingideal.discovery.internal;

import org.jspecify.annotations.NullMarked;
