"""The Design mode: one page for each task, over one gallery."""

from dataclasses import replace
from functools import partial

from linkwright.design import Remedy, remedy_for
from linkwright.genres import genre_named
from linkwright_studio.design.improve_page import ImprovePage
from linkwright_studio.design.instances_page import InstancesPage
from linkwright_studio.design.message_dialog import MessageDialog
from linkwright_studio.design.page import Page
from linkwright_studio.design.regions_page import RegionsPage
from linkwright_studio.design.sketch_bar import SketchBar
from linkwright_studio.design.sketching import design_of
from linkwright_studio.design.solution_page import SolutionPage
from linkwright_studio.gallery import Gallery, Offer
from linkwright_studio.shell import Mode, Studio
from linkwright_studio.shell.widgets import Segments, action, button, column

TASKS = {
    "Draw": "Draw a solution and choose among its puzzles",
    "Improve": "Trim this puzzle, or add the fewest clues that keep a solution of your choice",
    "All Puzzles": "Browse every puzzle that this board has",
}
DRAW, ALL_PUZZLES = 0, 2
REGION_CHOICES = {
    "Propose Regions": "Get regions that make your loop the only solution",
    "Keep My Regions": "Draw a loop that fits the puzzle's regions, and choose its clues",
}
PROPOSE, KEEP = range(2)


class DesignMode(Mode):
    title = "Design"

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self.drawer = self.gallery = gallery = Gallery(studio)
        self.bar = bar = SketchBar(studio)
        self.drawing, self.regions = SolutionPage(studio, gallery, bar), RegionsPage(studio, gallery, bar)
        self.improving = ImprovePage(studio)
        self.region_choice = Segments(list(REGION_CHOICES), list(REGION_CHOICES.values()))
        self.region_choice.chosen.connect(self._follow)
        self._seen: object = None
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
        self.actions = [*self._task_actions, bar.cycle, bar.take, bar.clear]
        self.actions += gallery.visit, gallery.back, gallery.forward, gallery.keep
        self.actions += self.improving.back, self.improving.forward, message
        self._message = button("Secret Message…", message.trigger, tip)
        self.panel.setLayout(
            column(
                self.tasks,
                bar,
                self.region_choice,
                self.regions,
                *self._pages,
                None,
                self._message,
                spacing=10,
            )
        )
        for page in (*self._pages, self.regions):
            page.hide()
            page.changed.connect(self.refresh)
        for each in (bar.cycle, bar.take, bar.clear):
            each.triggered.connect(partial(self._turn_to, DRAW))
        gallery.order_changed.connect(self._reorder)
        gallery.picked.connect(self._pick)
        self.improving.regions_wanted.connect(self._propose_regions)
        studio.document.puzzle_changed.connect(self._follow)
        studio.document.design_changed.connect(self._follow)

    def enter(self) -> None:
        self._seen = None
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
        item, drawing = self.studio.document.item, self.tasks.index == DRAW
        if self._seen != (seen := (item.key, item.puzzle.genre)):
            self._seen = seen
            self.region_choice.index = KEEP if item.puzzle.borders else PROPOSE
        choosing = drawing and genre_named(item.puzzle.genre).has_regions
        self.bar.setVisible(drawing)
        self.region_choice.setVisible(choosing)
        proposing = choosing and self.region_choice.index == PROPOSE
        self._activate(page := self.regions if proposing else self._pages[self.tasks.index])
        page.follow()

    def _activate(self, page: Page | None) -> None:
        if page is self.page:
            return
        before, self.page = self.page, page
        if before is not None:
            before.active = False
            before.rest()
            self.bar.rest()
            before.hide()
        self.gallery.show_source(None)
        for each in (self.improving.back, self.improving.forward):
            each.setEnabled(False)
        if page is not None:
            page.active = True
            page.show()
            self.gallery.setVisible(page is not self.improving)

    def _reorder(self) -> None:
        if self.page is not None:
            self.page.browse()

    def _pick(self, offer: Offer) -> None:
        document, design = self.studio.document, self.studio.document.design
        if offer.solution is not None:
            design = replace(design_of(self.studio), drawing=offer.solution)
        puzzle = replace(document.puzzle, grid=offer.puzzle.grid)
        if offer.puzzle.regions != puzzle.regions:
            puzzle = replace(puzzle, regions=offer.puzzle.regions, stray_borders=frozenset())
        document.set_design(design, "Pick Puzzle", puzzle=puzzle)

    def _propose_regions(self) -> None:
        self.region_choice.index = PROPOSE
        self.bar.take.trigger()

    def _open_message(self) -> None:
        MessageDialog(self.studio).open()
