"""The states of integer loops, whose invariants are known. Every cell is exact."""
import itertools
from typing import Callable, Iterator

import sheets
from grading import Case, verdict
from suite import Report, Run

Draw = Callable[[int, int], int]
States = Iterator[tuple[int, ...]]
Loop = tuple[str, list[str], Callable[[Draw], States]]  # columns, invariants, one run


def cubes(draw: Draw) -> States:
    a, x, y, z = draw(1, 50), 0, 1, 6
    for n in range(a + 1):
        yield a, n, x, y, z
        x, y, z = x + y, y + z, z + 6


def euclid(draw: Draw) -> States:
    x, y = draw(1, 300), draw(1, 300)
    a, b, p, q, r, s = x, y, 1, 0, 0, 1
    while a != b:
        yield x, y, a, b, p, q, r, s
        if a > b:
            a, p, r = a - b, p - q, r - s
        else:
            b, q, s = b - a, q - p, s - r


def square_root(draw: Draw) -> States:
    n, a, s, t = draw(1, 2000), 0, 1, 1
    while s <= n:
        yield n, a, s, t
        a, s, t = a + 1, s + t + 2, t + 2


def power_sum(power: int) -> Callable[[Draw], States]:
    def one_run(draw: Draw) -> States:
        k, x = draw(1, 30), 0
        for y in range(k + 1):
            x += y ** power
            yield k, y, x
    return one_run


def geometric(draw: Draw) -> States:
    z, k, x, y = draw(2, 9), draw(1, 8), 1, 1
    for c in range(k):
        yield z, k, c, x, y
        x, y = x * z + 1, y * z


def division(draw: Draw) -> States:
    a, b, q, r = draw(1, 60), draw(1, 15), 0, 0
    for left in range(a, -1, -1):
        yield a, b, q, r, left
        q, r = (q + 1, 0) if r + 1 == b else (q, r + 1)


def doubling(draw: Draw) -> States:
    a, b = draw(1, 300), draw(1, 300)
    x, y, z = a, b, 0
    while y:
        yield a, b, x, y, z
        x, y, z = 2 * x, y // 2, z + x * (y % 2)


LOOPS: dict[str, Loop] = {
    "cubes": ("a,n,x,y,z", ["z - 6*n - 6", "y - 3*n**2 - 3*n - 1", "x - n**3"], cubes),
    "euclid": ("x,y,a,b,p,q,r,s", ["p*s - r*q - 1", "a - y*r - x*p", "b - x*q - y*s"], euclid),
    "square-root": ("n,a,s,t", ["t - 2*a - 1", "s - (a + 1)**2"], square_root),
    "sum-of-cubes": ("k,y,x", ["4*x - y**2*(y + 1)**2"], power_sum(3)),
    "geometric": ("z,k,c,x,y", ["1 + x*z - x - z*y"], geometric),
    "division": ("a,b,q,r,left", ["q*b + r + left - a"], division),
    "doubling": ("a,b,x,y,z", ["z + x*y - a*b"], doubling),
}


def case(run: Run, name: str) -> Case:
    """Up to 600 distinct states, from random inputs."""
    (columns, invariants, one_run), random = LOOPS[name], run.random(name)

    def draw(low: int, high: int) -> int:
        return int(random.integers(low, high + 1))

    states = list(dict.fromkeys(state for _ in range(400) for state in itertools.islice(one_run(draw), 60)))
    rows = [states[k] for k in sorted(random.permutation(len(states))[:600])]
    return Case(sheets.write(run.folder / "loop.csv", columns.split(","), rows), invariants, minimal=False)


def measure(run: Run) -> Report:
    def trial(name: str) -> str:
        made = case(run, name)
        return verdict(made, run.discover(made.path))

    return run.score("the integer states of {} loops", run.choose(LOOPS, quick=2), trial)
