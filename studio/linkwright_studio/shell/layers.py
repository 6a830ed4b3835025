"""Builds the picture of a position: the marks, then what is lit and what is in another ink."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from linkwright.boards import Cell
from linkwright.genres import genre_named, lattice_of
from linkwright.model import Puzzle
from linkwright.play import Level, Places, Position
from linkwright_studio.painting import BoardPainter, Scene, Stroke, Theme, faded, has_pairs, mixed
from linkwright_studio.shell import Studio, Tool
from linkwright_studio.shell.tool import edge_middle

HALO = 0.36
HEAT_SHADES = 8


def tentative_colour(theme: Theme) -> str:
    """The violet of trials and suppositions."""
    return theme.link(7)


def level_colour(level: Level, theme: Theme) -> str:
    return (theme.good, theme.accent, theme.doubt, theme.fault)[level.rank]


class Layers:
    def __init__(self, scene: Scene, theme: Theme) -> None:
        self.scene, self.theme = scene, theme
        self._genre = genre_named(scene.puzzle.genre)
        self._overlays: list[Callable[[BoardPainter], object]] = []

    @classmethod
    def of(cls, puzzle: Puzzle, marks: Position, theme: Theme, dimmed: Collection[Cell] = ()) -> "Layers":
        scene = Scene(puzzle, marks.lines, marks.crosses, dimmed=dimmed)
        if not genre_named(puzzle.genre).on_corners:
            dotted = marks.unshaded.difference(*marks.lines)
            return cls(replace(scene, shaded=marks.shaded, dotted=dotted), theme)
        layers = cls(scene, theme)
        layers.tint(marks.shaded, faded(theme.line, 0.24))
        layers.tint(marks.unshaded, faded(theme.muted, 0.16))
        layers._overlays.append(lambda board: board.frame(marks.unshaded, theme.grid, 0.025, inset=0.17))
        return layers

    @classmethod
    def finished(cls, puzzle: Puzzle, marks: Position, theme: Theme) -> "Layers":
        """The solution alone, without the notes that led to it."""
        layers = cls(Scene.solved(puzzle, marks.lines), theme)
        if not layers._has_coloured_lines():
            layers.ink(Position(marks.lines), theme.good)
            layers.tint(layers.scene.inside, mixed(theme.paper, theme.good, 0.13))
        return layers

    def heat(self, strengths: Mapping[Cell, float]) -> None:
        """Strengths run from 0 to 1. They are rounded to a few shades, which are quicker to paint."""
        theme = self.theme
        shades = [mixed(theme.paper, theme.fault, 0.6 * i / HEAT_SHADES) for i in range(HEAT_SHADES + 1)]
        tints = {cell: shades[round(strength * HEAT_SHADES)] for cell, strength in strengths.items()}
        self.scene = replace(self.scene, tints=tints, inside=())

    def tint(self, cells: Collection[Cell], colour: str) -> None:
        if cells:
            self.scene = replace(self.scene, tints={**self.scene.tints, **dict.fromkeys(cells, colour)})

    def light(self, places: Places, colour: str, ring: float = 0.19) -> None:
        """A glow behind the places. Their clues are no longer dimmed."""
        self.tint(places.cells, faded(colour, 0.26))
        self.scene = replace(self.scene, dimmed=frozenset(self.scene.dimmed) - places.cells)
        self._stroke(Stroke(places.edges, faded(colour, 0.36), HALO, under=True))
        crosses = places.edges.intersection(self.scene.crosses)
        self._overlays.append(lambda board: board.crosses(crosses, self.theme.ink))
        dots = list(map(lattice_of(self.scene.puzzle).place, places.points))
        self._overlays.append(lambda board: board.ring(dots, colour, ring))

    def blame(self, *faults: Places) -> None:
        """Marks broken rules."""
        places = Places(
            frozenset().union(*(fault.cells for fault in faults)),
            frozenset().union(*(fault.points for fault in faults)),
            frozenset().union(*(fault.edges for fault in faults)),
        )
        clues = places.cells.intersection(self.scene.puzzle.tokens())
        self.scene = replace(self.scene, faulty=clues.union(self.scene.faulty))
        self.light(replace(places, cells=places.cells - clues), self.theme.fault)

    def ink(self, marks: Position, colour: str, *, dashed: bool = False) -> None:
        """Marks in a colour of their own. Dashed ones are only supposed."""
        if dashed:
            self._stroke(Stroke(marks.lines, colour, 0.1, dashed=True))
        elif self._has_coloured_lines():
            self._stroke(Stroke(marks.lines, faded(colour, 0.4), HALO, under=True))
        else:
            self._stroke(Stroke(marks.lines, colour, 0.135 if self._genre.on_corners else 0.165))
        self.scene = replace(self.scene, crosses=frozenset(self.scene.crosses) - marks.crosses)
        self._overlays.append(lambda board: board.crosses(marks.crosses, colour, 0.11))
        if self._genre.on_corners:
            self._overlays.append(lambda board: board.frame(marks.shaded | marks.unshaded, colour, 0.025))
            return
        self.tint(marks.shaded, faded(colour, 0.55) if dashed else mixed(self.theme.shade, colour, 0.7))
        bare = marks.unshaded.difference(*marks.lines, *self.scene.lines) if marks.unshaded else ()
        centres = list(map(self.scene.puzzle.board.tiling.centre, bare))
        self._overlays.append(lambda board: board.ring(centres, colour, 0.09))

    def paint(self, board: BoardPainter) -> None:
        for overlay in self._overlays:
            overlay(board)

    def _has_coloured_lines(self) -> bool:
        return has_pairs(self.scene.puzzle)

    def _stroke(self, stroke: Stroke) -> None:
        if stroke.edges:
            self.scene = replace(self.scene, strokes=(*self.scene.strokes, stroke))


class LayeredTool(Tool):
    """A tool that paints the part of the layers which a scene cannot hold."""

    def __init__(self) -> None:
        self.layers: Layers | None = None

    def show(self, studio: Studio, layers: Layers) -> None:
        self.layers = layers
        studio.canvas.show_scene(layers.scene)

    def paint(self, board: BoardPainter) -> None:
        if self.layers is not None:
            self.layers.paint(board)


def reveal(studio: Studio, places: Places) -> None:
    """Scrolls a zoomed board to the places."""
    puzzle = studio.document.puzzle
    lattice = lattice_of(puzzle)
    if places.cells:
        studio.canvas.reveal(puzzle.board.tiling.centre(min(places.cells)))
    elif places.points:
        studio.canvas.reveal(lattice.place(min(places.points)))
    elif places.edges:
        studio.canvas.reveal(edge_middle(lattice, min(places.edges)))
