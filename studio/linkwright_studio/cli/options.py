"""The arguments and options that subcommands share."""

import functools
import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import click

from linkwright import Budget
from linkwright.genres import GENRES

Command = Callable[..., Any]
UNITS = {"K": 10, "M": 20, "": 20, "G": 30, "T": 40}


def parse_size(text: str) -> tuple[int, int] | None:
    found = re.fullmatch(r"([0-9]{1,9})[xX\N{MULTIPLICATION SIGN}]([0-9]{1,9})", text.strip())
    return (int(found[1]), int(found[2])) if found else None


def size(text: str) -> tuple[int, int]:
    """As a click type, ROWSxCOLS."""
    if (parsed := parse_size(text)) is None:
        raise ValueError(f"{text!r} is not a size such as 7x10 (rows, then columns)")
    return parsed


def seconds(text: str) -> float:
    if not (re.fullmatch(r"[0-9]*\.?[0-9]+(e-?[0-9]+)?", str(text)) and 0 < float(text) < math.inf):
        raise ValueError(f"{text!r} is not a number of seconds above zero")
    return float(text)


def memory(text: str) -> int:
    found = re.fullmatch(r"([0-9]{1,6}(?:\.[0-9]+)?) ?([KMGT]?)(?:I?B)?", text.upper())
    if not found or not float(found[1]):
        raise ValueError(f"{text!r} is not an amount of memory such as 500M or 4G")
    return int(float(found[1]) * 2 ** UNITS[found[2]])


class Limits(NamedTuple):
    seconds: float | None = None
    memory: int | None = None
    jobs: int | None = None
    scheduler: str | None = None

    def budget(self, on_progress: Callable[[str, int, int], object] | None = None) -> Budget:
        """A budget for one puzzle. Its clock starts now."""
        budget = Budget(self.seconds, memory=self.memory, threads=self.jobs, on_progress=on_progress)
        if self.memory is not None and self.scheduler is None:  # a cluster's worker may run several jobs
            budget.watch_process()
        return budget


json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")
genre_option = click.option(
    "--genre",
    type=click.Choice(list(GENRES), case_sensitive=False),
    help="The genre, where the input does not say.",
)
scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Share the puzzles out on a Dask cluster."
)


def input_options(command: Command) -> Command:
    """Passes `source` and `genre`."""
    return click.argument("source", metavar="INPUT")(genre_option(command))


def limit_options(command: Command) -> Command:
    """Passes `limits`, which also takes in a `scheduler_option` placed above."""

    @click.option(
        "--time-limit", type=seconds, metavar="SECONDS", help="Stop after this long, for each puzzle."
    )
    @click.option(
        "--memory-limit", type=memory, metavar="SIZE", help="For each job, such as 500M. The default is 2G."
    )
    @click.option(
        "--jobs", type=click.IntRange(1, 256), metavar="N", help="Cores to use. The default is all."
    )
    @functools.wraps(command)
    def limited(
        time_limit: float | None,
        memory_limit: int | None,
        jobs: int | None,
        scheduler: str | None = None,
        **rest: Any,
    ) -> Any:
        return command(limits=Limits(time_limit, memory_limit, jobs, scheduler), **rest)

    return limited
