// Compares the algorithms and normalizations by the classifiers that they give.
//
//     vanish run examples/benchmark/choosing.groovy [SPLITS [DATA]]
//
// DATA is a list such as iris,vehicle. Each is split 60/40 at random, SPLITS times.
import org.vanishingideal.classifier.LabelledPoints

def splits = argument(0, 3)
def names = argument(1, 'iris').tokenize(',')

def methods = [
    'SBC, coefficient': pipeline { normalization 'coefficient' },
    'SBC, gradient': pipeline { normalization 'gradient' },
    'VCA': pipeline { algorithm 'vca' },
    'ABM, coefficient': pipeline { algorithm 'abm', variables: 'correlation' },
    'ABM, gradient': pipeline { algorithm 'abm', variables: 'correlation'; normalization 'gradient' },
    'OAVI': pipeline { algorithm 'oavi', variables: 'correlation' },
    'OAVI, sparse': pipeline { algorithm 'oavi', variables: 'correlation', sparse: true },
]

// The number of monomials in about ten polynomials of each class. Undoing the centring would fill in every lower
// monomial, so the fit is repeated on the scaled points.
def termCounts = { fit, classifier, training ->
    classifier.features().bases().collectMany { label, basis ->
        def scaled = basis.scaling().apply(training.points(label))
        def all = fit.epsilon(basis.epsilon()).maxDegree(basis.degrees().size()).fit(scaled).vanishing()
        all.collate(all.size().intdiv(10) + 1).collect { it.first().expand().terms().size() }
    }
}

def rows = names.collectMany { name ->
    def data = LabelledPoints.of(table(besideScript("../data/${name}.csv"), label: 'class'))
    methods.collect { method, chosen ->
        def fit = chosen.backend('openblas')
        def runs = (1..splits).collect { seed ->
            def split = data.split(0.6, seed)
            def start = System.nanoTime()
            def classifier = trainer(fit).train(split.training())
            [
                seconds: (System.nanoTime() - start) / 1e9,
                error: classifier.assess(split.test()).error(),
                polynomials: classifier.features().bases().values().sum { it.vanishing().size() },
                terms: termCounts(fit, classifier, split.training()),
            ]
        }
        [
            data: name,
            method: method,
            error: runs*.error.average(),
            polynomials: Math.round(runs*.polynomials.average()),
            terms: Math.round(runs*.terms.flatten().average()),
            seconds: runs*.seconds.average(),
        ]
    }
}
println tabulate(rows)
