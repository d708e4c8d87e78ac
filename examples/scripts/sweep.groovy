// Shows how epsilon and the choice of method change a fit.
// Usage: vanish run sweep.groovy [TABLE]

def data = table(argument(0, '../data/circles.csv'))

def sbc = pipeline {
    epsilon 0.2
    maxDegree 8
}
println sbc.sweep(data, normalization: ['coefficient', 'gradient'], epsilon: [0.02, 0.2, 2])
println()

def truncated = sbc.derive { normalization 'truncated', theta: 0.5 }
def methods = compare(data, sbc: sbc, truncated: truncated, vca: sbc.algorithm('vca'))
println methods.column('spurious') { it.basis.spurious().size() }
