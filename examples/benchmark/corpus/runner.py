"""Runs the command line of Vanish: in one warm JVM, or in a new process for a time that a user would see."""
import contextlib
import json
import os
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

sys.path.append(str(Path(__file__).resolve().parent.parent))
import measure  # noqa: E402
import scaling  # noqa: E402

ROOT: Path = measure.ROOT
LIMIT_SECONDS = 120.0
Json = dict[str, Any]


class Failed(Exception):
    """A command gave no usable answer. That fails its case, and the run goes on."""


@dataclass(frozen=True)
class Answer:
    status: int
    out: str
    err: str
    seconds: float

    def text(self, *statuses: int) -> str:
        """Returns the output of a command that printed some, and exited with 0 or one of `statuses`."""
        if self.status not in (0, *statuses) or not self.out:
            errors = [line for line in self.err.splitlines() if not line.startswith("note: ")]
            raise Failed(f"exit {self.status}: {errors[0] if errors else 'no output'}")
        return self.out

    def json(self, *statuses: int) -> Json:
        return json.loads(self.text(*statuses))


class Runner:
    """Talks to WarmCommands. After a command that ends the JVM or takes too long, the next gets a new one."""

    def __init__(self, classes: Path, factors: dict[str, float]) -> None:
        class_path = measure.build(classes)
        scaling.compile_into(classes, factors, class_path)
        self.command = [measure.jdk("java"), "-Djava.awt.headless=true", "--enable-native-access=ALL-UNNAMED",
                        *os.environ.get("JAVA_OPTS", "").split(),
                        "-cp", class_path, "org.vanishingideal.benchmark.WarmCommands"]
        self.process: subprocess.Popen[bytes] | None = None
        self("--version").text()

    def __call__(self, *arguments: object, limit: float = LIMIT_SECONDS) -> Answer:
        words = [str(argument) for argument in arguments]
        if any(mark in word for word in words for mark in "\t\r\n"):
            raise ValueError(f"An argument has a tab or a line break: {words}")
        process = self.process = self.process or subprocess.Popen(
            self.command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            env={"OPENBLAS_NUM_THREADS": "1", **measure.ENVIRONMENT})  # as the launcher sets it
        assert process.stdin and process.stdout
        timer, start = threading.Timer(limit, process.kill), time.perf_counter()
        timer.start()
        try:
            process.stdin.write("\t".join(words).encode() + b"\n")
            process.stdin.flush()
            status, *sizes = map(int, process.stdout.readline().split())
            out, err = (process.stdout.read(size).decode() for size in sizes)
            return Answer(status, out, err, time.perf_counter() - start)
        except (BrokenPipeError, ValueError):
            self.close()
            late = time.perf_counter() - start >= limit
            raise Failed(f"no answer in {limit:g} s" if late else "Java ended without an answer") from None
        finally:
            timer.cancel()

    def close(self) -> None:
        if self.process:
            with contextlib.suppress(BrokenPipeError), self.process:
                self.process.kill()
        self.process = None


def cold(*arguments: object, heap: str = "") -> Answer:
    """Runs the launcher itself."""
    options = os.environ.get("JAVA_OPTS", "") + (f" -Xmx{heap}" if heap else "")
    start = time.perf_counter()
    try:
        done = subprocess.run([str(ROOT / "vanish"), *map(str, arguments)], capture_output=True, encoding="utf-8",
                              timeout=LIMIT_SECONDS, env={**measure.ENVIRONMENT, "JAVA_OPTS": options})
    except subprocess.TimeoutExpired:
        raise Failed(f"no answer in {LIMIT_SECONDS:g} s") from None
    return Answer(done.returncode, done.stdout, done.stderr, time.perf_counter() - start)
