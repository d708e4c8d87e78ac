package org.vanishingideal.api;

/** A degree of a fit would not fit in memory. The degrees before it are kept. */
public final class LimitException extends InputException {
    private static final long serialVersionUID = 1;

    private final transient Basis finished;

    /** Creates the exception. */
    public LimitException(String message, Basis finished) {
        super(message);
        this.finished = finished;
    }

    /** Returns the degrees that were finished, as a basis that stopped for {@link Stop#MEMORY}. */
    public Basis finished() {
        return finished;
    }
}
