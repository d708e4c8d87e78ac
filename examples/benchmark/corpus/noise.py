"""Tables whose columns have nothing to do with each other. They may give no exact equation, and no law to check."""
from typing import Callable

import numpy as np

import sheets
from sheets import Array
from suite import Report, Run

Size = tuple[int, int]  # rows and columns

KINDS: dict[str, Callable[[np.random.Generator, Size], Array]] = {
    "gaussian": lambda random, size: random.standard_normal(size),
    "uniform": lambda random, size: random.uniform(0, 100, size),
    "cauchy": lambda random, size: random.standard_cauchy(size),
    "log-normal": lambda random, size: random.lognormal(0, 2, size),
    "mostly-zero": lambda random, size: random.uniform(1, 100, size) * mostly_zero(random, size),
    "sorted-uniform": lambda random, size: np.sort(random.uniform(0, 10, size), 0),
    "sorted-gaussian": lambda random, size: np.sort(random.standard_normal(size), 0),
    "running-counts": lambda random, size: np.cumsum(random.poisson(0.5, size), 0, float),
    "random-walks": lambda random, size: np.cumsum(random.standard_normal(size), 0),
    "repeated-rows": lambda random, size: random.uniform(0, 100, (6, size[1]))[random.integers(6, size=size[0])],
    "few-levels": lambda random, size: np.stack([random.choice(random.uniform(0, 100, 3), size[0])
                                                 for _ in range(size[1])], 1),
}
SIZES = [(30, 3), (200, 6), (500, 12), (2000, 3)]
DECIMALS = [1, 2, 6]


def mostly_zero(random: np.random.Generator, size: Size) -> Array:
    """A tenth of each column is 1, so that none is constant."""
    return np.stack([random.permutation(size[0]) < size[0] / 10 for _ in range(size[1])], 1).astype(float)


def measure(run: Run) -> Report:
    cases = {f"{kind}-{size[0]}x{size[1]}-{decimals}": (kind, size, decimals)
             for kind in KINDS for size in SIZES for decimals in DECIMALS}

    def trial(name: str) -> str:
        kind, size, decimals = cases[name]
        numbers = KINDS[kind](run.random(name), size)
        found = run.discover(sheets.write_numbers(run.folder / "noise.csv", numbers, f"%.{decimals}f"))
        exact = [f"exact {e['law']}" for e in found["equations"] if e["kind"] == "exact"]
        return "; ".join(exact or [f"checked {law['text']}" for law in found["laws"] if law["checked"]])

    return run.score("{} tables of noise, with no exact or checked law", run.choose(cases, quick=8), trial)
