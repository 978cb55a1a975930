"""What the benchmark scripts share: the launcher, the timing of a process, and the yardstick."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent
PENTA = str(BENCH.parent / "penta")
LAMAC = str(BENCH.parent / "lamac")
BARE_JAVA = "class Bare { public static void main(String[] a) { System.out.println(1); } }"


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: bytes


def measure(command: list[str], stdin: bytes = b"") -> Run:
    """Run a whole process, which must succeed."""
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as sink:
        source.write(stdin)
        source.seek(0)
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command, stdin=source, stdout=sink).pid, 0)
        seconds = time.perf_counter() - start
        if status != 0:
            sys.exit(f"failed: {' '.join(command)}")
        sink.seek(0)
        return Run(seconds, usage.ru_maxrss / 1024, sink.read())


def alternate(commands: list[list[str]], stdin: bytes, rounds: int) -> list[Run]:
    """Run some commands in turn, so that all meet the same load, and return the fastest run of each."""
    table = [[measure(command, stdin) for command in commands] for _ in range(rounds)]
    if len({tuple(run.output for run in row) for row in table}) > 1:
        sys.exit(f"the output varies: {' '.join(commands[0])}")
    return [min((row[i] for row in table), key=lambda run: run.seconds) for i in range(len(commands))]


def build_pentaglot() -> None:
    measure([PENTA, "--version"])


def bare_java(scratch: Path) -> list[str]:
    """Return the command that runs a Java program of one line."""
    (scratch / "Bare.java").write_text(BARE_JAVA)
    homes = sorted(Path("/usr/lib/jvm").glob("*25*"))
    tools = f"{homes[0]}/bin/" if homes else ""
    subprocess.run([f"{tools}javac", "Bare.java"], cwd=scratch, check=True)
    return [f"{tools}java", "-cp", str(scratch), "Bare"]
