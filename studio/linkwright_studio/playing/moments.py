"""A step told one sentence at a time: its notes, its chain, then what it decides."""

from collections.abc import Iterator
from typing import NamedTuple

from linkwright.play import Places, Step
from linkwright_studio.playing.layers import Layers, tentative_colour
from linkwright_studio.playing.marks import NOTHING, marks_of


class Moment(NamedTuple):
    step: Step
    """The step, note or link of a chain that is being told."""
    supposed: tuple[Step, ...] | None = None
    """Within a chain, the links before this one."""
    contradiction: bool = False

    def draw(self, layers: Layers) -> None:
        """Lights the reasons, and within a chain shows all that has been supposed."""
        theme = layers.theme
        if self.contradiction:
            layers.blame(self.step.reasons)
        else:
            layers.light(self.step.reasons, theme.doubt)
        if self.supposed is not None:
            colour = tentative_colour(theme)
            layers.ink(marks_of(*self.supposed), colour, dashed=True)
            layers.ink(marks := marks_of(self.step), colour, dashed=True)
            layers.light(Places(edges=marks.lines | marks.crosses), colour)


def moments(step: Step, supposed: tuple[Step, ...] | None = None, *, ends: bool = False) -> Iterator[Moment]:
    """`ends` says that nothing follows the step, so that it is a contradiction if it decides nothing."""
    for note in step.notes:
        yield from moments(note, supposed)
    for index, link in enumerate(step.chain):
        yield from moments(link, (*(supposed or ()), *step.chain[:index]), ends=index + 1 == len(step.chain))
    yield Moment(step, supposed, ends and marks_of(step) == NOTHING)
