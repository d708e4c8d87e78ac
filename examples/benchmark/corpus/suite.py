"""What the suites share: the options of a run, the commands that they give, and the form of their figures."""
import sys
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from typing import Callable, Iterable

import numpy as np

from runner import Failed, Json, Runner


@dataclass
class Report:
    header: list[str]
    rows: list[list[object]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # the cases that failed, and why

    def markdown(self) -> str:
        lines: list[Iterable[object]] = [self.header, ["---"] * len(self.header), *self.rows]
        table = "\n".join("| " + " | ".join(str(cell).replace("|", r"\|") for cell in line) + " |" for line in lines)
        return "\n\n".join(filter(None, [table, "\n".join(f"- {remark[:300]}" for remark in self.remarks)]))


@dataclass(frozen=True)
class Run:
    vanish: Runner
    folder: Path  # for the files of the case at hand
    seed: int
    quick: bool
    only: list[str]
    show: bool
    everyday_cases: int
    tables: dict[str, Path]
    index: Path | None  # the known laws of the tables

    def choose(self, names: Iterable[str], quick: int) -> list[str]:
        """Returns the cases to run: those of --only, or with --quick a seeded draw of so many, or all."""
        every = list(names)
        drawn = Random(self.seed).sample(every, min(quick, len(every))) if self.quick else every
        return [name for name in every if name in (self.only or drawn)]

    def random(self, name: str) -> np.random.Generator:
        """A case's numbers do not depend on which other cases run."""
        return np.random.default_rng([self.seed, zlib.crc32(name.encode())])

    def each(self, names: Iterable[str], trial: Callable[[str], str]) -> dict[str, str]:
        """Runs a trial that returns what went wrong in a case, or nothing. Returns that for the cases that failed."""
        faults = {}
        for name in names:
            self.tell(name)
            try:
                fault = trial(name)
            except Failed as failure:
                fault = str(failure)
            if fault:
                faults[name] = fault
                self.tell(f"    FAILS: {fault}")
        return faults

    def score(self, title: str, names: list[str], trial: Callable[[str], str]) -> Report:
        """Counts the right cases. Their number goes into the title's braces."""
        faults = self.each(names, trial)
        row: list[object] = [title.format(len(names)), len(names) - len(faults)]
        return Report(["cases", "right"], [row] if names else [], listed(faults))

    def discover(self, table: Path, save: Path | None = None) -> Json:
        if save:
            save.unlink(missing_ok=True)
        answer = self.vanish("discover", table, "--json", *(["--save", save] if save else []))
        found = answer.json(2)  # a refusal to save no law comes after the result
        for equation in found["equations"]:
            self.tell(f"    {equation['kind']}: {equation['law'][:150]}")
        return found

    def violations(self, table: Path, laws: Path | None = None) -> dict[int, Json]:
        """Returns the broken rows by their line. With no laws, check finds its own."""
        found = self.vanish("check", table, "--json", *(["--laws", laws] if laws else [])).json(3)
        return {violation["line"]: violation for violation in found["violations"]}

    def tell(self, line: str) -> None:
        if self.show:
            print(line, file=sys.stderr)


def listed(faults: dict[str, str]) -> list[str]:
    return [f"{name}: {fault}" for name, fault in faults.items()]


def columns_of(equation: Json) -> set[int]:
    """Returns the places in `variables` of an equation's columns."""
    return {column for term in equation["terms"] for column, power in enumerate(term["exponents"]) if power}


def relations(found: Json) -> list[Json]:
    """Returns the equations, but for those that only say that a column is constant, as it is."""
    return [e for e in found["equations"] if len(columns_of(e)) > 1 or e["degree"] > 1 or e["outliers"]]
