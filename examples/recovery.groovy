// How often does discover find exactly the right generators? Every draw is seeded.
//   vanish run examples/recovery.groovy [DRAWS [NOISE,NOISE,... [SEED [SHAPE,SHAPE,...]]]]
// Noise is Gaussian, the same in every column, and given as a share of the columns' RMS standard deviation.
import static java.lang.Math.PI
import static java.lang.Math.cos
import static java.lang.Math.exp
import static java.lang.Math.sin
import static java.lang.Math.sqrt

int draws = argument(0, 1)
List<Double> noises = argument(1, '0.01').split(',')*.toDouble()
int seed = argument(2, 0)
List<String> wanted = argument(3, '').tokenize(',')
int rows = 400

Random random = new Random(0)
def angle = { 2 * PI * random.nextDouble() }
def uniform = { 2 * random.nextDouble() - 1 }
def gaussian = { int count -> (1..count).collect { random.nextGaussian() } }
def circle = { double radius -> angle().with { a -> [radius * cos(a), radius * sin(a)] } }
def rotation = { double w, double x, double y, double z ->
    double s = 2 / (w * w + x * x + y * y + z * z)
    [1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w),
     s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w),
     s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)]
}

// The degrees of each shape's generators, and a random point on it.
def shapes = [
    'circle': [[2], { circle(1) }],
    'two circles': [[4], { circle(1 + random.nextInt(2)) }],
    'three ellipses': [[6], { circle(1 + random.nextInt(3)).with { c, s -> [-c - s / 2, c - s / 2] } }],
    'torus': [[4], { circle(1).with { c, s -> circle(2 + c) + [s] } }],
    'twisted cubic': [[2, 2, 2], { uniform().with { t -> [t, t ** 2, t ** 3] } }],
    'SO(3)': [[2] * 20, { rotation(gaussian(4)) }],
    'matrices of rank one': [[2, 2, 2], { [gaussian(2), gaussian(3)].combinations { u, v -> u * v } }],
    'z = x^3/4 + y^2': [[3], { [uniform(), uniform()].with { x, y -> [x, y, x ** 3 / 4 + y ** 2] } }],
    'cusp y^2 = x^3': [[3], { uniform().with { t -> [t ** 2, t ** 3] } }],
    'D3': [[2, 3, 3], { uniform().with { t -> [t ** 3, t ** 4, t ** 5] } }],
    'Gaussian cloud': [[], { gaussian(3) }],
    'uniform cloud': [[], { [uniform(), uniform()] }],
    'log-normal cloud': [[], { gaussian(3).collect { exp(1.5 * it) } }],
]

// Right means: the right number of equations of each degree, and fresh exact points lie within the noise of each.
def outcome = { List<Integer> degrees, Closure<List> point, double noise, int draw ->
    random.seed = 1000L * (draw + 1000L * seed)
    def exact = (1..rows).collect { point() }
    def variances = exact.transpose().collect { column -> column.sum { it * it } / rows - (column.sum() / rows) ** 2 }
    double sigma = noise * sqrt(variances.average())
    def equations = discover(exact.collectNested { it + sigma * random.nextGaussian() }).equations()
    if (equations*.degree() != degrees) {
        return "degrees ${equations*.degree()}".toString()
    }
    def fresh = (1..50).collect { point() as double[] }
    boolean close = equations*.polynomial().every { g ->
        double values = fresh.sum { g.value(it) ** 2 }
        double slopes = fresh.sum { g.gradient(it).toList().sum { slope -> slope * slope } }
        sqrt(values / slopes) <= sigma + 1e-9
    }
    close ? 'right' : 'inaccurate'
}

def chosen = wanted ? shapes.subMap(wanted) : shapes
println tabulate(chosen.collectMany { name, shape ->
    noises.collect { noise ->
        def counts = (1..draws).countBy { outcome(shape[0], shape[1], noise, it) }
        def failures = counts.findAll { it.key != 'right' }.sort { -it.value }.collect { "$it.value x $it.key" }
        [shape: name, noise: noise, right: "${counts.right ?: 0}/$draws", 'main failures': failures.take(2).join(', ')]
    }
})
