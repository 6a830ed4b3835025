"""The board in the middle of the window: it shows a scene, zooms, and hands input to a tool."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from linkwright.boards import Cell, Position, cell_name
from linkwright_studio.painting import BoardPainter, Scene, Theme, Viewport, extent, faded
from linkwright_studio.shell.backdrop import Backdrop, View
from linkwright_studio.shell.cursor import DIRECTIONS, Cursor
from linkwright_studio.shell.tool import Pointer, Tool

PADDING = 26
LARGEST_FITTED_CELL = 84
LARGEST_CELL = 220
ZOOM_STEP = 1.25
ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class Canvas(QWidget):
    tool_changed = Signal()
    resized = Signal()
    pointed = Signal(str)
    """The name of the cell under the pointer or the cursor, or nothing."""
    hovered = Signal(object)
    """The pointer, or None once it has left."""
    cursor_moved = Signal()

    def __init__(self, scene: Scene, theme: Theme) -> None:
        super().__init__()
        self.scene, self.theme, self.tool = scene, theme, Tool()
        self.overlay: Callable[[BoardPainter], object] | None = None
        """What the mode draws over the scene, whichever its tool."""
        self.intercept: Callable[[Pointer], bool] | None = None
        """Lets the mode take a click before its tool does."""
        self._cursor = Cursor(scene.puzzle)
        self._cursor_shown, self._remark = False, ""
        self._hovered: Cell | None = None
        self._held: Pointer | None = None
        self._held_by_keys = False
        self._panning_from: QPointF | None = None
        self._zoom, self._pan = 1.0, QPointF()
        self.backdrop = Backdrop(self)
        self.setAccessibleName("Board")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(240, 180)

    def show_scene(self, scene: Scene) -> None:
        if scene.puzzle.board.bounds != self.scene.puzzle.board.bounds:
            self.zoom_to_fit()
            self._hovered = None
            self.pointed.emit("")
        self.scene, self._cursor.puzzle = scene, scene.puzzle
        self.update()

    def set_theme(self, theme: Theme) -> None:
        self.theme = theme
        self.update()

    def set_tool(self, tool: Tool) -> None:
        if tool is not self.tool:
            self.let_go()
        self.tool, self._cursor.on_points = tool, tool.on_points
        self.tool_changed.emit()
        self.update()

    @property
    def cursor_cell(self) -> Cell:
        return self._cursor.cell

    @property
    def help(self) -> str:
        """For the line under the board."""
        return self._remark or self.tool.help

    def remark(self, text: str) -> None:
        """Stands in for the tool's help, until an empty one takes it away."""
        if text != self._remark:
            self._remark = text
            self.tool_changed.emit()

    def put_cursor(self, cell: Cell) -> None:
        """A cell past the rim is taken back to it."""
        self._cursor.put(self.scene.puzzle.board.tiling.centre(cell))
        self._cursor.put(self._cursor.position)
        self._cursor_shown = True
        self.reveal(self._cursor.position)
        self.cursor_moved.emit()

    def withdraw_cursor(self) -> None:
        """Back to the first cell, and out of sight until it is used."""
        self._cursor = Cursor(self.scene.puzzle)
        self._cursor.on_points = self.tool.on_points
        self._cursor_shown = False

    def cursor_pointer(self, right: bool = False) -> Pointer:
        return self._pointer(self._cursor.position, right)

    @property
    def viewport(self) -> Viewport:
        board = self.scene.puzzle.board
        scale = self._fitted_scale() * self._zoom
        size = extent(board) * scale
        spare_x = max(0.0, (size.width() - self.width()) / 2 + PADDING)
        spare_y = max(0.0, (size.height() - self.height()) / 2 + PADDING)
        self._pan = QPointF(
            min(max(self._pan.x(), -spare_x), spare_x), min(max(self._pan.y(), -spare_y), spare_y)
        )
        return Viewport.centred(
            board, QRectF(self.rect()).center() + self._pan, scale, 1 / self.devicePixelRatioF()
        )

    def _fitted_scale(self) -> float:
        size = extent(self.scene.puzzle.board)
        across, down = self.width() - 2 * PADDING, self.height() - 2 * PADDING
        return max(0.1, min(across / size.width(), down / size.height(), LARGEST_FITTED_CELL))

    def zoom_by(self, factor: float, about: QPointF | None = None) -> None:
        middle = QRectF(self.rect()).center()
        anchor = QPointF() if about is None else about - middle
        zoom = min(max(self._zoom * factor, 0.5), LARGEST_CELL / self._fitted_scale())
        self._pan = anchor + (self._pan - anchor) * (zoom / self._zoom)
        self._zoom = zoom
        self.update()

    def zoom_to_fit(self) -> None:
        self._zoom, self._pan = 1.0, QPointF()
        self.update()

    def reveal(self, position: Position) -> None:
        """Scrolls a zoomed board until this place is in view."""
        viewport = self.viewport
        point, room = viewport.point(position), viewport.scale
        x = min(max(point.x(), room), self.width() - room)
        y = min(max(point.y(), room), self.height() - room)
        self._pan += QPointF(x, y) - point
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        viewport = self.viewport
        with QPainter(self) as painter:
            self.backdrop.paint(painter, View(self.scene, self.theme, viewport, self.size()))
            with BoardPainter(painter, self.scene.puzzle, viewport, self.theme).drawing() as board:
                if self._hovered is not None and self.tool.takes_clicks and not self._cursor.on_corner:
                    board.frame([self._hovered], faded(self.theme.muted, 0.7), 0.025, inset=0.13)
                if self.overlay is not None:
                    self.overlay(board)
                self.tool.paint(board)
                if (
                    self._cursor_shown
                    and (self.hasFocus() or self.tool.keeps_cursor)
                    and self.tool.takes_clicks
                ):
                    if self._cursor.on_corner:
                        board.ring([self._cursor.position], self.theme.accent, 0.2)
                    else:
                        board.frame([self._cursor.cell], self.theme.accent, 0.04, inset=0.13)

    def _pointer(self, position: Position, right: bool = False, shift: bool = False) -> Pointer:
        board = self.scene.puzzle.board
        cell = board.tiling.cell_at(position)
        return Pointer(position, cell if cell in board else None, right, shift)

    def _hold(self, pointer: Pointer, by_keys: bool = False) -> None:
        self.let_go()
        self._held, self._held_by_keys = pointer, by_keys
        self.tool.press(pointer)

    def _drag_to(self, position: Position) -> None:
        if self._held is not None:
            self._held = self._pointer(position, self._held.right, self._held.shift)
            self.tool.drag(self._held)

    def let_go(self) -> None:
        held, self._held, self._held_by_keys = self._held, None, False
        if held is not None:
            self.tool.release(held)
            self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.MiddleButton:
            self._panning_from = event.position()
        elif event.button() in (Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton):
            position = self.viewport.position(event.position())
            self._cursor.put(position)
            self._cursor_shown = self.tool.keeps_cursor
            shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            pointer = self._pointer(position, event.button() == Qt.MouseButton.RightButton, shift)
            if self.intercept is None or not self.intercept(pointer):
                self._hold(pointer)
            self.cursor_moved.emit()
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._panning_from is not None:
            self._pan += event.position() - self._panning_from
            self._panning_from = event.position()
            self.update()
            return
        position = self.viewport.position(event.position())
        self._hover(self._pointer(position))
        if not self._held_by_keys:
            self._drag_to(position)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._panning_from = None
        self.let_go()

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def _hover(self, pointer: Pointer | None) -> None:
        cell = None if pointer is None else pointer.cell
        self.tool.hover(pointer)
        self.hovered.emit(None if self._held else pointer)
        if cell != self._hovered:
            self._hovered = cell
            self.pointed.emit("" if cell is None else cell_name(cell))
            self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
            return
        moved = (
            QPointF(event.angleDelta()) / 2 if event.pixelDelta().isNull() else QPointF(event.pixelDelta())
        )
        sideways = event.modifiers() & Qt.KeyboardModifier.ShiftModifier and not moved.x()
        self._pan += QPointF(moved.y(), 0) if sideways else moved
        self.update()

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        ):
            self.zoom_by(1 + event.value(), event.position())
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        control = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        if self.tool.key(event):
            pass
        elif event.key() in DIRECTIONS:
            self._walk(DIRECTIONS[event.key()], dragging=shift or control, right=control)
        elif event.key() in (Qt.Key.Key_Space, *ENTER_KEYS):
            self._hold(self.cursor_pointer(right=shift))
            self.let_go()
        else:
            event.ignore()
            return
        self._cursor_shown = True
        self.update()

    def _walk(self, direction: tuple[int, int], dragging: bool, right: bool) -> None:
        start = self.cursor_pointer(right)
        joined = self._cursor.move(direction)
        if not (dragging and joined):
            self.let_go()
        elif self._cursor.position != start.position:
            if self._held is None or self._held.right != right:
                self._hold(start, by_keys=True)
            self._drag_to(self._cursor.position)
        self.reveal(self._cursor.position)
        self.pointed.emit(cell_name(self._cursor.cell))
        self.cursor_moved.emit()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if self._held_by_keys and event.key() in (Qt.Key.Key_Shift, Qt.Key.Key_Control):
            self.let_go()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._cursor_shown |= event.reason() in (
            Qt.FocusReason.TabFocusReason,
            Qt.FocusReason.BacktabFocusReason,
        )
        self.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.let_go()
        self.update()
