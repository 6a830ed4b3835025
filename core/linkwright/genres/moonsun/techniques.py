"""Moon or Sun: each region's kind, and how the kinds take turns."""

from collections.abc import Mapping
from functools import partial
from typing import ClassVar

from linkwright.genres.moonsun.rules import MOON, SUN, marks_in
from linkwright.model.constraints import VISITED
from linkwright.vocabulary.modelling import needs, not_both
from linkwright.vocabulary.techniques.examples import Example
from linkwright.vocabulary.techniques.helpers import add_visited
from linkwright.vocabulary.techniques.levels import Level, Technique, Techniques
from linkwright.vocabulary.techniques.points import add_points
from linkwright.vocabulary.techniques.regions import (
    DOORS,
    ONCE,
    add_passes,
    add_single_crossings,
)
from linkwright.vocabulary.techniques.rulebook import Argument, Rulebook, Rung
from linkwright.vocabulary.techniques.shared import LEFT_OUT, LOOP, TWO_WAYS, revised
from linkwright.vocabulary.techniques.tables import fixed, where
from linkwright.vocabulary.techniques.wording import Facts, because, either

NOUNS = {MOON: "moon", SUN: "sun"}
MARKED = "s--m / ---- / ---- / m--s | aabb / aabb / ccdd / ccdd"


class MoonSunTechniques(Techniques):
    handbook = revised(
        (*ONCE, *LOOP),
        Technique(
            "some-mark",
            "Only one kind",
            "The loop visits some mark in each region, so a region with only one kind has them all visited.",
            Level.EASY,
            Example(MARKED),
            "a region with no visited mark",
        ),
        Technique(
            "one-kind",
            "All or none",
            "One mark settles its region: the others of its kind go with it, and the other kind against it.",
            Level.EASY,
            Example("s--m / -m-- / ---- / m--s | aabb / aabb / ccdd / ccdd", "01-00-10"),
            "a region with both kinds or neither",
        ),
        Technique(
            "alternate",
            "Take turns",
            "A line over a border joins a moon region to a sun region, and never two of a kind.",
            Level.EASY,
            Example("--m- / ---- / s--s / ---m | aabb / aaac / aaac / dddd"),
            "two regions of one kind in a row",
        ),
        Technique(
            "mark-at-border",
            "Mark at a border",
            "A line from a mark over the border must lead into a region of the other kind.",
            Level.EASY,
            Example("----- / --s-- / s---- / --m-- | aaaaa / aaabb / bbbbb / bbbbb"),
            "two regions of one kind in a row",
        ),
        Technique(
            "neighbouring-marks",
            "Marks side by side",
            "No line joins a moon to a sun within a region, or two of a kind across a border.",
            Level.EASY,
            Example("---- / -s-- / -m-- / ---m | aaab / aaab / aaab / aabb"),
            "a line between marks that cannot be joined",
            swept=True,
        ),
        *(technique._replace(example=technique.example._replace(grid=MARKED)) for technique in ONCE[:3]),
        DOORS._replace(
            example=Example("--m-- / ----- / -s-s- / ----- / m---s | aaaaa / aaaaa / bcccd / bbbdd / bbbdd")
        ),
        TWO_WAYS._replace(example=Example(MARKED)),
        LEFT_OUT._replace(
            example=Example("s--m / -m-- / ---- / m--s | aabb / aabb / ccdd / ccdd", "01-00-10")
        ),
    )
    faults: ClassVar[Mapping[str, str]] = {
        "once-through": "The loop must pass through this region exactly once.",
        "some-mark": "The loop must visit a moon or a sun in this region.",
        "one-kind": "In one region the loop visits all the moons and no sun, or all the suns and no moon.",
        "alternate": "Moon regions and sun regions must take turns.",
    }

    def write(self, book: Rulebook) -> None:
        puzzle, lattice = book.puzzle, book.lattice
        add_visited(book)
        add_points(
            book, but={cell for cell in puzzle.board.cells if (VISITED, cell) in book.model.helper_index}
        )
        for region in puzzle.region_cells:
            add_passes(book, region, 1)
        add_single_crossings(book)
        for rule in book.model.constraints:
            marks = book.points_of(rule.variables)
            if rule.name == "one-kind":
                book.add_constraint(rule, partial(say_kind, puzzle[marks[0]], puzzle[marks[1]]))
            elif rule.name == "some-mark":
                book.add_constraint(rule, say_some_mark, cells=puzzle.region_of(marks[0]) if marks else ())
            elif rule.name == "alternate":
                book.add_constraint(rule, say_alternate, cells=sum(map(puzzle.region_of, marks), ()))
        for edge, (p, q) in enumerate(lattice.edges):
            if puzzle[p] in NOUNS and puzzle[q] in NOUNS:
                within = puzzle.region_at(p) == puzzle.region_at(q)
                if within != (puzzle[p] == puzzle[q]):
                    book.add(
                        Argument(say_unlike if within else say_alike, (p, q)),
                        fixed(off=(edge,)),
                        Rung.PATTERN,
                    )

        for border in puzzle.partings:
            for here, there in (border, border[::-1]):
                if puzzle[here] in NOUNS and (marks := marks_in(puzzle, puzzle.region_of(there))):
                    test = not_both if puzzle[here] == puzzle[marks[0]] else needs
                    table = where(
                        test, lattice.edge_index[border], book.model.helper_index[VISITED, marks[0]]
                    )
                    say = partial(say_border_mark, NOUNS[puzzle[here]])
                    book.add(Argument(say, (here,), (), puzzle.region_of(there)), table, Rung.PATTERN)


def say_border_mark(noun: str, facts: Facts) -> tuple[str, str]:
    if facts.is_note:
        return "mark-at-border", f"The line from this {noun} leads into a region of the other kind."
    return "mark-at-border", facts.conclude(f"A line from this {noun} cannot lead into a {noun} region")


say_some_mark = either(
    "some-mark",
    "This region has only one kind of mark, so the loop visits that kind.",
    "The loop visits no mark in this region.",
)
say_unlike = because("neighbouring-marks", "The loop never visits both a moon and a sun in one region")
say_alike = because("neighbouring-marks", "The next region has to be of the other kind")


def say_kind(first: str, second: str, facts: Facts) -> tuple[str, str]:
    if first == second:
        fate = "visits" if any(facts.decided.values()) else "leaves out"
        sentence = f"The loop {fate} one of these {NOUNS[first]}s, and so the other too."
        return "one-kind", f"The loop visits only one of these {NOUNS[first]}s." if facts.broken else sentence
    if facts.broken:
        return "one-kind", "The loop has to visit just one of this moon and this sun."
    if any(facts.decided.values()):
        return "one-kind", "The loop leaves out one kind of mark in this region, so it visits the other."
    return "one-kind", "The loop visits one kind of mark in this region, so it leaves out the other."


def say_alternate(facts: Facts) -> tuple[str, str]:
    if facts.broken:
        return "alternate", "A line joins two regions of one kind."
    if facts.is_note:
        return "alternate", "A line joins these regions, so they are of different kinds."
    return "alternate", facts.conclude("The loop would visit the same kind in both of these regions")


TECHNIQUES = MoonSunTechniques()
