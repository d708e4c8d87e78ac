"""Conformations of cyclo-octane: a ring of eight atoms, with its bonds' lengths and angles fixed.

They lie on a surface in 24 columns. Six linear equations fix the position and the rotation, and 16 long quadrics fix
the distances from each atom to the next, and to the next but one.
"""
from collections import Counter
from pathlib import Path

import numpy as np

import sheets
from sheets import Array
from suite import Report, Run, listed

ATOMS, ROWS = 8, 6000
BOND, ANGLE = 1.52, np.radians(115)
RIGHT = {("exact", 1): 6, ("exact", 2): 2 * ATOMS}

# Times the atoms' places, these give the 16 vectors whose lengths are fixed.
PAIRS = np.vstack([np.eye(ATOMS) - np.roll(np.eye(ATOMS), apart, 1) for apart in (1, 2)])
LENGTHS = np.repeat([BOND, 2 * BOND * np.sin(ANGLE / 2)], ATOMS)


def closed(rings: Array) -> Array:
    """Moves rings onto the surface by Gauss-Newton steps, and returns those that got there."""
    def misses() -> Array:
        return ((PAIRS @ rings) ** 2).sum(2) - LENGTHS ** 2

    for _ in range(40):
        slopes = 2 * np.einsum("pa,rpx->rpax", PAIRS, PAIRS @ rings).reshape(len(rings), len(PAIRS), -1)
        damped = slopes @ slopes.transpose(0, 2, 1) + 1e-10 * np.eye(len(PAIRS))
        step = slopes.transpose(0, 2, 1) @ np.linalg.solve(damped, misses()[:, :, None])
        rings = rings - step.reshape(rings.shape)
    return rings[np.abs(misses()).max(1) < 1e-10]


def aligned(rings: Array, reference: Array) -> Array:
    """Centres each ring, and turns it as close to a centred reference as it gets.

    It then keeps Eckart's conditions: its atoms sum to 0, and so do their cross products with those of the reference.
    """
    centred = rings - rings.mean(1, keepdims=True)
    left, _, right = np.linalg.svd(centred.transpose(0, 2, 1) @ reference)
    left[:, :, 2] *= np.linalg.det(left @ right)[:, None]  # a rotation, and no mirror image
    return centred @ left @ right


def conformations(random: np.random.Generator, rows: int) -> Array:
    """The reference is the first of them."""
    rings = np.empty((0, ATOMS, 3))
    while len(rings) < rows:
        rings = np.concatenate([rings, closed(random.standard_normal((1000, ATOMS, 3)))])
    return aligned(rings[:rows], rings[0] - rings[0].mean(0)).reshape(rows, -1)


def table(run: Run, rows: int = ROWS) -> Path:
    header = [f"{axis}{atom + 1}" for atom in range(ATOMS) for axis in "xyz"]
    return sheets.write_numbers(run.folder / "ring.csv", conformations(run.random("ring"), rows), "%.4f", header)


def measure(run: Run) -> Report:
    report, rows = Report(["cases", "right", "equations", "seconds of search"]), 1000 if run.quick else ROWS

    def trial(name: str) -> str:
        found = run.discover(table(run, rows))
        counts = Counter((equation["kind"], equation["degree"]) for equation in found["equations"])
        words = ", ".join(f"{n} {kind} of degree {degree}" for (kind, degree), n in counts.items()) or "none"
        report.rows.append([f"{rows:,} conformations of cyclo-octane", int(counts == RIGHT), words,
                            f"{found['fitSeconds']:.1f}"])
        return "" if counts == RIGHT else "right are 6 exact equations of degree 1 and 16 of degree 2, and no other"

    report.remarks = listed(run.each(run.choose(["ring"], quick=1), trial))
    return report
