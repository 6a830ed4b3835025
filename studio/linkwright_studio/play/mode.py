"""Solving the current puzzle by hand."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QAction

from linkwright.genres import genre_named
from linkwright_studio.painting import Scene
from linkwright_studio.play.clock import clock_text
from linkwright_studio.play.game import Game
from linkwright_studio.play.hints import Hints, Stage
from linkwright_studio.play.pencil import Pen, Pencil, can_shade
from linkwright_studio.play.rule_checker import RuleChecker
from linkwright_studio.play.scoreboard import Scoreboard
from linkwright_studio.shell import Mode, Pointer, Studio, Tool, substance
from linkwright_studio.shell.controls import action_button, switch, switch_box
from linkwright_studio.shell.layers import Layers, tentative_colour
from linkwright_studio.shell.widgets import Segments, action, column, frame, label, row, section

PEN_TIPS = ("Draw lines (1)", "Cross out edges (2)", "Shade cells (3)")


class Curtain(Tool):
    """Stands in for the pencil while the game is paused."""

    help = "Paused. Click the board or press P to go on."

    def __init__(self, lift: Callable[[], object]) -> None:
        self._lift = lift

    def release(self, pointer: Pointer) -> None:
        self._lift()


class PlayMode(Mode):
    title = "Play"

    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        self._document = studio.document
        self.game = game = Game(self._document.puzzle, self)
        self.undo_stack = game.undo_stack
        self.rule_checker, self.hints = RuleChecker(game), Hints(studio, game)
        self.paused = False
        self._version: Hashable = None
        self._times: dict[Hashable, float] = {}
        """The clocks of puzzles that were left, which may have run on since their last saved move."""
        self._pencil = Pencil(game, Pen.LINES, studio.canvas.cursor_pointer)
        self._make_actions()
        self._make_panel()
        game.changed.connect(self._marks_changed)
        self.rule_checker.changed.connect(self._settle)
        self.hints.changed.connect(self._settle)
        self._document.changed.connect(self._follow_document)
        studio.analysis.changed.connect(self._show_panel)

    def _make_actions(self) -> None:
        game, settings = self.game, self.studio.settings
        self._hint = action(self, "&Hint", self.hints.advance, "H")
        self._trial = action(
            self, "Start &Trial", game.begin_trial, "T", "Try marks that you can take back at once"
        )
        self._keep = action(self, "&Keep Trial", game.keep_trial, "K", "Keep the marks of this trial")
        self._roll_back = action(
            self, "&Roll Back Trial", game.roll_back_trial, "R", "Erase the marks of this trial"
        )
        self._pause = action(
            self, "&Pause", partial(self._set_paused, True), "P", "Stop the clock and hide the board"
        )
        self._resume = action(self, "Resu&me", partial(self._set_paused, False), "P")
        self._restart = action(
            self, "Start &Again", game.restart, "Ctrl+Shift+Backspace", "Clear the marks and the clock"
        )
        self._pens = [
            action(self, f"Draw &{pen.value}", partial(self._choose_pen, index), str(index + 1))
            for index, pen in enumerate(Pen)
        ]
        self._dim = switch(self, settings, "play/dim", "&Dim satisfied clues", self.refresh, "D")
        self._blame = switch(self, settings, "play/faults", "Mark &broken rules", self.refresh, "B")
        trials = [self._trial, self._keep, self._roll_back]
        timing = [self._pause, self._resume, self._restart]
        self.actions = [
            self._hint,
            *self.hints.actions,
            *self._pens,
            *trials,
            *timing,
            self._dim,
            self._blame,
        ]

    def _make_panel(self) -> None:
        self.scoreboard = Scoreboard(self.studio, self.game, self.rule_checker, self._pause, self._resume)
        self.pens = Segments([pen.value for pen in Pen], PEN_TIPS)
        self.pens.chosen.connect(self._choose_pen)
        self._trial_button = action_button(self._trial, "Start Trial")
        keep = action_button(self._keep, "Keep", hiding=True)
        roll_back = action_button(self._roll_back, "Roll Back", hiding=True)
        self._trial_note, self._rules = label("", "small"), label("", "small")
        trial = row(self._trial_button, keep, roll_back)
        self._tools = frame(column(self.pens, trial, self._trial_note, self.hints.button, self.hints.widget))
        aids = column(switch_box(self._dim), switch_box(self._blame), spacing=0)
        restart = action_button(self._restart, "Start Again")
        self._rules_section = rules = section("Rules", self._rules)
        self.panel.setLayout(column(self.scoreboard, self._tools, None, rules, aids, restart, spacing=14))

    def enter(self) -> None:
        self.paused = False
        self._follow_document()
        self._choose_pen(self.pens.index)
        self._run_clock()

    def leave(self) -> None:
        self.hints.dismiss()
        self._run_clock()
        self.flush()

    def flush(self) -> None:
        unseen = not self.game.started and self._document.progress is None
        reviewed = self.rule_checker.review is not None
        if self._version == self._current_version() and reviewed and not unseen:
            self._document.set_progress(self.game.progress(self.rule_checker.solved))

    def refresh(self) -> None:
        if not self.active:
            return
        self._show_panel()
        if self.paused:
            self.studio.canvas.show_scene(
                Scene(replace(self.game.puzzle.cleared(), regions=(), stray_borders=frozenset()))
            )
        else:
            self._pencil.show(self.studio, self._layers())

    def _layers(self) -> Layers:
        game, review, theme = self.game, self.rule_checker.review, self.studio.theme
        if self.rule_checker.solved and game.sketch is None:
            return Layers.finished(game.puzzle, game.marks, theme)
        dimmed = review.satisfied if review is not None and self._dim.isChecked() else ()
        layers = Layers.of(game.puzzle, game.shown, theme, dimmed)
        if self.hints.stage is not Stage.MISTAKE:
            layers.ink(game.on_trial, tentative_colour(theme))
        if review is not None and self._blame.isChecked() and self.hints.stage is Stage.NONE:
            layers.blame(*(fault.places for fault in review.faults))
        self.hints.draw(layers)
        return layers

    def _show_panel(self) -> None:
        if not self.active:
            return
        game, depth = self.game, len(self.game.trials)
        playing = not (self.paused or self.rule_checker.solved or self.rule_checker.obstacle)
        enabled: dict[QAction, bool] = {
            self._hint: playing,
            self._trial: playing,
            self._keep: playing and depth > 0,
            self._roll_back: playing and depth > 0,
            self._pause: playing and game.started,
            self._resume: self.paused,
            self._restart: game.started and not self.paused,
        }
        for each, on in enabled.items():
            each.setEnabled(on)
        self._tools.setEnabled(playing)
        self._tools.setHidden(self.rule_checker.solved)
        self._trial_button.setText("Go Deeper" if depth else "Start Trial")
        within = f", {depth} deep" if depth > 1 else ""
        self._trial_note.setText(f"On trial{within}: new marks are violet.")
        self._trial_note.setVisible(depth > 0)
        self._rules_section.setVisible(self.hints.stage is Stage.NONE)  # a hint needs the room
        self.scoreboard.show_state(self.paused, self._blame.isChecked())

    def _current_version(self) -> Hashable:
        return self._document.item.key, substance(self._document.puzzle)

    def _follow_document(self) -> None:
        if self.active and self._version != self._current_version():
            self._load()
        self._show_panel()

    def _load(self) -> None:
        game, puzzle = self.game, self._document.puzzle
        self._pencil.abandon()
        self._times[self._version] = game.clock.seconds
        self._version, self.paused = self._current_version(), False
        self.rule_checker.forget()
        game.load(puzzle, self._document.progress)
        game.clock.set(self._times.get(self._version, game.clock.seconds))
        self.hints.dismiss()
        self.rule_checker.follow()
        self._rules.setText(genre_named(puzzle.genre).rules_text(puzzle.rules))
        shades = can_shade(puzzle.genre)
        self._pens[-1].setEnabled(shades)
        self.pens.buttons[-1].setVisible(shades)
        self._choose_pen(self.pens.index if shades or list(Pen)[self.pens.index] is not Pen.SHADING else 0)

    def _choose_pen(self, index: int) -> None:
        self.pens.index, canvas = index, self.studio.canvas
        self._pencil = Pencil(self.game, list(Pen)[index], canvas.cursor_pointer)
        canvas.set_tool(Curtain(self._resume.trigger) if self.paused else self._pencil)
        self.refresh()

    def _set_paused(self, paused: bool) -> None:
        self.paused = paused
        self._choose_pen(self.pens.index)
        self._run_clock()
        self.flush()

    def _marks_changed(self) -> None:
        if self.paused:  # an undo
            self._set_paused(False)
        self.rule_checker.follow()
        self.hints.follow()
        self._settle()

    def _settle(self) -> None:
        if self.rule_checker.solved and self.game.sketch is None:
            if self.game.clock.running:
                self.game.clock.run(False)
                self.studio.notify(f"Solved in {clock_text(self.game.clock.seconds)}.")
            self.hints.dismiss()
        self._run_clock()
        if self.game.sketch is None:
            self.flush()
        self.refresh()

    def _run_clock(self) -> None:
        unsolved = self.rule_checker.review is not None and not self.rule_checker.solved
        self.game.clock.run(self.active and not self.paused and self.game.started and unsolved)
