"""The files that were opened or saved lately."""

from pathlib import Path

from PySide6.QtCore import QSettings

KEPT = 9


class RecentFiles:
    def __init__(self, settings: QSettings) -> None:
        self._settings = settings

    @property
    def paths(self) -> list[Path]:
        names = self._settings.value("recent", [], list)
        return [Path(str(name)) for name in names] if isinstance(names, list) else []

    def remember(self, path: Path) -> None:
        newest_first = dict.fromkeys([path.absolute(), *self.paths])
        self._settings.setValue("recent", list(map(str, newest_first))[:KEPT])

    def clear(self) -> None:
        self._settings.remove("recent")
