"""Takes off what stands around a grid and is set apart from it: a frame, or labels before a bar."""

import re
from itertools import groupby

from linkwright.formats.decoding import numbered_lines
from linkwright.formats.text.margins import counts_along
from linkwright.formats.tokens import is_empty

LABELLED = re.compile(
    r" *+((?:row ?)?[0-9]{1,3}|[a-z]{1,2})(?: *+[:)] | *+\|| ++(?=[^\s,;|]{3,}\s*$))([^|]*+)\|?\s*",
    re.IGNORECASE,
)
RULE = re.compile(r" *+\+?-{2,}+\+?-*+\+?\s*+")
BARRED = re.compile(r" *+\|([^|]*+)\|\s*+")


def unframed(text: str) -> str:
    """Every line keeps its number."""
    if not any(LABELLED.fullmatch(line) or BARRED.fullmatch(line) for _, line in numbered_lines(text)):
        return text  # without a copy, which a huge input could not afford
    lines = text.split("\n")
    for pattern in (LABELLED, BARRED):
        matches = ((at, pattern.fullmatch(line)) for at, line in enumerate(lines))
        for _, alike in groupby(list(matches), lambda each: bool(each[1])):
            run = {at: found for at, found in alike if found}
            rows = [found[pattern.groups] for found in run.values()]
            if len(run) < 2 or all(len(row) < 3 or is_empty(row.strip()) for row in rows):
                continue
            if pattern is LABELLED and not counts_along([found[1] for found in run.values()]):
                continue
            lines[min(run) : max(run) + 1] = rows
            for beside, step in ((min(run) - 1, -1), (max(run) + 1, 1)):
                _clear_margin(lines, beside, step, rows[0], pattern is LABELLED)
    return "\n".join(lines)


def _clear_margin(lines: list[str], at: int, step: int, row: str, has_labels: bool) -> None:
    """A rule, and beyond it the labels of the columns."""
    if 0 <= at < len(lines) and RULE.fullmatch(lines[at]) and ("+" in lines[at] or " " in row.strip()):
        lines[at], at = "", at + step
    if has_labels and 0 <= at < len(lines):
        words = lines[at].replace("|", " ").split()
        labels = list(words[0]) if len(words) == 1 else words
        is_last_digits = "".join(labels) in "0123456789" * 21 and len(labels) > 2
        if is_last_digits or counts_along(labels):
            lines[at] = ""
