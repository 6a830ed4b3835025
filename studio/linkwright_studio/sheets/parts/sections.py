"""The pages that open a section: its rules, a worked example, and the techniques that its puzzles need."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, zip_longest

from linkwright.genres import GENRES
from linkwright.play import Level, Page as Technique, handbook
from linkwright_studio.sheets.checking import Checked
from linkwright_studio.sheets.diagrams import Diagram
from linkwright_studio.sheets.drawing.diagrams import Figure, figure_rows, key_to_marks, window
from linkwright_studio.sheets.drawing.prose import main_heading, paragraph, subheading
from linkwright_studio.sheets.drawing.rules_box import Rules, worked_example
from linkwright_studio.sheets.drawing.surface import GREY
from linkwright_studio.sheets.layout.flow import Block, Page, flowed
from linkwright_studio.sheets.layout.frame import Frame
from linkwright_studio.sheets.layout.text import Type
from linkwright_studio.sheets.manuscript import Manuscript, Section, genre_of, level_of
from linkwright_studio.sheets.parts.boards import puzzle_pages
from linkwright_studio.sheets.parts.front_matter import Entry, span

MOST_TECHNIQUES, FEWER_TECHNIQUES = 6, 4
"""For a genre that has the section's opening to itself, and for one that shares it."""
SIDE, PICTURE = 5, 25.0
"""A side of a technique's picture, in cells at most and in millimetres."""
KEY = "Grey marks are known, dashed ones supposed, and bold ones follow."
KEY_TYPE = Type(9, italic=True, serif=True)


def section_pages(manuscript: Manuscript, frame: Frame) -> Iterator[tuple[Section, list[Page]]]:
    taught: set[str] = set()
    for section in manuscript.sections:
        heading = main_heading(frame, section.title, span(section.numbers), section)
        if lessons := _lessons(manuscript, frame, section, taught):
            opening = flowed([heading, lessons[0]._replace(space=0), *lessons[1:]], frame, section.title)
            yield section, opening + puzzle_pages(manuscript, frame, section.numbers, section.title)
        else:
            yield section, puzzle_pages(manuscript, frame, section.numbers, section.title, heading)


def section_entry(manuscript: Manuscript, section: Section) -> Entry:
    """A genre's levels, or a level's genres, are listed under it if each comes in one run."""
    by_genre = manuscript.options.sections == "genre"
    kind = level_of if by_genre else genre_of
    runs = [
        (title, list(run)) for title, run in groupby(section.numbers, lambda n: kind(manuscript.puzzle(n)))
    ]
    within = [Entry(title, ("puzzle", run[0]), range(run[0], run[-1] + 1)) for title, run in runs]
    tidy = 1 < len(dict(runs)) == len(runs) <= len(section.numbers) / 2
    shown = tidy and (manuscript.options.difficulty or not by_genre)
    return Entry(section.title, section, section.numbers, within if shown else ())


def _lessons(manuscript: Manuscript, frame: Frame, section: Section, taught: set[str]) -> list[Block]:
    """`taught` has the sentences of the techniques shown so far, which genres may share, and gains these."""
    puzzles = [manuscript.puzzle(number) for number in section.numbers]
    kinds = dict.fromkeys(Rules.of(each.puzzle) for each in puzzles)
    genres = dict.fromkeys(rules.genre for rules in kinds)
    most = (MOST_TECHNIQUES if len(kinds) == 1 else FEWER_TECHNIQUES) * manuscript.options.techniques
    blocks: list[Block] = []
    for genre in genres:
        for rules in kinds if manuscript.options.rules else ():
            if rules.genre == genre:
                text = [line._replace(keep=True) for line in paragraph(frame, rules.text)]
                blocks += [*subheading(frame, rules.heading), *text, worked_example(rules, frame)]
        if most and (needed := _most_needed(puzzles, genre, taught, most)):
            taught.update(each.sentence for each in needed)
            blocks += _techniques(frame, needed, GENRES[genre].title if len(genres) > 1 else "these puzzles")
    return blocks


def _most_needed(puzzles: list[Checked], genre: str, taught: set[str], most: int) -> list[Technique]:
    """They are taken from each level in turn, and given easiest first."""
    uses = Counter(name for one in puzzles if one.puzzle.genre == genre for name in one.techniques)
    new = (
        [page for page in handbook(genre) if uses[page.name] and page.sentence not in taught] if uses else []
    )
    ranked = sorted(new, key=lambda page: -uses[page.name])
    levels = ([page for page in ranked if page.level is level] for level in reversed(Level))
    chosen = [page for turn in zip_longest(*levels) for page in turn if page][:most]
    return sorted(chosen, key=new.index)


def _techniques(frame: Frame, techniques: list[Technique], subject: str) -> list[Block]:
    figures = []
    for each in techniques:
        diagram = Diagram.of(each.puzzle, each.position, each.step)
        figures.append(Figure(each.title, each.sentence, diagram, window(diagram, SIDE)))
    words = f"{KEY} {key_to_marks([techniques[0].puzzle.genre])}"
    key = [line._replace(keep=True) for line in paragraph(frame, words, KEY_TYPE, colour=GREY)]
    return [
        *subheading(frame, f"Techniques for {subject}", 5.5),
        *key,
        *figure_rows(frame, figures, 4.5, PICTURE),
    ]
