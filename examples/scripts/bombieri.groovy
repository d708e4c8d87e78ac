// The Bombieri norm, defined in place. examples/bombieri has the same norm as a plugin.
// Usage: vanish run bombieri.groovy [TABLE]

double factorial(int n) {
    n <= 1 ? 1 : n * factorial(n - 1)
}

def bombieri = pipeline {
    normalization {
        weight { exponents, degree ->
            def homogeneous = [*exponents, degree - exponents.sum()]
            homogeneous.inject(1) { product, exponent -> product * factorial(exponent) } / factorial(degree)
        }
    }
    epsilon 0.2
    maxDegree 5
}

def basis = bombieri.fit(csv(argument(0, '../data/circles.csv')))
println basis
basis
