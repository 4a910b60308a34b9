"""The map's tools: selecting, moving and placing sites, and drawing pipelines, roads and closures."""

import operator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter

from netdesign.geo.local_names import local_town_name
from netdesign.geo.places import site_points, town_near
from netdesign.geo.sphere import inside, km_per_mercator_degree
from netdesign.messages import lower_case, msg, plural
from netdesign.presentation.scene import build_scene
from netdesign.project import edits
from netdesign.project.fields import as_text
from netdesign.project.schema import SITE_KINDS
from netdesign.views.scene import Pen, SceneLayer, Symbol
from netdesign.views.symbols import kind_title

from ..document.document import Document
from ..widgets import theme
from .canvas import Canvas
from .painting import painter_path, qt_pen, symbol_image
from .picking import nearest_point, pick
from .tools import BARRIER, BOX, PIPELINE, ROAD, SELECT, ZONE

# For each tool that draws a shape: its name in the history, the fewest points, and the edit.
_DRAWING = {
    ROAD: (msg("Draw a road"), 2, edits.add_drawn_road),
    BARRIER: (msg("Close a road"), 2, edits.add_barrier),
    ZONE: (msg("Draw a restricted zone"), 3, edits.add_zone),
}
_TILES_LAYER = SceneLayer("tiles", msg("Online map"), credit=msg("Tiles: © OpenStreetMap contributors"))
_DRAG_PIXELS = 4
_NAMING_PIXELS = 20
_ARROW_PIXELS = 80
_ADDING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


@dataclass
class _Press:
    at: QPointF
    site: int | None
    kind: Literal["pan", "move", "box"]
    is_dragging: bool = False


