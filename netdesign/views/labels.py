"""Placing labels so that none touches another label or a symbol."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from netdesign.geo.sphere import inside, spread_along
from netdesign.views.frame import Frame
from netdesign.views.scene import Labels, Lettering, SceneLayer

Box = tuple[float, float, float, float]  # Left, top, width and height.
LINE_HEIGHT = 1.25
LONGEST_LABEL = 48
_SHORT_LABEL = 13
_CELL = 2  # Pixels.
_TRIES_PER_LABEL = 6
_SIDES = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))


@dataclass(frozen=True)
class PlacedLabel:
    text: str
    source: Labels
    anchor: tuple[float, float]
    box: Box
    opacity: float


class _Room:
    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._taken = np.zeros((int(frame.height / _CELL) + 2, int(frame.width / _CELL) + 2), bool)

    def _cells(self, box: Box, margin: float) -> np.ndarray:
        left, top, width, height = box
        x0, y0, x1, y1 = (
            max(0, int(edge / _CELL))
            for edge in (
                left - margin,
                top - margin,
                left + width + margin + _CELL,
                top + height + margin + _CELL,
            )
        )
        return self._taken[y0:y1, x0:x1]

    def take(self, box: Box, margin: float = 0) -> None:
        self._cells(box, margin)[:] = True

    def take_points(self, points: np.ndarray) -> None:
        columns, rows = (points[inside(points, (0, 0, self._frame.width, self._frame.height))] / _CELL).astype(int).T
        self._taken[rows, columns] = True

    def is_free(self, box: Box, margin: float = 0) -> bool:
        left, top, width, height = box
        fits = left >= 2 and top >= 2 and left + width <= self._frame.width - 2
        return fits and top + height <= self._frame.height - 2 and not self._cells(box, margin).any()


def one_line(text: str) -> str:
    line = " ".join(text.splitlines())
    return line if len(line) <= LONGEST_LABEL else line[: LONGEST_LABEL - 1] + "…"


def _start_of(text: str) -> str:
    """Its first words, if that is much shorter."""
    return f"{text[:_SHORT_LABEL].rsplit(' ', 1)[0]}…" if len(text) > _SHORT_LABEL + 4 else text


def _around(x: float, y: float, size: float) -> Box:
    return x - size / 2, y - size / 2, size, size


def _positions(x: float, y: float, width: float, height: float, clearance: float) -> Iterator[Box]:
    for right, down in _SIDES if clearance else ((0, 0),):
        away = clearance + 2 * _CELL
        yield (
            x + right * (away + width / 2) - width / 2,
            y + down * (away + height / 2) - height / 2,
            width,
            height,
        )


def _room_beside_lines(layers: Sequence[SceneLayer], frame: Frame) -> _Room:
    """Labels cover a plan's lines only where they have no other place."""
    room = _Room(frame)
    for shapes in (s for layer in layers for s in layer.shapes if s.tips and not s.fill):
        paths = frame.visible(shapes)
        corners = frame.from_mercator(paths.mercator)
        start, end = corners[paths.segment_starts], corners[paths.segment_starts + 1]
        counts = np.clip(np.abs(end - start).max(axis=1) / _CELL, 1, 1000).astype(int)
        room.take_points(spread_along(start, end, counts)[0])
    return room


def place_labels(
    layers: Sequence[SceneLayer],
    frame: Frame,
    width_of: Callable[[str, Lettering], float],
    reserved: Sequence[Box] = (),
) -> list[PlacedLabel]:
    room, extent = _Room(frame), frame.extent
    for box in reserved:
        room.take(box)
    for dots in (dots for layer in layers for dots in layer.dots if not dots.is_under_labels):
        for x, y in frame.pixels(dots.points[inside(dots.points, extent)]).tolist():
            room.take(_around(x, y, dots.symbol.size))
    lines = _room_beside_lines(layers, frame)
    placed: list[PlacedLabel] = []
    ranked = [(labels, layer.opacity) for layer in layers for labels in layer.labels]
    for labels, opacity in sorted(ranked, key=lambda pair: pair[0].rank):
        seen = np.flatnonzero(inside(labels.points, extent))[: labels.most * _TRIES_PER_LABEL]
        full = len(placed) + labels.most
        for index, (x, y) in zip(seen.tolist(), frame.pixels(labels.points[seen]).tolist(), strict=True):
            text = one_line(labels.texts[index])
            if not text or (labels.dot and not room.is_free(_around(x, y, labels.dot.size), labels.spacing)):
                continue
            if labels.spans is not None and width_of(text, labels.lettering) > labels.spans[index] * frame.scale:
                continue
            # What a plan chooses is better named in part than not at all.
            for words in (text, _start_of(text))[: 1 + (labels.rank == 0)]:
                size = width_of(words, labels.lettering), labels.lettering.size * LINE_HEIGHT
                boxes = _positions(x, y, *size, labels.clearance)
                fitting = [box for box in boxes if room.is_free(box, labels.spacing - 1)]
                if free := next(filter(lines.is_free, fitting), fitting[0] if fitting else None):
                    room.take(free, 1)
                    if labels.dot:
                        room.take(_around(x, y, labels.dot.size))
                    placed.append(PlacedLabel(words, labels, (x, y), free, opacity))
                    break
            if len(placed) == full:
                break
    return placed
