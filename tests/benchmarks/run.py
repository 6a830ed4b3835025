"""Runs Linkwright beside its peers, and prints time, peak memory and their ratio as a Markdown table."""

import argparse
from pathlib import Path

from growth import ALONE
from measuring import Missing, row
from races import RACES

BENCHMARKS = {benchmark.__name__.replace("_", "-"): benchmark for benchmark in (*RACES, *ALONE)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=BENCHMARKS, default=BENCHMARKS)
    parser.add_argument(
        "--peers",
        type=Path,
        action="append",
        default=[],
        metavar="FOLDER",
        help="where built copies of the peers are, as docs/performance.md names them; may be repeated",
    )
    options = parser.parse_args()
    print("| Job | Linkwright | Peer | Its cost | Ratio |\n|---|---|---|---|---|")
    for name in options.only:
        try:
            for line in BENCHMARKS[name](options.peers):
                print(line, flush=True)
        except Missing as missing:
            print(row(name, f"missing: {missing}"), flush=True)


if __name__ == "__main__":
    main()
