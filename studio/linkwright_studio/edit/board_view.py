"""What the board shows in Edit: the draft with a solver's marks, a reason on pointing, and previews."""

from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from linkwright.boards import Cell, Edge
from linkwright.design import Candidate
from linkwright.genres import genre_named, lattice_of
from linkwright.model import EMPTY
from linkwright.play import Position, Step
from linkwright.solving import Verdict
from linkwright_studio.edit import wording
from linkwright_studio.edit.candidates import BoardCandidates
from linkwright_studio.edit.completion import Completion, slots_of
from linkwright_studio.edit.miniatures import Miniature, miniature_at, paint_miniatures
from linkwright_studio.edit.scenes import annotated, deduced, doubt_stroke, report_scene, shows_doubt, trouble
from linkwright_studio.edit.solver_view import Seen, SolverView, level_of
from linkwright_studio.edit.symmetry import with_partner_slots
from linkwright_studio.gallery import Offer
from linkwright_studio.painting import BoardPainter, Scene, Stroke, faded
from linkwright_studio.reporting import Report
from linkwright_studio.shell import Pointer, Studio, nearest_edge
from linkwright_studio.shell.widgets import sentence

POINTING_REACH = 0.24
"""How near to a mark's middle the pointer must be, in cells."""
STALE_MS = 300
"""The marks from before an edit stay this long at most."""


