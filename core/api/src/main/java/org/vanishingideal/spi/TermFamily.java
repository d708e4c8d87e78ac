package org.vanishingideal.spi;

import java.util.List;

/**
 * Functions that a law can use, such as {@code log} or {@code prev}. A law is a polynomial in terms, and a term is a
 * column or one of these functions of other terms.
 *
 * <pre>{@code
 * TermFamily roots = () -> List.of(TermFunction.of("cbrt", Math::cbrt));
 * }</pre>
 *
 * @since 0.3
 */
@FunctionalInterface
public interface TermFamily {
    /** Returns the functions. No other family may have one of the same name. */
    List<TermFunction> functions();
}
