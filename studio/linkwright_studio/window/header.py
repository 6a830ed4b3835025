"""The strip under the menus: history on the left, the modes in the middle, and ways out on the right."""

from PySide6.QtWidgets import QFrame

from linkwright_studio.shell import Studio
from linkwright_studio.shell.widgets import Segments, frame, row
from linkwright_studio.window.commands import Commands


class Header(QFrame):
    def __init__(self, studio: Studio, commands: Commands) -> None:
        super().__init__()
        self.setObjectName("header")
        button, c = studio.icon_button, commands
        left = row(spacing=2)
        groups = (
            {"sidebar": c.sidebar},
            {"new": c.new, "open": c.open, "save": c.save},
            {"undo": c.undo, "redo": c.redo},
        )
        for group in groups:
            for name, each in group.items():
                left.addWidget(button(name, each))
            left.addSpacing(12)
        left.addStretch(1)
        self.modes = Segments([each.iconText() for each in c.modes])
        for choice, each in zip(self.modes.buttons, c.modes, strict=True):
            choice.setToolTip(each.toolTip())
            each.toggled.connect(choice.setChecked)
        self.modes.chosen.connect(lambda index: c.modes[index].trigger())
        named = {"generate": c.generate, "link": c.copy_link, "sheet": c.sheets}
        for each in named.values():
            each.setIconText(each.iconText().rstrip("\u2026"))
        right = row(None, *(button(name, each, with_text=True) for name, each in named.items()), spacing=2)
        layout = row(frame(left), self.modes, frame(right))
        layout.setStretch(0, 1)
        layout.setStretch(2, 1)
        layout.setContentsMargins(8, 2, 8, 7)
        self.setLayout(layout)