class MapEditor(Canvas):
    tool_changed = Signal(str)
    site_placed = Signal()
    pipeline_drawn = Signal(int)  # With its row.
    said = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.tool = document, SELECT
        self._press: _Press | None = None
        self._mouse = QPointF()
        self._line: list[tuple[float, float]] = []  # Of the pipeline or road being drawn.
        self._line_start = ""
        self._rows, self._points, self._ids = np.empty(0, int), np.empty((0, 2)), list[str]()
        self._selected = np.empty(0, int)
        self._built_from: tuple[object, ...] = ()
        document.changed.connect(self.rebuild)
        document.plan_changed.connect(self.rebuild)
        document.selection_changed.connect(self._find_selected)

    def use_tool(self, tool: str) -> None:
        self.tool, self._line = tool, []
        self.setCursor(Qt.CursorShape.ArrowCursor if tool == SELECT else Qt.CursorShape.CrossCursor)
        self.tool_changed.emit(tool)
        self.update()

    def show_tiles(self, wanted: bool) -> None:
        """Switch the online map on or off."""
        if self.tiles:
            self.tiles.deleteLater()
            self.tiles = None
        if wanted:
            from .tiles import Tiles  # Qt's network library would slow the start.

            self.tiles = Tiles(self)
            self.tiles.arrived.connect(self.repaint_picture)
            self.tiles.failed.connect(self.said)
        self.rebuild()

    def rebuild(self) -> None:
        """Build the scene anew, if what it shows has changed."""
        project, shown = self._document.project, self._document.shown
        sources = project, shown, theme.palette(), self.tiles
        if self._built_from and all(map(operator.is_, sources, self._built_from)):
            return
        self._built_from = sources
        scene = build_scene(project, shown, theme.palette())
        if self.tiles:
            over = 1 + max(i for i, layer in enumerate(scene.layers) if layer.id in ("land", "roads"))
            scene = replace(scene, layers=[*scene.layers[:over], _TILES_LAYER, *scene.layers[over:]])
        self._rows, self._points = site_points(project)
        self._ids = [as_text(project.rows("sites")[row].get("id")) for row in self._rows]
        self._find_selected()
        self.show_scene(scene)

    def _find_selected(self) -> None:
        self._selected = np.flatnonzero([site in self._document.selection for site in self._ids])
        self.update()

    def reveal_selection(self) -> None:
        points = self._points[self._selected]
        if len(points) and not inside(points, self.frame.grown(-20).extent).any():
            self.centre_on(*points[0])

    def delete_selection(self) -> None:
        project = self._document.project
        if rows := edits.site_rows(project, self._document.selection):
            self._document.edit(
                plural("Delete {count:,} site", "Delete {count:,} sites", len(rows)),
                edits.remove_rows(project, "sites", set(rows)),
            )

    def _site_at(self, position: QPointF) -> int | None:
        if all(layer.id != "sites" for layer in self.scene.shown):
            return None
        return nearest_point(self._points, self.frame, np.array(position.toTuple()))

    def _lonlat(self, pixel: object) -> tuple[float, float]:
        lon, lat = self.frame.lonlat(pixel).round(5).tolist()
        return min(max(lon, -180.0), 180.0), lat

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._mouse = at = event.position()
        if event.button() == Qt.MouseButton.RightButton:
            self._escape()
        elif event.button() == Qt.MouseButton.MiddleButton:
            self._press = _Press(at, None, "pan", is_dragging=True)
        elif self.legend_box.contains(at):
            self.fold_legend()
        elif self.tool == BOX or (self.tool == SELECT and event.modifiers() & _ADDING):
            self._press = _Press(at, self._site_at(at), "box")
        else:
            site = self._site_at(at)
            self._press = _Press(at, site, "pan" if site is None or self.tool in (PIPELINE, *_DRAWING) else "move")

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        press, before, self._mouse = self._press, self._mouse, event.position()
        if press and not press.is_dragging and (self._mouse - press.at).manhattanLength() > _DRAG_PIXELS:
            press.is_dragging, before = True, press.at
            if press.kind == "move" and press.site is not None and press.site not in self._selected:
                self._document.select([self._ids[press.site]])
        if press and press.is_dragging and press.kind == "pan":
            self.pan(self._mouse.x() - before.x(), self._mouse.y() - before.y())
        elif press or self._line:
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, self._press, self._mouse = self._press, None, event.position()
        adds = bool(event.modifiers() & _ADDING)
        if press and not press.is_dragging:
            self._click(press, adds)
        elif press and press.kind == "move":
            self._move_selected(press)
        elif press and press.kind == "box":
            box = QRectF(press.at, self._mouse).normalized()
            within = inside(self.frame.pixels(self._points), (box.left(), box.top(), box.right(), box.bottom()))
            found = {self._ids[site] for site in np.flatnonzero(within)}
            self._document.select(found | self._document.selection if adds else found)
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.tool in (ROAD, ZONE):
            if (
                not self._line
                or (QPointF(*self.frame.pixels(self._line[-1])) - event.position()).manhattanLength() > 20
            ):
                self._click(_Press(event.position(), self._site_at(event.position()), "pan"), adds=False)
            self._finish_shape()
        elif (
            self.tool == SELECT
            and self._site_at(event.position()) is None
            and not self.legend_box.contains(event.position())
        ):
            self.zoom(2, event.position())
        else:
            self.mousePressEvent(event)

    def _click(self, press: _Press, adds: bool) -> None:
        document, site = self._document, press.site
        position = self._lonlat(press.at.toTuple()) if site is None else (*self._points[site].tolist(),)
        if self.tool in _DRAWING:
            position = position if self.tool == ROAD else self._lonlat(press.at.toTuple())
            if position not in self._line[-1:]:
                self._line.append(position)
            if self.tool == BARRIER and len(self._line) > 1:
                self._finish_shape()
        elif self.tool == PIPELINE:
            if site is not None:
                self._extend_pipeline(self._ids[site], position)
        elif site is not None:
            document.select(document.selection ^ {self._ids[site]} if adds else [self._ids[site]])
        elif self.tool in SITE_KINDS:
            self._place_site(*position)
        elif not adds:
            document.select(pick(self.scene, self.frame, np.array(press.at.toTuple()))[1])
            self.show_tip(press.at.toPoint())

    def _place_site(self, lon: float, lat: float) -> None:
        reach_km = min(40, max(5, _NAMING_PIXELS * km_per_mercator_degree(lat) / self.frame.scale))
        project = edits.add_site(self._document.project, self.tool, lon, lat, town := town_near(lon, lat, reach_km))
        if town and (local := local_town_name(town, lon, lat)) != town:
            last = len(project.rows("sites")) - 1
            local = str(project.rows("sites")[last]["name"]).replace(town, local)
            project = edits.set_cells(project, "sites", {last: {"name_local": local}})
        self._document.edit(msg("Place a {kind}", kind=lower_case(kind_title(self.tool))), project)
        self._document.select([str(project.rows("sites")[-1]["id"])])
        self.site_placed.emit()

    def _extend_pipeline(self, site: str, position: tuple[float, float]) -> None:
        if not self._line or self._line_start not in self._ids:
            self._line, self._line_start = [position], site
        elif site != self._line_start:
            project = edits.add_pipeline(self._document.project, self._line_start, site)
            ends = {self._line_start, site}
            self._line = []
            self._document.edit(msg("Draw a pipeline"), project)
            rows = project.rows("pipelines")
            self.pipeline_drawn.emit(next(i for i, row in enumerate(rows) if {row.get("from"), row.get("to")} == ends))

    def _finish_shape(self) -> None:
        line, self._line, (text, fewest, add) = self._line, [], _DRAWING[self.tool]
        if len(line) >= fewest:
            self._document.edit(text, add(self._document.project, line))
        self.update()

    def _dragged(self, press: _Press | None) -> np.ndarray:
        """The selected sites' pixels, where a drag has taken them."""
        shift = self._mouse - press.at if press and press.is_dragging and press.kind == "move" else QPointF()
        return self.frame.pixels(self._points[self._selected]) + shift.toTuple()

    def _move_selected(self, press: _Press) -> None:
        places = (dict(zip(("lon", "lat"), self._lonlat(pixel), strict=True)) for pixel in self._dragged(press))
        changes = dict(zip(self._rows[self._selected].tolist(), places, strict=True))
        self._document.edit(
            plural("Move {count:,} site", "Move {count:,} sites", len(changes)),
            edits.set_cells(self._document.project, "sites", changes),
        )

    def _escape(self) -> None:
        if self._line or self._press:
            self._line, self._press = [], None
        elif self.tool != SELECT:
            self.use_tool(SELECT)
        else:
            self._document.select(())
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        arrows = {
            Qt.Key.Key_Left: (1, 0),
            Qt.Key.Key_Right: (-1, 0),
            Qt.Key.Key_Up: (0, 1),
            Qt.Key.Key_Down: (0, -1),
        }
        if key == Qt.Key.Key_Escape:
            self._escape()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.tool in _DRAWING:
            self._finish_shape()
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and self._line:
            self._line.pop()
            self.update()
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.delete_selection()
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.zoom(1 / 1.5 if key == Qt.Key.Key_Minus else 1.5)
        elif key == Qt.Key.Key_Space:
            self._mouse = centre = QPointF(self.width() / 2, self.height() / 2)
            self._click(_Press(centre, self._site_at(centre), "pan"), adds=False)
            self.update()
        elif key in arrows:
            self.pan(*(_ARROW_PIXELS * step for step in arrows[key]))
        else:
            super().keyPressEvent(event)

    def paint_over(self, painter: QPainter) -> None:
        colour, press, density = self.scene.palette.selection, self._press, self.devicePixelRatioF()
        ring = symbol_image(
            Symbol("circle", 30 if len(self._selected) < 100 else 11, f"#38{colour[1:]}", Pen(colour, 1.3)), density
        )
        pixels = self._dragged(press)
        for x, y in (pixels[inside(pixels, (0, 0, self.width(), self.height()))] - ring.width() / density / 2).tolist():
            painter.drawImage(QPointF(x, y), ring)
        if self._line:
            line = np.vstack([self.frame.pixels(self._line), self._mouse.toTuple()])
            line = np.vstack([line, line[0]]) if self.tool == ZONE else line
            painter.strokePath(painter_path(line), qt_pen(Pen(colour, 2.5, dashed=True)))
        if press and press.is_dragging and press.kind == "box":
            painter.setPen(qt_pen(Pen(colour, 1.5)))
            painter.setBrush(QColor(f"#30{colour[1:]}"))
            painter.drawRect(QRectF(press.at, self._mouse))
