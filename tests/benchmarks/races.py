"""Linkwright beside its peers, on one core each. Where both give an answer, the answers must agree."""

import json
import os
import re
import shutil
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from measuring import Missing, Text, linkwright, measure, middle, python, row, total

SHARED = Path(__file__).resolve().parents[3] / "shared"
FIGURE_8 = "##...##\n.##.##.\n..###..\n.##.##.\n##...##\n"
BASELINE = """
import json, sys
sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import oracle
for puzzle in map(json.loads, open(sys.argv[2])):
    print(oracle.judge(puzzle["genre"], puzzle["grid"])[0])
"""
GRAPHILLION = """
from graphillion import GraphSet, tutorial
GraphSet.set_universe(sorted(tutorial.grid(12, 12)), traversal="as-is")  # its quickest order
print(GraphSet.cycles().len())
"""


def published(genres, fewest_cells=0, most_cells=10**6):
    """The records, as lines of text."""
    if not (path := SHARED / "cases/published.jsonl").exists():
        raise Missing("the published puzzles")
    with path.open(encoding="utf-8") as lines:
        return [
            line
            for line in lines
            if (puzzle := json.loads(line))["genre"] in genres
            and fewest_cells <= sum(map(len, puzzle["grid"])) <= most_cells
        ]


def program(name, folders):
    if not (path := shutil.which(name, path=os.pathsep.join([*map(str, folders), os.environ["PATH"]]))):
        raise Missing(name)
    return Path(path).resolve()


def against(job, ours, peer, run_peer, agrees=None):
    try:
        theirs = run_peer()
    except Missing:
        return row(job, ours, peer, "missing")
    if agrees and not theirs.stopped and not agrees(theirs):
        raise RuntimeError(f"{job}: {peer} gives another answer")
    return row(job, ours, peer, theirs)


def logs_count(count, cost, label):
    """Some peers print counts to six digits."""
    logged = re.search(rf"{label} = ([0-9.e+]+)", cost.log + cost.output)[1]
    return abs(float(logged) - int(count)) <= int(count) / 1e5


def adjacency(side):
    points = [(r, c) for r in range(side) for c in range(side)]
    return "".join(
        " ".join(str(n) for n, (y, x) in enumerate(points, 1) if abs(r - y) + abs(c - x) == 1) + "\n"
        for r, c in points
    )


def as_grid(line):
    grid = json.loads(line)["grid"]
    return Text(f"{len(grid[0])} {len(grid)}\n" + "".join(" ".join(tokens) + "\n" for tokens in grid))


def verdicts(folders):
    def baseline(text):
        if not (find_spec("pysat") and (SHARED / "tools/oracle.py").exists()):
            raise Missing
        return python(BASELINE, SHARED / "tools", text)

    for name, lines in (
        ("Slitherlinks", published({"slitherlink"})),
        ("Masyu, Yajilin and Simple Loops", published({"masyu", "yajilin", "simpleloop"})),
        ("Numberlinks to 15x15", published({"numberlink"}, most_cells=225)),
    ):
        ours = middle(partial(linkwright, "solve", text := Text("".join(lines))))
        said = [reply["verdict"] for reply in ours.replies]
        yield against(
            f"Verdicts on {len(lines)} published {name}",
            ours,
            "SAT baseline",
            partial(baseline, text),
            lambda theirs, said=said: theirs.output.split() == said,
        )


def numlin(folders):
    """It takes one puzzle to a process, and looks for up to two answers."""

    def each(lines, said, patience):
        costs = [measure(program("numlin", folders), as_grid(line), patience=patience) for line in lines]
        for cost, verdict in zip(costs, said, strict=True):
            if not cost.stopped and ('"isUnique":true' in cost.output) != (verdict == "unique"):
                raise RuntimeError(f"numlin does not say {verdict}")
        return total(costs)

    lines = published({"numberlink"}, most_cells=225)
    ours = linkwright("solve", Text("".join(lines)))
    run_peer = partial(each, lines, [reply["verdict"] for reply in ours.replies], 60)
    yield against(f"Verdicts on {len(lines)} published Numberlinks to 15x15", ours, "numlin", run_peer)


def layouts(folders):
    """Penciloid takes one layout to a process, has no seed, and is given ten seconds for each."""

    def slots(line, slot, empty):
        return [[empty if token == "-" else slot for token in row] for row in json.loads(line)["grid"]]

    def each(lines, *options):
        grids = (slots(line, "5", ".") for line in lines)
        texts = (Text(f"{len(g)} {len(g[0])}\n" + "".join(" ".join(r) + "\n" for r in g)) for g in grids)
        command = program("slitherlink-generator", folders), *options
        return total([measure(*command, text, patience=10) for text in texts])

    for name, lines in (
        ("10x10 Slitherlinks", published({"slitherlink"}, 100, 100)[:40]),
        ("of 101 to 400 cells", published({"slitherlink"}, 101, 400)[::20][:16]),
    ):
        drafts = (json.dumps({"genre": "slitherlink", "grid": slots(line, "?", "-")}) for line in lines)
        ours = linkwright("complete", Text("\n".join(drafts)), "--seed", 1)
        if not all("grid" in reply for reply in ours.replies):
            raise RuntimeError("a layout was not filled")
        for peer, options in (("Penciloid", ()), ("Penciloid with suppositions", ("-t",))):
            job = f"Filling the layouts of {len(lines)} published {name}"
            yield against(job, ours, peer, partial(each, lines, *options))


