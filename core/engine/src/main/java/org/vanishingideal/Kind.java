package org.vanishingideal;

import java.util.List;
import java.util.Optional;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spi.Algorithm;
import org.vanishingideal.spi.CandidateGenerator;
import org.vanishingideal.spi.EpsilonRule;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Orthogonalizer;
import org.vanishingideal.spi.TermFamily;

/** A kind of plugin: its interface, and the word by which a pipeline chooses one. */
final class Kind<T> {
    static final Kind<Algorithm> ALGORITHM = new Kind<>(Algorithm.class, "algorithm");
    static final Kind<Normalization> NORMALIZATION = new Kind<>(Normalization.class, "normalization");
    static final Kind<CandidateGenerator> CANDIDATES = new Kind<>(CandidateGenerator.class, "candidates");
    static final Kind<Orthogonalizer> ORTHOGONALIZER = new Kind<>(Orthogonalizer.class, "orthogonalizer");
    static final Kind<EigenBackend> BACKEND = new Kind<>(EigenBackend.class, "backend");
    static final Kind<EpsilonRule> EPSILON = new Kind<>(EpsilonRule.class, "epsilon");
    static final Kind<TermFamily> TERMS = new Kind<>(TermFamily.class, "terms");
    static final List<Kind<?>> ALL =
            List.of(ALGORITHM, NORMALIZATION, CANDIDATES, ORTHOGONALIZER, BACKEND, EPSILON, TERMS);

    private final Class<T> type;
    private final String word;

    private Kind(Class<T> type, String word) {
        this.type = type;
        this.word = word;
    }

    Class<T> type() {
        return type;
    }

    String word() {
        return word;
    }

    static Optional<Kind<?>> of(Class<?> type) {
        return ALL.stream().filter(kind -> kind.type == type).findFirst();
    }
}
