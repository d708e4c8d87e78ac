/**
 * The Groovy DSL. {@link org.vanishingideal.groovy.VanishScript} has the words of a script, and
 * {@link org.vanishingideal.groovy.ScriptRunner} runs one from Java.
 */
@NullMarked
package org.vanishingideal.groovy;

import org.jspecify.annotations.NullMarked;
