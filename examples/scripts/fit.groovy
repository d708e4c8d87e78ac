// Fits two noisy circles, watching each degree, and stops at the first equation.

def circles = csv('../data/circles.csv')

def sbc = pipeline {
    algorithm 'sbc'
    normalization 'coefficient'
    epsilon 0.2
    onDegree { println it }
    stopWhen { it.vanishing() }
}

def basis = sbc.fit(circles)
basis.vanishing().each { println it }

def candidates = [[1, 0], [0, 2], [1.5, 0]]
println tabulate([candidates, basis.distances(candidates)].transpose().collect { point, distance ->
    [point: point, distance: distance]
})
