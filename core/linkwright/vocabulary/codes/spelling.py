"""A table that both reads and writes: our tokens beside another notation's spellings of them.

Both sides are templates. `{n}` is a number, `{way}` a direction and `{text}` anything at all. After a colon
stand the characters for n, e, s and w, so `{"{n}{way}": "{way:1423},{n}"}` writes 2e as 4,2 and reads it
back. `{n:2x}` is two hex digits, `{n:A}` a letter, and `{2n+1}` a number that is stored doubled, plus one.
"""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from string import ascii_lowercase, ascii_uppercase
from typing import Any, NamedTuple

LETTERS = " " + ascii_uppercase + ascii_lowercase
FIELD = r"\{([0-9]*)(n|way|text)(?:\+([0-9]+))?(?::([^}]+))?\}"


class Field(NamedTuple):
    times: int
    name: str
    plus: int
    form: str

    def pattern(self) -> str:
        if self.name != "n":
            return ".+" if self.name == "text" else f"[{re.escape(self.form or 'nesw')}]"
        return {"": "[0-9]{1,9}", "A": "[A-Za-z]"}.get(self.form) or f"[0-9a-f]{{{self.form[0]}}}"

    def read(self, text: str) -> int | str | None:
        if self.name != "n":
            return "nesw"[self.form.index(text)] if self.form else text
        stored = LETTERS.index(text) if self.form == "A" else int(text, 16 if self.form else 10)
        number, rest = divmod(stored - self.plus, self.times)
        return None if rest or number < 0 else number

    def write(self, value: Any) -> str:
        if self.name != "n":
            return str(self.form["nesw".index(value)] if self.form else value)
        stored = value * self.times + self.plus
        return LETTERS[stored : stored + 1] if self.form == "A" else format(stored, f"0{self.form}")


class Template:
    def __init__(self, template: str) -> None:
        parts = re.split(FIELD, template)
        self.texts = parts[::5]
        self.fields = [
            Field(int(times or 1), name, int(plus or 0), form or "")
            for times, name, plus, form in re.findall(FIELD, template)
        ]
        self.pattern = self._joined(map(re.escape, self.texts), [f"({f.pattern()})" for f in self.fields])

    @staticmethod
    def _joined(texts: Iterable[str], fields: list[str]) -> str:
        return "".join(text + field for text, field in zip(texts, [*fields, ""], strict=True))

    def read(self, text: str) -> dict[str, Any] | None:
        if not (found := re.fullmatch(self.pattern, text)):
            return None
        values = {f.name: f.read(part) for f, part in zip(self.fields, found.groups(), strict=True)}
        return None if None in values.values() else values

    def write(self, values: Mapping[str, Any]) -> str | None:
        """None where a value is missing, or too large for its field."""
        if any(field.name not in values for field in self.fields):
            return None
        text = self._joined(self.texts, [field.write(values[field.name]) for field in self.fields])
        return text if re.fullmatch(self.pattern, text) else None


class Spelling:
    """Each token with its spellings. All are read, and the first that can hold the token is written."""

    def __init__(self, table: Mapping[str, str | tuple[str, ...]]) -> None:
        self.table = table

    @cached_property
    def _rows(self) -> list[tuple[Template, Template]]:
        return [
            (Template(token), Template(spelt))
            for token, spellings in self.table.items()
            for spelt in ([spellings] if isinstance(spellings, str) else spellings)
        ]

    @cached_property
    def pattern(self) -> str:
        return "|".join(theirs.pattern for _, theirs in self._rows)

    def read(self, spelt: str) -> tuple[str, set[str]] | None:
        """The token, and the names of the fields that it has no room for."""
        for ours, theirs in self._rows:
            if (values := theirs.read(spelt)) is not None and (token := ours.write(values)) is not None:
                return token, set(values).difference(field.name for field in ours.fields)
        return None

    def write(self, token: str) -> str | None:
        for ours, theirs in self._rows:
            if (values := ours.read(token)) is not None and (spelt := theirs.write(values)) is not None:
                return spelt
        return None
