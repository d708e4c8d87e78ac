"""Grades the equations of a table whose laws are known. Any equivalent form of those laws will do.

missed           a known law does not follow from the clean equations
junk terms       a true equation has a term to spare, or a common factor
false law        an equation does not follow from the known laws, and is not called approximate
long trend       such an approximate equation has over 5 terms, or over 10 if it is linear
too many trends  there are more of them than 5, or than a quarter of the columns if that is more
one column       an equation is in one column that varies, such as flag^2 - flag
redundant        an equation follows from the others
roundabout       the equations have over 1.5 times the terms of the known laws
"""
import keyword
import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

import numpy as np
import numpy.typing as npt
import sympy

import sheets
from runner import Json
from sheets import Array

Exponents: TypeAlias = npt.NDArray[np.int64]  # terms by columns
Polynomial = tuple[Exponents, Array]


@dataclass(frozen=True)
class Case:
    path: Path
    laws: list[str]  # Python expressions that are 0; they must be found
    also: list[str] = field(default_factory=list)  # true, and may be given or left out
    minimal: bool = True  # whether redundant and roundabout equations are faults


def identifier(name: str) -> str:
    word = re.sub(r"\W", "_", name.strip())
    return "_" + word if not word or word[0].isdigit() or keyword.iskeyword(word) else word


def number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return np.nan


def parse(law: str, names: list[str]) -> Polynomial:
    symbols = [sympy.Symbol(f"v{j}") for j in range(len(names))]
    value = sympy.sympify(eval(law, {"pi": sympy.pi, **dict(zip(names, symbols))}))
    terms = sympy.Poly(sympy.numer(sympy.together(value)), *symbols).terms()
    return np.array([e for e, _ in terms]), np.array([float(c) for _, c in terms])


def monomials(exponents: Exponents, points: Array) -> Array:
    return np.stack([np.prod(points[:, e > 0] ** e[e > 0], 1) for e in exponents], 1)


def jacobian(polynomials: list[Polynomial], points: Array) -> Array:
    """Points by polynomials by columns, with respect to the logarithm of each column."""
    return np.stack([(monomials(e, points) * c) @ e for e, c in polynomials], 1)


def generic_points(truth: list[Polynomial], rows: Array) -> Array:
    """Points near the rows that satisfy the true laws to the last digit, and no other relation."""
    random = np.random.default_rng(0)
    used = np.any([e.any(0) for e, _ in truth], 0) if truth else np.zeros(rows.shape[1], bool)
    whole = rows[np.isfinite(rows[:, used]).all(1)]
    points = whole[random.integers(len(whole), size=1500)]
    points = np.where(np.isfinite(points) & (points != 0), points, 0.1)
    points = points * np.exp(0.08 * random.standard_normal(points.shape))
    if not truth:
        return points
    for _ in range(60):
        size = np.stack([np.abs(monomials(e, points)) @ np.abs(c) for e, c in truth], 1)
        miss = np.stack([monomials(e, points) @ c for e, c in truth], 1) / size
        step = np.linalg.pinv(jacobian(truth, points) / size[:, :, None], 1e-9) @ miss[:, :, None]
        points = points * np.exp(-np.clip(step[:, :, 0], -0.5, 0.5))
    return points[np.abs(miss).max(1) < 1e-14]


def rank(polynomials: list[Polynomial], points: Array) -> int:
    if not polynomials:
        return 0
    slopes = jacobian(polynomials, points[:25])
    return int(np.median(np.linalg.matrix_rank(slopes / np.linalg.norm(slopes, axis=2, keepdims=True), 1e-7)))


def judge(printed: Polynomial, points: Array) -> tuple[str, Polynomial]:
    """Says `clean` if it follows from the true laws and no term can go, `junk` if one can, and else `other`.

    With that comes the true equation that is nearest to it.
    """
    exponents, coefficients = printed
    values = monomials(exponents, points) * coefficients
    values /= np.linalg.norm(values, axis=1, keepdims=True)
    weights = np.linalg.norm(values, axis=0)
    _, singular, directions = np.linalg.svd(values / weights, full_matrices=False)
    relations = directions[singular < 1e-10]
    nearest = relations.T @ (relations @ weights)
    if np.linalg.norm(nearest - weights) > 0.02 * np.linalg.norm(weights):
        return "other", printed
    spare = len(relations) > 1 or np.abs(nearest / weights - 1).max() > 0.1 or exponents.min(0).any()
    return "junk" if spare else "clean", (exponents, coefficients * nearest / weights)


def grade(case: Case, found: Json) -> Counter[str]:
    """Counts the faults in what discover printed."""
    header, cells = sheets.read(case.path)
    names, rows = [identifier(name) for name in header], np.array([[number(cell) for cell in row] for row in cells])
    laws, also = ([parse(law, names) for law in group] for group in (case.laws, case.also))
    points = generic_points(laws + also, rows)
    if len(points) <= 100:
        raise ValueError(f"The known laws of {case.path} contradict its rows.")
    place = np.array([[identifier(v) == n for n in names] for v in found["variables"]], int).reshape(-1, len(names))
    clean, trends = [], 0
    faults: Counter[str] = Counter()
    for equation in found["equations"]:
        exponents = np.array([term["exponents"] for term in equation["terms"]]) @ place
        kind, exact = judge((exponents, np.array([term["coefficient"] for term in equation["terms"]])), points)
        if kind == "clean":
            clean.append(exact)
        elif kind == "junk":
            faults["junk terms"] += 1
        elif exponents.any(0).sum() < 2:
            faults["one column"] += len(np.unique(rows[:, exponents.any(0)])) > 1
        elif equation["kind"] != "approximate":
            faults["false law"] += 1
        elif len(exponents) > (10 if exponents.sum(1).max() == 1 else 5):
            faults["long trend"] += 1
        else:
            trends += 1
    faults["too many trends"] += trends > max(5, len(names) // 4)
    given = rank(clean, points)
    faults["missed"] += rank(laws + clean, points) - given
    if case.minimal:
        faults["redundant"] += len(clean) - given
        faults["roundabout"] += sum(len(e) for e, _ in clean) > 1.5 * sum(len(e) for e, _ in laws + also)
    return +faults


def verdict(case: Case, found: Json) -> str:
    """Returns the faults in words; nothing if the case is right."""
    return ", ".join(f"{count} {fault}" for fault, count in grade(case, found).items())