def counts(folders):
    """The peers take one puzzle to a process, and are given a minute for each."""

    def without_a_pair(line):
        puzzle = json.loads(line)
        return (
            json.dumps(puzzle | {"grid": [["-" if t == "1" else t for t in r] for r in puzzle["grid"]]})
            + "\n"
        )

    def each(command, lines, counted):
        costs = [measure(program(command[0], folders), *command[1:], as_grid(x), patience=60) for x in lines]
        for cost, count in zip(costs, counted, strict=True):
            if not cost.stopped and not logs_count(count, cost, "#solution"):
                raise RuntimeError(f"{command[0]} does not count {count}")
        return total(costs)

    small, ddnumlin = published({"numberlink"}, 100, 100)[:50], ("ddnumlin", "-a")
    for name, lines, command in (
        ("published 10x10 Numberlinks", small, ddnumlin),
        ("of those, less one pair each", list(map(without_a_pair, small)), ddnumlin),
        ("published 15x15 Numberlinks", published({"numberlink"}, 225, 225)[:8], ddnumlin),
        ("published 14x24 Slitherlinks", published({"slitherlink"}, 336, 336)[:20], ("zslilin",)),
    ):
        ours = linkwright("solve", Text("".join(lines)), "--count")
        run_peer = partial(each, command, lines, [reply["count"] for reply in ours.replies])
        yield against(f"Counts for {len(lines)} {name}", ours, f"`{' '.join(command)}`", run_peer)


def cycles(folders):
    def graphillion():
        if not find_spec("graphillion"):
            raise Missing
        return python("import os; os.environ['OMP_NUM_THREADS'] = '1'" + GRAPHILLION)

    def ddpaths():
        return middle(
            lambda: measure(program("ddpaths", folders), "-t", "cycle", "-count", Text(adjacency(13)))
        )

    job, ours = "Cycles of 13x13 points", middle(lambda: linkwright("count", "cycles", "13x13"))
    count = ours.replies[0]["count"]
    yield against(job, ours, "Graphillion", graphillion, lambda theirs: count in theirs.output)
    yield against(job, ours, "`ddpaths`", ddpaths, lambda theirs: count in theirs.log + theirs.output)
    for kind, side in (("cycles", 15), ("paths", 15), ("cycles", 17)):
        ours = middle(partial(linkwright, "count", kind, f"{side}x{side}"))
        yield against(
            f"{kind.capitalize()} of {side}x{side} points",
            ours,
            "GGCount",
            lambda k=kind, n=side: measure(
                program("ggcount_single", folders), *["-c"] * (k == "cycles"), n - 1
            ),
            lambda theirs, ours=ours: ours.replies[0]["count"] in theirs.output,
        )


def figure_8(folders):
    ours = middle(lambda: linkwright("hints", Text(FIGURE_8)), 5)
    yield against(
        "Every clue set of the paper's Figure 8",
        ours,
        "`zsligen`",
        lambda: measure(program("zsligen", folders), Text("7 5\n" + FIGURE_8.replace(".", " "))),
        lambda theirs: logs_count(ours.replies[0]["good"], theirs, "#puzzle"),
    )


def instances(folders):
    ours = middle(lambda: linkwright("instances", "5x5"))
    yield against(
        "Every good 5x5 Numberlink",
        ours,
        "`nlgen`",
        lambda: measure(program("nlgen", folders), stdin=adjacency(5)),
        lambda theirs: logs_count(ours.replies[0]["good"], theirs, "# of solutions"),
    )


def generating(folders):
    """Luck plays a large part, so each side makes twenty."""
    hard = "--level", "hard", "--style", "fewest-clues"
    for size in ("10x10", "15x15", "20x20"):
        yield against(
            f"20 hard {size} Slitherlinks, fewest-clues style",
            linkwright("generate", "slitherlink", size, *hard, "--number", 20, "--seed", 1),
            "`sgt-loopy`",
            lambda size=size: measure(
                program("sgt-loopy", [*folders, "/usr/games"]), "--generate", 20, f"{size}t0dh#1"
            ),
        )


RACES = (verdicts, numlin, layouts, counts, cycles, figure_8, instances, generating)
