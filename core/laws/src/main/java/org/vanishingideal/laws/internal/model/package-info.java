/** Laws in a saved basis, and the migration of the models of earlier releases. */
@NullMarked
package org.vanishingideal.laws.internal.model;

import org.jspecify.annotations.NullMarked;
