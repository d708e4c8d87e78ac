"""Formulas of physics, each as 1,000 rows at 7 digits, with the columns in a random order."""
import re

import numpy as np
import sympy

import sheets
from grading import Case, verdict
from suite import Report, Run

ROWS = 1000
Formula = tuple[str, dict[str, tuple[float, float]]]  # the value, and the ranges that are not 1 to 5

# Algebraic formulas from the Feynman Lectures, numbered as in Udrescu and Tegmark's benchmark.
FORMULAS: dict[str, Formula] = {
    "I.8.14": ("sqrt((x2-x1)**2+(y2-y1)**2)", {}),
    "I.10.7": ("m_0/sqrt(1-v**2/c**2)", {"c": (3, 10), "v": (1, 2)}),
    "I.12.1": ("mu*Nn", {}),
    "I.12.4": ("q1*r/(4*pi*epsilon*r**3)", {}),
    "I.13.4": ("1/2*m*(v**2+u**2+w**2)", {}),
    "I.14.3": ("m*g*z", {}),
    "I.15.3x": ("(x-u*t)/sqrt(1-u**2/c**2)", {"c": (3, 10), "u": (1, 2)}),
    "I.15.1": ("m_0*v/sqrt(1-v**2/c**2)", {"c": (3, 10), "v": (1, 2)}),
    "I.18.4": ("(m1*r1+m2*r2)/(m1+m2)", {}),
    "I.25.13": ("q/C", {}),
    "I.29.4": ("omega/c", {}),
    "I.32.17": ("(1/2*epsilon*c*Ef**2)*(8*pi*r**2/3)*(omega**4/(omega**2-omega_0**2)**2)",
                {"omega": (1, 2), "omega_0": (3, 5)}),
    "I.34.1": ("omega_0/(1-v/c)", {"c": (3, 10), "v": (1, 2)}),
    "I.34.27": ("(h/(2*pi))*omega", {}),
    "I.39.1": ("3/2*pr*V", {}),
    "I.39.22": ("n*kb*T/V", {}),
    "I.43.31": ("mob*kb*T", {}),
    "I.47.23": ("sqrt(gamma*pr/rho)", {}),
    "II.2.42": ("kappa*(T2-T1)*A/d", {}),
    "II.4.23": ("q/(4*pi*epsilon*r)", {}),
    "II.8.7": ("3/5*q**2/(4*pi*epsilon*d)", {}),
    "II.10.9": ("sigma_den/epsilon*1/(1+chi)", {}),
    "II.11.20": ("n_rho*p_d**2*Ef/(3*kb*T)", {}),
    "II.11.28": ("1+n*alpha/(1-(n*alpha/3))", {"n": (0, 1), "alpha": (0, 1)}),
    "II.13.23": ("rho_c_0/sqrt(1-v**2/c**2)", {"c": (3, 10), "v": (1, 2)}),
    "II.21.32": ("q/(4*pi*epsilon*r*(1-v/c))", {"c": (3, 10), "v": (1, 2)}),
    "II.27.16": ("epsilon*c*Ef**2", {}),
    "II.34.2a": ("q*v/(2*pi*r)", {}),
    "II.34.11": ("g_*q*B/(2*m)", {}),
    "II.34.29b": ("g_*mom*B*Jz/(h/(2*pi))", {}),
    "II.37.1": ("mom*(1+chi)*B", {}),
    "II.38.14": ("Y/(2*(1+sigma))", {}),
    "III.10.19": ("mom*sqrt(Bx**2+By**2+Bz**2)", {}),
    "III.13.18": ("2*E_n*d**2*k/(h/(2*pi))", {}),
    "III.15.27": ("2*pi*alpha/(n*d)", {}),
    "III.21.20": ("-rho_c_0*q*A_vec/m", {}),
}


def case(run: Run, name: str, noise: float) -> Case:
    """The noise is added to the result alone, as a share of its RMS."""
    (formula, ranges), random = FORMULAS[name], run.random(name)
    names = [n for n in dict.fromkeys(re.findall(r"[A-Za-z]\w*", formula)) if n not in ("pi", "sqrt")]
    columns = {n: random.uniform(*ranges.get(n, (1, 5)), ROWS) for n in names}
    value = eval(formula, {"pi": np.pi, "sqrt": np.sqrt, **columns})
    columns["result"] = value + noise * np.sqrt(np.mean(value ** 2)) * random.standard_normal(ROWS)
    order = [str(n) for n in random.permutation(list(columns))]
    path = sheets.write_numbers(run.folder / "formula.csv", np.stack([columns[n] for n in order], 1), "%.7g", order)
    law = eval(formula, {"pi": sympy.pi, "sqrt": sympy.sqrt, **{n: sympy.Symbol(n) for n in names}})
    return Case(path, [f"result**2 - ({law ** 2})" if "sqrt" in formula else f"result - ({law})"])


def score(run: Run, title: str, noise: float) -> Report:
    def trial(name: str) -> str:
        made = case(run, name, noise)
        return verdict(made, run.discover(made.path))

    return run.score(title, run.choose(FORMULAS, quick=4), trial)


def exact(run: Run) -> Report:
    return score(run, "{} algebraic formulas of the Feynman benchmark, exact", 0)


def noisy(run: Run) -> Report:
    return score(run, "{} algebraic formulas of the Feynman benchmark, with 1% noise on the result", 0.01)
