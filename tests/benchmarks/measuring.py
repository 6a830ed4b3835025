"""The time and peak memory of whole processes."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

PATIENCE_SECONDS = 900
LINKWRIGHT = "import sys; from linkwright_studio.cli import main; sys.exit(main())"

# A child inherits its parent's peak memory, so the parent is this small program and not the benchmark.
STOPWATCH = """
import os, signal, sys, time
start = time.perf_counter()
child = os.posix_spawn(sys.argv[2], sys.argv[2:], os.environ)
signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
signal.alarm(int(sys.argv[1]))
_, status, usage = os.wait4(child, 0)
open("cost", "w").write(f"{time.perf_counter() - start} {usage.ru_maxrss} {status}")
"""


class Missing(Exception):
    """A peer or a set of cases is not on this machine."""


class Text(str):
    """An argument that is passed as the name of a file with this content."""


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str = ""
    log: str = ""
    stopped: bool = False

    @property
    def replies(self):
        return [json.loads(line) for line in self.output.splitlines()]

    def __str__(self):
        return f"{'over ' * self.stopped}{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def measure(*command, stdin="", patience=PATIENCE_SECONDS):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for text in (part for part in command if isinstance(part, Text)):
            (folder / "input").write_text(text, encoding="utf-8")
        command = ["input" if isinstance(part, Text) else str(part) for part in command]
        done = subprocess.run(
            [sys.executable, "-S", "-c", STOPWATCH, str(patience), *command],
            cwd=folder,
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            check=True,
        )
        seconds, peak, status = map(float, (folder / "cost").read_text().split())
    if status and seconds < patience:
        raise RuntimeError(f"{command[0]} failed: {done.stderr[-300:]}")
    megabytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(seconds, megabytes, done.stdout, done.stderr, seconds >= patience)


def python(program, *arguments):
    return measure(sys.executable, "-c", program, *arguments)


def linkwright(*arguments, jobs=1):
    return python(LINKWRIGHT, *arguments, "--json", "--jobs", jobs)


def middle(run, times=3):
    """The median of a few runs of a short job."""
    return sorted(run() for _ in range(times))[times // 2]


def total(costs):
    return Cost(
        sum(cost.seconds for cost in costs),
        max(cost.megabytes for cost in costs),
        stopped=any(cost.stopped for cost in costs),
    )


def row(job, ours, peer="", theirs=None):
    """A line of the table. `theirs` may be a remark."""
    ratio = ""
    if isinstance(theirs, Cost):
        ratio = f"{'over ' * theirs.stopped}{theirs.seconds / ours.seconds:.{1 + (theirs < ours)}f}x"
    return f"| {job} | {ours} | {peer} | {theirs or ''} | {ratio} |"
