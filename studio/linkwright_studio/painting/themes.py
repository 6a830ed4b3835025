"""Colours, as "#rrggbb" or "#aarrggbb".

The hues follow Okabe and Ito's palette for colour-blind readers, and no meaning rests on hue alone.
"""

from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtGui import QColor


@dataclass(frozen=True)
class Theme:
    paper: str
    ink: str
    muted: str
    """Crosses, dimmed clues and secondary text."""
    grid: str
    line: str
    inside: str
    shade: str
    accent: str
    good: str
    doubt: str
    fault: str
    links: tuple[str, ...] = ()
    """The colours of numbered lines, in turn. Without any they are drawn in `line`."""

    @property
    def white(self) -> str:
        """For clues that are white or black by the rules, whatever the paper."""
        return self.ink if self._dark else self.paper

    @property
    def black(self) -> str:
        return "#05070a" if self._dark else self.ink

    @property
    def grey(self) -> str:
        return mixed(self.white, self.black, 0.55 if self._dark else 0.25)

    @property
    def _dark(self) -> bool:
        return QColor(self.paper).lightnessF() < 0.5

    def link(self, number: int) -> str:
        return self.links[(number - 1) % len(self.links)] if self.links else self.line


@lru_cache(maxsize=1024)
def mixed(base: str, other: str, share: float) -> str:
    """The opaque colour that lies `share` of the way from one to the other."""
    start, end = QColor(base), QColor(other)
    channels = ((start.red(), end.red()), (start.green(), end.green()), (start.blue(), end.blue()))
    return "#" + "".join(f"{round(a + (b - a) * share):02x}" for a, b in channels)


def faded(colour: str, opacity: float) -> str:
    return f"#{round(255 * opacity):02x}{colour[-6:]}"


LIGHT = Theme(
    paper="#ffffff",
    ink="#1c2430",
    muted="#8a94a3",
    grid="#d5dae2",
    line="#1668b8",
    inside="#e6f0fa",
    shade="#4a5566",
    accent="#1668b8",
    good="#00805e",
    doubt="#e69f00",
    fault="#cc4400",
    links=(
        *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9"),
        *("#d55e00", "#5b4bb0", "#999933", "#882255", "#44aa99"),
    ),
)

DARK = Theme(
    paper="#1d222b",
    ink="#e9edf3",
    muted="#7d8898",
    grid="#39414f",
    line="#62b2f5",
    inside="#223247",
    shade="#8792a3",
    accent="#62b2f5",
    good="#3fcf9f",
    doubt="#f0b429",
    fault="#ff8552",
    links=(
        *("#4a9fe3", "#f0b429", "#2fc496", "#e08fbd", "#9fdcff"),
        *("#ff8552", "#a395f5", "#d6d45f", "#d9648a", "#7fd6c8"),
    ),
)

PRINT = Theme(
    paper="#ffffff",
    ink="#000000",
    muted="#777777",
    grid="#8c8c8c",
    line="#000000",
    inside="#dddddd",
    shade="#555555",
    accent="#000000",
    good="#000000",
    doubt="#999999",
    fault="#000000",
)
