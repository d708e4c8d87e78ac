#!/usr/bin/env python3
"""Measures Vanish beside baseline.py and, if given, MAVI, and prints Markdown tables. It needs NumPy.

A ratio is reported only where the results agree. Run nothing else meanwhile.
"""
import argparse
import statistics
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

sys.dont_write_bytecode = True
import measure
import workloads
from measure import Outcome, Workload

BACKENDS = ("openblas", "jblas")
SECTIONS = ("speed", "memory", "rows", "truncation", "features", "start", "abm")


class Benchmark:
    def __init__(self, folder: Path, options: argparse.Namespace) -> None:
        self.folder, self.options = folder, options
        self.class_path = measure.build(folder)
        self.random = np.random.default_rng(options.seed + 1)
        self.points = workloads.point_sets(options.seed)
        files = {name: self.write(name, points) for name, points in self.points.items()}
        self.workloads = {name: Workload(files[data], *rest) for name, (data, *rest) in workloads.WORKLOADS.items()}

    def write(self, name: str, points: workloads.Array) -> Path:
        workloads.write(self.folder / f"{name}.csv", points)
        return self.folder / f"{name}.csv"

    def warm(self, backend: str, workload: Workload) -> Outcome:
        return measure.warm(self.class_path, backend, workload)

    def mavi(self, workload: Workload, ours: Outcome) -> tuple[float, str]:
        """Returns MAVI's time, infinite where it gave no result to compare, and its cell in the table."""
        if not self.options.mavi:
            return np.inf, "not run"
        outcome = measure.rival(self.options.mavi, workload, self.options.mavi_limit)
        if outcome.failure:
            return np.inf, outcome.failure
        if not measure.same_counts(ours, outcome):
            return np.inf, f"{outcome.seconds:.3g} (other counts)"
        return outcome.seconds, f"{outcome.seconds:.3g}"

    def speed(self) -> None:
        heading("workload", "baseline", "MAVI", *(f"{b} {c}" for b in BACKENDS for c in ("warm", "ratio", "cold")))
        ratios: dict[str, list[float]] = {backend: [] for backend in BACKENDS}
        for name in self.options.workloads:
            workload = self.workloads[name]
            plain = measure.rival("baseline", workload)
            ours = {backend: self.warm(backend, workload) for backend in BACKENDS}
            mavi_seconds, mavi_cell = self.mavi(workload, ours["openblas"])
            cells: list[object] = []
            for backend, outcome in ours.items():
                measure.require_same_extents(name, outcome, plain)
                ratios[backend].append(min(plain.seconds, mavi_seconds) / outcome.seconds)
                cells += [outcome.seconds, f"{ratios[backend][-1]:.1f}x", measure.cold(backend, workload).seconds]
            row(name, plain.seconds, mavi_cell, *cells)
        means = [f"{statistics.geometric_mean(ratios[backend]):.1f}x" for backend in BACKENDS]
        row("geometric mean", "", "", *(cell for mean in means for cell in ("", mean, "")))

    def memory(self) -> None:
        heading("workload", "heap limit", *(f"{backend} peak MB" for backend in BACKENDS))
        tall_vca = replace(self.workloads["tall-coefficient"], algorithm="vca", normalization="none", epsilon=1e-4)
        for name, workload in {**self.workloads, "tall-vca": tall_vca}.items():
            heap = "64m" if name.startswith(("deep", "tall")) else "512m"
            row(name, heap, *(round(measure.cold(b, workload, f"-Xmx{heap}").peak_megabytes) for b in BACKENDS))

    def rows(self) -> None:
        heading("workload", "backend", "50,000 rows", "500,000 rows", "ratio")
        tenth = self.write("tenth", self.points["torus"][:50_000])
        for name in ("tall-coefficient", "tall-gradient"):
            whole = self.workloads[name]
            for backend in BACKENDS:
                small = self.warm(backend, replace(whole, data=tenth, epsilon=whole.epsilon / 10**0.5)).seconds
                large = self.warm(backend, whole).seconds
                row(name, backend, small, large, f"{large / small:.1f}x")

    def truncation(self) -> None:
        """Points on a curve that spans all 12 variables, so that the shortcut for exact norms does not apply."""
        angles = self.random.uniform(0, 2 * np.pi, 400)
        curve = np.hstack([f(np.outer(angles, np.arange(1, 7))) for f in (np.cos, np.sin)])
        data = self.write("curve", workloads.unit(curve))
        heading("degree", *(f"{backend} {cell}" for backend in BACKENDS for cell in ("exact", "theta 0.5", "ratio")))
        for degree in (8, 10, 11):
            exact = Workload(data, "sbc", "coefficient", 1e-7, degree)
            cells: list[object] = []
            for backend in BACKENDS:
                whole = self.warm(backend, exact)
                cut = self.warm(backend, replace(exact, normalization="truncated", theta=0.5))
                agree = measure.counts(whole) == measure.counts(cut)
                cells += [whole.seconds, cut.seconds, f"{whole.seconds / cut.seconds:.1f}x" if agree else "other counts"]
            row(degree, *cells)

    def features(self) -> None:
        heading("basis", "baseline", *(f"{backend} {cell}" for backend in BACKENDS for cell in ("warm", "ratio")))
        for name in ("wide-coefficient", "deep-coefficient", "tall-coefficient"):
            known = self.points[workloads.WORKLOADS[name][0]]
            fresh = self.random.normal(known.mean(0), known.std(0), (100_000, known.shape[1]))
            workload = replace(self.workloads[name], new_points=self.write("fresh", fresh))
            plain = measure.rival("baseline", workload)
            cells: list[object] = []
            for backend in BACKENDS:
                outcome = self.warm(backend, workload)
                measure.require_same_extents(name, outcome, plain)
                cells += [outcome.seconds, f"{plain.seconds / outcome.seconds:.1f}x"]
            row(name, plain.seconds, *cells)

    def start(self) -> None:
        heading("backend", "whole process on Iris, median of 9")
        command = [str(measure.ROOT / "vanish"), "fit", str(workloads.DATA / "iris.csv"), "--ignore", "class",
                   "--scale", "unit", "--epsilon", "0.3", "--json", "--backend"]
        for backend in BACKENDS:
            row(backend, statistics.median(measure.run([*command, backend]).wall_seconds for _ in range(9)))

    def abm(self) -> None:
        """MAVI's SVD has a row and a column for each point, so it cannot take part in the tall case."""
        torus = self.points["torus"]
        cases = {
            "vehicle-bus": Workload(self.workloads["wide-vca"].data, "abm", "coefficient", 0.03, 12),
            "torus, 2,000 rows": Workload(self.write("short", torus[:2000]), "abm", "coefficient", 0.01, 6),
            "torus, 250,000 rows": Workload(self.write("half", torus[:250_000]), "abm", "coefficient", 0.1, 6),
        }
        heading("points", "MAVI", *(f"{backend} {cell}" for backend in BACKENDS for cell in ("warm", "ratio")))
        for name, workload in cases.items():
            ours = [self.warm(backend, workload) for backend in BACKENDS]
            mavi_seconds, mavi_cell = self.mavi(workload, ours[0])
            cells: list[object] = []
            for outcome in ours:
                cells += [outcome.seconds, f"{mavi_seconds / outcome.seconds:.0f}x" if mavi_seconds < np.inf else ""]
            row(name, mavi_cell, *cells)


def row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True)


def heading(*cells: str) -> None:
    row(*cells)
    row(*("---" for _ in cells))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mavi", metavar="CHECKOUT", help="a checkout of MAVI, which also needs SciPy and SymPy")
    parser.add_argument("--mavi-limit", type=float, default=30, metavar="SECONDS", help="for each workload")
    parser.add_argument("--sections", nargs="+", choices=SECTIONS, default=SECTIONS)
    parser.add_argument("--workloads", nargs="+", choices=list(workloads.WORKLOADS), default=list(workloads.WORKLOADS))
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(folder), options)
        for section in options.sections:
            print(f"\n## {section}\n")
            getattr(benchmark, section)()


if __name__ == "__main__":
    main()
