"""Starts each contender in a process of its own, and checks that their results agree."""
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
RIVAL_MEMORY_BYTES = 16 << 30

# Set, these would choose the kernels for one side or the other. Unset, each OpenBLAS detects the processor.
ENVIRONMENT = {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}


@dataclass(frozen=True)
class Workload:
    data: Path
    algorithm: str
    normalization: str
    epsilon: float
    max_degree: int
    theta: float = 0.9
    new_points: Path | None = None

    def arguments(self) -> list[str]:
        values = [self.data, self.algorithm, self.normalization, self.epsilon, self.max_degree, self.theta]
        return [str(value) for value in values + ([self.new_points] if self.new_points else [])]


@dataclass(frozen=True)
class Outcome:
    """What a process printed, or why it printed nothing."""

    result: dict[str, Any]
    wall_seconds: float
    peak_megabytes: float
    failure: str = ""

    @property
    def times(self) -> list[float]:
        return self.result.get("times", [self.result.get("fitSeconds", np.inf)])

    @property
    def first(self) -> float:
        return self.times[0]

    @property
    def best(self) -> float:
        return min(self.times)

    @property
    def process(self) -> float:
        """The whole process, had it ended after its first fit."""
        return np.inf if self.failure else self.wall_seconds - sum(self.times[1:])


def run(command: list[str], limit: float = 900, java_options: str = "", capped: bool = False) -> Outcome:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (RIVAL_MEMORY_BYTES, RIVAL_MEMORY_BYTES))

    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=err, preexec_fn=cap if capped else None,
                                   env={**ENVIRONMENT, "JAVA_OPTS": java_options})
        timer = threading.Timer(limit, process.kill)
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        timer.cancel()
        wall, megabytes = time.perf_counter() - start, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1024)
        out.seek(0)
        err.seek(0)
        if status == 0:
            return Outcome(json.loads(out.read().splitlines()[-1]), wall, megabytes)
        message = err.read().decode(errors="replace").strip()
        if os.WIFSIGNALED(status) and os.WTERMSIG(status) == signal.SIGALRM:
            return Outcome({}, wall, megabytes, "stopped")
        if wall >= limit or "MemoryError" in message:
            return Outcome({}, wall, megabytes, f"over {limit:g} s" if wall >= limit else "out of memory")
        sys.exit(f"{' '.join(command)} failed:\n{message}")


def build(folder: Path) -> str:
    """Builds Vanish if need be, compiles the Java beside this file against it, and returns the class path."""
    subprocess.run([ROOT / "vanish", "--version"], check=True, stdout=subprocess.DEVNULL)
    library = ROOT / "target/launcher/lib/vanish.jar"
    sources = (HERE / "src/main/java/org/vanishingideal/benchmark").glob("[A-Z]*.java")
    subprocess.run([jdk("javac"), "-proc:none", "-cp", library, "-d", folder, *sources], check=True)
    return f"{folder}{os.pathsep}{library}"


def jdk(tool: str) -> str:
    return str(Path(os.environ["JAVA_HOME"], "bin", tool)) if os.environ.get("JAVA_HOME") else tool


def repeated(class_path: str, backend: str, workload: Workload, repeats: int, count: bool = False) -> Outcome:
    pages = ["-XX:+UseTransparentHugePages"] if sys.platform == "linux" else []  # as the launcher and NumPy ask for
    return on(backend, run([jdk("java"), "-XX:MaxRAMPercentage=50", *pages, "--enable-native-access=ALL-UNNAMED",
                            f"-Dcount={count}", "-cp", class_path, "org.vanishingideal.benchmark.WarmRun",
                            backend, str(repeats), *workload.arguments()]))


def cold(backend: str, workload: Workload, java_options: str = "") -> Outcome:
    return command(backend, str(workload.data), "--algorithm", workload.algorithm,
                   "--normalization", workload.normalization, "--epsilon", str(workload.epsilon),
                   "--max-degree", str(workload.max_degree), java_options=java_options)


def command(backend: str, *arguments: str, java_options: str = "") -> Outcome:
    choice = [] if backend == "default" else ["--backend", backend]
    return on(backend, run([str(ROOT / "vanish"), "fit", "--json", *choice, *arguments], java_options=java_options))


def on(backend: str, outcome: Outcome) -> Outcome:
    if backend not in ("default", outcome.result["backend"]):
        sys.exit(f"The backend {backend} cannot load here.")
    return outcome


def rival(who: str, workload: Workload, repeats: int, patience: float = 0) -> Outcome:
    return run([sys.executable, str(HERE / "rival.py"), who, str(repeats), str(patience), *workload.arguments()],
               capped=True)


def dgemm_rate() -> float:
    """Returns the operations a second of a large matrix product on all cores, at its best."""
    code = ("import numpy, timeit; a = numpy.ones((2000, 2000)); b = a + 1;"
            "print(2 * 2000**3 / min(timeit.repeat(lambda: a @ b, number=1, repeat=5)))")
    return float(subprocess.run([sys.executable, "-c", code], check=True, capture_output=True, env=ENVIRONMENT).stdout)


def require_same_extents(name: str, ours: Outcome, theirs: Outcome) -> None:
    pairs = [(mine[side], other[side]) for mine, other in zip(ours.result["degrees"], theirs.result["degrees"])
             for side in ("vanishing", "nonvanishing")]
    if len(ours.result["degrees"]) != len(theirs.result["degrees"]) or not all(
            len(a) == len(b) and np.allclose(a, b, rtol=1e-6, atol=1e-7) for a, b in pairs):
        sys.exit(f"{name}: the extents differ from the baseline's, so there is no ratio to report.")


def counts(outcome: Outcome) -> list[int]:
    return [len(degree["nonvanishing"]) for degree in outcome.result["degrees"]]


def same_counts(ours: Outcome, mavi: Outcome) -> bool:
    return counts(ours) == [degree["nonvanishing"] for degree in mavi.result["counts"]]
