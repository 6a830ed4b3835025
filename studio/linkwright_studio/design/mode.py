"""The Design mode: one page for each task, over one gallery."""

from dataclasses import replace
from functools import partial

from linkwright.design import Remedy, remedy_for
from linkwright_studio.design.browsing import BrowsingPage
from linkwright_studio.design.improve_page import ImprovePage
from linkwright_studio.design.instances_page import InstancesPage
from linkwright_studio.design.message_dialog import MessageDialog
from linkwright_studio.design.page import Page
from linkwright_studio.design.sketching import design_of
from linkwright_studio.design.solution_page import SolutionPage
from linkwright_studio.gallery import Gallery, Offer
from linkwright_studio.shell import Mode, Studio
from linkwright_studio.shell.widgets import Segments, action, button, column

TASKS = {
    "Draw": "Draw a solution and choose among its puzzles",
    "Improve": "Trim this puzzle, or make it unique",
    "All Puzzles": "Browse every puzzle that this board has",
}
DRAW, ALL_PUZZLES = 0, 2


class DesignMode(Mode):
    title = "Design"

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self.drawer = self.gallery = gallery = Gallery(studio)
        self.drawing, self.improving = SolutionPage(studio, gallery), ImprovePage(studio)
        self.instances = InstancesPage(studio, gallery)
        self._pages: tuple[Page, ...] = self.drawing, self.improving, self.instances
        self.page: Page | None = None
        self.tasks = Segments(list(TASKS), [f"{tip} (Alt+{n})" for n, tip in enumerate(TASKS.values(), 1)])
        self.tasks.chosen.connect(self._follow)
        self._task_actions = [
            action(self, name, partial(self._turn_to, index), f"Alt+{index + 1}")
            for index, name in enumerate(TASKS)
        ]
        tip = "Make a puzzle whose solution spells a word or draws a picture"
        message = action(self, "Secret M&essage…", self._open_message, "Ctrl+Shift+W", tip)
        bar = self.drawing.bar
        self.actions = [*self._task_actions, bar.cycle, bar.take, bar.clear]
        self.actions += gallery.visit, gallery.back, gallery.forward, gallery.keep
        self.actions += self.improving.back, self.improving.forward, message
        self._message = button("Secret Message…", message.trigger, tip)
        self.panel.setLayout(column(self.tasks, *self._pages, None, self._message, spacing=10))
        for page in self._pages:
            page.hide()
            page.changed.connect(self.refresh)
        for each in (bar.cycle, bar.take, bar.clear):
            each.triggered.connect(partial(self._turn_to, DRAW))
        gallery.order_changed.connect(self._reorder)
        gallery.picked.connect(self._pick)
        studio.document.puzzle_changed.connect(self._follow)
        studio.document.design_changed.connect(self._follow)

    def enter(self) -> None:
        self._follow()

    def leave(self) -> None:
        self._activate(None)

    def refresh(self) -> None:
        if self.page is not None:
            canvas = self.studio.canvas
            if (scene := self.page.scene()) != canvas.scene:
                canvas.show_scene(scene)
            canvas.set_tool(self.page.tool)

    def show_task(self, task: str) -> None:
        self._turn_to(list(TASKS).index(task))

    def _turn_to(self, task: int) -> None:
        self.tasks.index = task
        self.studio.canvas.setFocus()
        self._follow()

    def _follow(self) -> None:
        if not self.active:
            return
        listable = remedy_for(self.studio.document.puzzle.genre) is Remedy.PAIRS
        self.tasks.buttons[ALL_PUZZLES].setVisible(listable)
        self._task_actions[ALL_PUZZLES].setEnabled(listable)
        if self.tasks.index == ALL_PUZZLES and not listable:
            self.tasks.index = DRAW
        self._activate(page := self._pages[self.tasks.index])
        page.follow()

    def _activate(self, page: Page | None) -> None:
        if page is self.page:
            return
        before, self.page = self.page, page
        if before is not None:
            before.active = False
            before.rest()
            before.hide()
        self.gallery.show_source(None)
        for each in (self.improving.back, self.improving.forward):
            each.setEnabled(False)
        if page is not None:
            page.active = True
            page.show()
            self.gallery.setVisible(isinstance(page, BrowsingPage))

    def _reorder(self) -> None:
        if isinstance(self.page, BrowsingPage):
            self.page.browse()

    def _pick(self, offer: Offer) -> None:
        document, design = self.studio.document, self.studio.document.design
        if offer.solution is not None:
            design = replace(design_of(self.studio), drawing=offer.solution)
        document.set_design(design, "Pick Puzzle", puzzle=replace(document.puzzle, grid=offer.puzzle.grid))

    def _open_message(self) -> None:
        MessageDialog(self.studio).open()