class BoardView(QObject):
    changed = Signal()

    def __init__(self, studio: Studio, completion: Completion) -> None:
        super().__init__(studio)
        self._studio, self._document, self._completion = studio, studio.document, completion
        self.report = Report()
        self.solver, self._previewer, self.candidates = (
            SolverView(self),
            SolverView(self),
            BoardCandidates(self),
        )
        self.shows_solution, self.shows_reasoning, self.shows_holes = False, True, False
        self.worked_on = False
        """Until the setter has changed it, a unique puzzle keeps its solution hidden."""
        self._offer: Offer | None = None
        self._previewed: tuple[Cell, Candidate] | None = None
        self._miniature: Miniature | None = None
        self._reason: Step | None = None
        self._asked_why, self._knows_unique = 0, False
        self._stale = QTimer(self, singleShot=True, interval=STALE_MS)
        for signal in (
            self.solver.changed,
            self._previewer.changed,
            self.candidates.changed,
            self._stale.timeout,
        ):
            signal.connect(self.changed)
        completion.changed.connect(lambda: self._preview_offer(None))
        completion.gallery.pointed.connect(self._preview_offer)
        completion.gallery.picked.connect(lambda: self._preview_offer(None))

    @property
    def seen(self) -> Seen | None:
        """The solver's marks on the puzzle as it is now."""
        seen = self.solver.seen
        return seen if seen is not None and not self.solver.worker.busy else None

    @property
    def reasons_shown(self) -> bool:
        known_open = (
            self.report.verdict in (Verdict.MULTIPLE, Verdict.NONE) or self.report.unfinished is not None
        )
        plain = self._studio.analysis.page is not None or self._solution_shown
        plain |= self._mending and any(self.candidates.found.values())
        return self.shows_reasoning and (self.worked_on or known_open) and not plain

    def look_again(self) -> None:
        """After any change of the puzzle, or of how it is set."""
        self._offer = self._previewed = self._miniature = None
        self._previewer.forget()
        self._say(None)
        self._stale.start()
        self._knows_unique = self._studio.analysis.report.verdict is Verdict.UNIQUE
        self.solver.look_at(self._document.puzzle, self._document.setting, self._knows_unique)

    def adopt(self, report: Report) -> None:
        self.report = report
        if report.verdict is Verdict.UNIQUE and not self._knows_unique:
            self._knows_unique = True
            self._stale.start()
            self.solver.look_at(self._document.puzzle, self._document.setting, unique=True)

    def rest(self) -> None:
        self.solver.forget()
        self._previewer.forget()
        self.candidates.ask(None)
        self._say(None)

    def scene(self) -> Scene:
        if self._offer is not None:
            return Scene.solved(self._offer.puzzle, self._offer.solution or ())
        puzzle, theme, setting = self._document.puzzle, self._studio.theme, self._document.setting
        seen = self.solver.seen
        if seen and (seen.puzzle.board is not puzzle.board or not (self.seen or self._stale.isActive())):
            seen = None
        scene = annotated(self._marked(seen), setting, seen or Seen(puzzle), theme)
        extras, found, mending = list(scene.extras), self.candidates.found, self._mending
        if (failure := self._completion.failure) is not None and self._completion.is_near_miss:
            extras.append(trouble(failure.cells, failure.slots, theme))
        if found and (self._previewed is None or self._miniature is not None):
            extras.append(lambda board: paint_miniatures(board, found, mending))
        return replace(scene, holes=self.shows_holes, extras=tuple(extras))

    def summary(self) -> str:
        """What the board shows, unless the verdict says it all."""
        puzzle, report, seen, found = self._document.puzzle, self.report, self.solver.seen, self.candidates
        if told := self._completion.summary():
            return told
        if report.unfinished and any(found.found.values()):
            return (
                f"{sentence(report.remark)} Small numbers show where one may go; green ones make it unique."
            )
        if self._mending and found.finished:
            some = any(each.verdict is not Verdict.UNKNOWN for cell in found.found.values() for each in cell)
            return (
                "Each small clue is one change that mends it. Green ones make it unique."
                if some
                else "No single change mends it. It takes several."
            )
        if seen is not None and seen.crowded:
            return "A region has more than one number: they are tinted."
        if puzzle.stray_borders:
            return "An amber border has the same region on both sides, so it counts for nothing."
        open_or_unique = report.verdict in (Verdict.MULTIPLE, Verdict.UNIQUE)
        if not (
            self.reasons_shown
            and open_or_unique
            and seen
            and seen.deduction
            and (puzzle.regions or puzzle.tokens())
        ):
            return ""
        edges = max(1, len(lattice_of(seen.puzzle).edges))
        share = 1 - seen.deduction.open_edges / edges if seen.marks != Position() else 0
        level = level_of(self._document.setting)
        return wording.progress(level, share, report, len(slots_of(puzzle)), shows_doubt(puzzle, report))

    def _marked(self, seen: Seen | None) -> Scene:
        puzzle, theme, report = self._document.puzzle, self._studio.theme, self.report
        analysis = self._studio.analysis
        if self._previewed is not None and (preview := self._previewer.seen) is not None:
            candidate = self._previewed[1]
            sure = candidate.solution if candidate.verdict is Verdict.UNIQUE else None
            scene = Scene(puzzle if self._miniature else preview.puzzle, sure or ())
            return deduced(scene, preview.marks, theme)
        if self._solution_shown:
            return Scene.solved(puzzle, report.solutions[0])
        if analysis.page is not None and analysis.solution is not None:
            doubt = doubt_stroke(puzzle, report, theme)
            return replace(Scene.solved(puzzle, analysis.solution, wash=False), strokes=(doubt,))
        scene = report_scene(puzzle, report, theme)
        if not self.reasons_shown:
            return scene
        if report.verdict is Verdict.UNIQUE:
            scene = replace(scene, lines=report.solutions[0])
        return deduced(scene, (seen or Seen(puzzle)).marks, theme)

    @property
    def _solution_shown(self) -> bool:
        return self.shows_solution and self.report.verdict is Verdict.UNIQUE

    @property
    def _mending(self) -> bool:
        return self.report.verdict is Verdict.NONE

    def preview(self, cell: Cell, candidate: Candidate | None) -> None:
        previewed = None if candidate is None else (cell, candidate)
        if previewed != self._previewed:
            self._previewed = previewed
            if candidate is None:
                self._previewer.forget()
                self.changed.emit()
            else:
                placed = candidate.placed(self._document.puzzle, cell)
                self._previewer.look_at(placed, self._document.setting, candidate.verdict is Verdict.UNIQUE)

    def _preview_offer(self, offer: Offer | None) -> None:
        self._offer = offer
        self.changed.emit()

    def place(self, cell: Cell, candidate: Candidate) -> None:
        puzzle = self._document.puzzle
        placed = candidate.placed(puzzle, cell)
        changes = {each: placed[each] for each in puzzle.board.cells if placed[each] != puzzle[each]}
        if (
            genre_named(puzzle.genre).slot is not None
        ):  # a partner clue would undo what the candidate promises
            changes = with_partner_slots(puzzle, self._document.setting.symmetry, changes)
        self._document.edit(
            puzzle.with_tokens(changes), "Erase Clue" if candidate.token == EMPTY else "Place Clue"
        )
        self._studio.canvas.setFocus()

    def click(self, pointer: Pointer) -> bool:
        """Whether the click was on a miniature, which is then placed."""
        if (hit := self._miniature_at(pointer)) is not None and not pointer.right:
            self.place(hit.cell, hit.candidate)
            return True
        return False

    def point(self, pointer: Pointer | None) -> None:
        hit = pointer and self._miniature_at(pointer)
        if hit != self._miniature:
            self._miniature = hit
            self.preview(hit.cell if hit else (0, 0), hit and hit.candidate)
        if hit is not None:
            self._say(None, wording.candidate_sentence(hit.cell, hit.candidate))
        elif pointer is None or not self._has_marks:
            self._say(None)
        else:
            self._explain(nearest_edge(self._document.puzzle, pointer.position, POINTING_REACH), pointer.cell)

    def explain_at_cursor(self) -> None:
        """Each call tells of the next mark around the cursor's cell."""
        puzzle, cell, seen = self._document.puzzle, self._studio.canvas.cursor_cell, self.seen
        if seen is None or not self._has_marks or cell not in puzzle.board:
            self._say(None, "No marks are shown.")
            return
        lattice, on_corners = lattice_of(puzzle), genre_named(puzzle.genre).on_corners
        around = (
            lattice.edges[e] for e in (puzzle.board.sides[cell] if on_corners else lattice.edges_at(cell))
        )
        marked = [edge for edge in around if edge in seen.marks.lines or edge in seen.marks.crosses]
        self._asked_why += 1
        if marked:
            self._explain(marked[self._asked_why % len(marked)], cell)
        else:
            self._say(None, "Nothing has been deduced around this cell.")

    @property
    def _has_marks(self) -> bool:
        return self.reasons_shown and self.seen is not None and self.seen.deduction is not None

    def _explain(self, edge: Edge | None, cell: Cell | None) -> None:
        seen, scene = self.seen, self._studio.canvas.scene
        assert seen is not None and seen.deduction is not None
        if edge and (edge in seen.marks.lines or edge in seen.marks.crosses):
            step = seen.deduction.reason(edge)
        elif edge is not None and any(edge in stroke.edges for stroke in scene.strokes[-1:]):
            self._say(None, wording.beyond(level_of(self._document.setting)))
            return
        else:
            step = (
                seen.deduction.reason(cell)
                if cell and (cell in scene.shaded or cell in scene.dotted)
                else None
            )
        self._say(step, "" if step is None else step.text)

    def _miniature_at(self, pointer: Pointer) -> Miniature | None:
        return miniature_at(self._document.puzzle, self.candidates.found, self._mending, pointer.position)

    def _say(self, reason: Step | None, text: str = "") -> None:
        self._studio.canvas.remark(text)
        if reason != self._reason:
            self._reason = reason
            self._studio.canvas.update()

    def paint(self, board: BoardPainter) -> None:
        """What is pointed at, over the scene."""
        theme, puzzle = board.theme, board.puzzle
        if (step := self._reason) is not None:
            board.fill(step.reasons.cells, faded(theme.doubt, 0.2))
            board.stroke(Stroke(step.reasons.edges, faded(theme.doubt, 0.35), 0.3))
            board.ring(map(lattice_of(puzzle).place, step.reasons.points), theme.doubt, 0.17)
            board.stroke(Stroke(step.lines | step.crosses, faded(theme.accent, 0.25), 0.3))
        if (hit := self._miniature) is not None:
            board.ring([hit.place], theme.accent, hit.side * 0.6)
            if hit.candidate.partner is not None:
                board.ring([puzzle.board.tiling.centre(hit.candidate.partner)], theme.accent, 0.3)
