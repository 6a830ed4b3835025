"""Steps that are read in a row need not say again what has just been said."""

from collections.abc import Iterable
from dataclasses import replace

from linkwright.play.steps import Places, Step
from linkwright.vocabulary.techniques.wording import UNIQUE


def without_repeats(steps: Iterable[Step]) -> tuple[Step, ...]:
    """A note that the step before has told is left out, and a technique names uniqueness only once."""
    teller = _Teller()
    return tuple(map(teller.next_step, steps))


class _Teller:
    def __init__(self) -> None:
        self._from_uniqueness: set[str] = set()
        self._before: set[tuple[str, Places]] = set()
        self._now: set[tuple[str, Places]] = set()

    def next_step(self, step: Step) -> Step:
        self._before, self._now = self._now, set()
        return self._told(step, self._now)

    def _told(self, step: Step, heard: set[tuple[str, Places]]) -> Step:
        """What is `heard` within a supposition is forgotten after it."""
        if not (step.notes or step.chain or step.text.startswith(UNIQUE)):
            return step
        notes = []
        for note in step.notes:
            if (key := (note.text, note.reasons)) not in heard and key not in self._before:
                notes.append(self._told(note, heard))
            heard.add(key)
        supposed = set(heard)
        chain = tuple([self._told(link, supposed) for link in step.chain])
        return replace(step, text=self._sentence(step), notes=tuple(notes), chain=chain)

    def _sentence(self, step: Step) -> str:
        if not step.text.startswith(UNIQUE):
            return step.text
        if step.rule not in self._from_uniqueness and not step.chain:
            self._from_uniqueness.add(step.rule)
            return step.text
        rest = step.text.removeprefix(UNIQUE).lstrip()
        return rest[0].upper() + rest[1:]
