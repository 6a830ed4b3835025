"""The text above and below a grid: its title, author, genre, rules and notes."""

import re
from collections.abc import Sequence
from dataclasses import replace

from linkwright.formats.reading import Warnings, quoted
from linkwright.formats.tokens import genre_spelled, letters
from linkwright.genres import GENRES
from linkwright.model import Puzzle

COMMENT_MARKS = "#/%"


def genres_named_in(text: str) -> list[str]:
    folded = letters(text)
    return [name for name in GENRES if name in folded or letters(GENRES[name].title) in folded]


def captioned(puzzle: Puzzle, above: Sequence[str], below: Sequence[str], warnings: Warnings) -> Puzzle:
    """The first plain line is the title. What has no other meaning is kept as notes."""
    genre, title, author, rules, notes = GENRES[puzzle.genre], "", "", set[str](), []
    for at, text in enumerate(map(_bare, (*above, *below))):
        note = text.lstrip(COMMENT_MARKS + " ")
        if not author and (by := re.match(r"(?:by\s|author\s*[:,;\t])\s*(.*)", text, re.IGNORECASE)):
            author = by[1]
        elif stated := re.match(r"(?:rules?|variant)\s*[:,;\t](.+)", note, re.IGNORECASE):
            names = set(re.findall(r"[\w-]+", stated[1].lower()))
            if names <= genre.optional_rules.keys():
                rules |= names
            else:
                notes.append(note)
                warnings.add(f"the usual rules apply; {quoted(note)} is only kept as a note")
        elif not title and at < len(above) and not text.startswith((*COMMENT_MARKS, "[")):
            title = re.sub(r"^title\s*[:,;\t]\s*", "", text, flags=re.IGNORECASE)
        elif note and genre_spelled(note) != puzzle.genre:
            notes.append(note)
    named = genres_named_in("".join(above)) if above else []
    if named and puzzle.genre not in named:
        warnings.add(f"the heading names {GENRES[named[0]].title}, but the grid was read as {genre.title}")
    return replace(puzzle, title=title, author=author, rules=frozenset(rules), notes="\n".join(notes))


def _bare(line: str) -> str:
    """Without the empty cells and the quotes that a spreadsheet puts around it."""
    text = re.sub(r'^(?:(?:"")?[,;\t])+|(?:[,;\t] *(?:"")?)+$', "", line.strip(" ")).strip()
    return text[1:-1].replace('""', '"') if text[:1] == text[-1:] == '"' else text
