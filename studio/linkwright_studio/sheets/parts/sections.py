"""The pages that open a section: its rules, a worked example, and the techniques that its puzzles need."""

from collections import Counter
from itertools import groupby, zip_longest

from linkwright.genres import GENRES
from linkwright.play import Level, Page as Technique, handbook
from linkwright_studio.sheets.diagrams import Diagram
from linkwright_studio.sheets.drawing.diagrams import Figure, figure_rows, window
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
SIDE = 5
"""The most cells along a side of a technique's picture."""
KEY = "Grey marks are known, dashed ones supposed, and bold ones follow. A cross means no line."
KEY_TYPE = Type(9, italic=True, serif=True)


def section_pages(manuscript: Manuscript, frame: Frame, section: Section) -> list[Page]:
    heading = main_heading(frame, section.title, span(section.numbers), section)
    if not (lessons := _lessons(manuscript, frame, section)):
        return puzzle_pages(manuscript, frame, section.numbers, section.title, heading)
    opening = flowed([heading, lessons[0]._replace(space=0), *lessons[1:]], frame, section.title)
    return opening + puzzle_pages(manuscript, frame, section.numbers, section.title)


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


def _lessons(manuscript: Manuscript, frame: Frame, section: Section) -> list[Block]:
    kinds = dict.fromkeys(Rules.of(manuscript.puzzle(number).puzzle) for number in section.numbers)
    genres = dict.fromkeys(rules.genre for rules in kinds)
    blocks: list[Block] = []
    for genre in genres:
        for rules in kinds if manuscript.options.rules else ():
            if rules.genre == genre:
                text = [line._replace(keep=True) for line in paragraph(frame, rules.text)]
                blocks += [*subheading(frame, rules.heading), *text, worked_example(rules, frame)]
        if manuscript.options.techniques and (needed := techniques_for(manuscript, section, genre)):
            blocks += _techniques(frame, needed, GENRES[genre].title if len(genres) > 1 else "these puzzles")
    return blocks


def techniques_for(manuscript: Manuscript, section: Section, genre: str) -> list[Technique]:
    """The most needed of each level in turn, but none that an earlier section shows. Easiest first."""
    shown: list[Technique] = []
    for each in manuscript.sections[: manuscript.sections.index(section) + 1]:
        puzzles = [manuscript.puzzle(number) for number in each.numbers]
        uses = Counter(name for one in puzzles if one.puzzle.genre == genre for name in one.techniques)
        new = [page for page in handbook(genre) if uses[page.name] and page not in shown] if uses else []
        new.sort(key=lambda page: -uses[page.name])
        levels = ([page for page in new if page.level is level] for level in reversed(Level))
        most = MOST_TECHNIQUES if len({Rules.of(one.puzzle) for one in puzzles}) == 1 else FEWER_TECHNIQUES
        chosen = [page for turn in zip_longest(*levels) for page in turn if page][:most]
        shown += chosen
    return sorted(chosen, key=handbook(genre).index)


def _techniques(frame: Frame, techniques: list[Technique], subject: str) -> list[Block]:
    figures = []
    for each in techniques:
        diagram = Diagram.of(each.puzzle, each.position, each.step)
        figures.append(Figure(each.title, each.sentence, diagram, window(diagram, SIDE)))
    key = [line._replace(keep=True) for line in paragraph(frame, KEY, KEY_TYPE, colour=GREY)]
    return [
        *subheading(frame, f"Techniques for {subject}", 5.5),
        *key,
        *figure_rows(frame, figures, 3.5, cell=6),
    ]
