"""A step told one sentence at a time: its notes, its chain, then what it decides."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from linkwright.play import Step
from linkwright_studio.shell.layers import Layers, tentative_colour
from linkwright_studio.shell.marks import NOTHING, marks_of, places_of, without

PLAIN_EFFORT = 1.0


class Caption(NamedTuple):
    step: Step
    """The step, note or link of a chain that is being told."""
    noted: tuple[Step, ...] = ()
    """The true remarks that have led up to it."""
    supposed: tuple[Step, ...] | None = None
    """Within a chain, the links before this one."""
    contradiction: bool = False

    def draw(self, layers: Layers, *, withhold: bool = False) -> None:
        """Lights the reasons and the marks decided. To `withhold` those is to show only where they go."""
        theme, step = layers.theme, self.step
        violet, decided = tentative_colour(theme), without(marks_of(step), marks_of(*self.noted))
        if self.contradiction:
            layers.blame(step.reasons)
        else:
            layers.light(step.reasons, theme.doubt)
        layers.ink(marks_of(*self.noted), theme.good)
        if self.supposed is not None:
            layers.ink(marks_of(*self.supposed, step), violet, dashed=True)
            layers.light(places_of(decided), violet)
            return
        refuted = marks_of(*step.chain[:1])
        layers.ink(without(marks_of(*step.chain), refuted), violet, dashed=True)
        layers.light(places_of(without(decided, marks_of(*step.follow_ups))), theme.good)
        if not withhold:
            layers.ink(decided, theme.good)


def unfolded(step: Step) -> tuple[Step, ...]:
    """The idea by itself, and then each routine step that comes of it."""
    routine = step.follow_ups
    effort = max(0.0, step.effort - sum(each.effort for each in routine))
    return replace(
        step, follow_ups=(), effort=effort, **vars(without(marks_of(step), marks_of(*routine)))
    ), *routine


def _goes_without_saying(note: Step) -> bool:
    """A hint draws in the plain crosses that it rests on, and opens on its idea."""
    return bool(note.crosses) and not (note.lines or note.shaded or note.notes) and note.effort < PLAIN_EFFORT


def captions(step: Step, before: Caption | None = None) -> Iterator[Caption]:
    """`before` says what has been noted and supposed when the step begins."""
    at = before or Caption(step)
    for note in step.notes:
        if not _goes_without_saying(note):
            yield from captions(note, at._replace(contradiction=False))
        if at.supposed is None:
            at = at._replace(noted=(*at.noted, note))
        else:
            at = at._replace(supposed=(*at.supposed, note))
    for index, link in enumerate(step.chain):
        supposed = (*(at.supposed or ()), *step.chain[:index])
        ends = index + 1 == len(step.chain) and marks_of(link) == NOTHING
        yield from captions(link, Caption(link, at.noted, supposed, ends))
    yield at._replace(step=step)
