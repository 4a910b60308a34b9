"""Lines as wide as what they carry."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from netdesign.geo.paths import Paths
from netdesign.geo.sphere import from_mercator, round_down, to_mercator
from netdesign.messages import (
    in_lines,
)
from netdesign.text import brief, labelled, readable, with_unit
from netdesign.views.scene import Dots, Key, Pen, Shapes, Symbol

_TIP_LINES = 6


@dataclass(frozen=True)
class FlowLine:
    path: Any
    quantity: float
    tip: str


@dataclass(frozen=True)
class Widths:
    """In proportion to the flow, but never too thin to see."""

    largest: float
    widest: float
    thinnest: float

    def of(self, quantity: float) -> float:
        return round(max(self.thinnest, self.widest * quantity / (self.largest or 1)) * 4) / 4

    def keys(self, pen: Pen, unit: str) -> list[Key]:
        samples = [round_down(self.largest), round_down(self.largest / 3)] if self.largest else []
        return [Key(with_unit(brief(quantity), unit), replace(pen, width=self.of(quantity))) for quantity in samples]


def flow_shapes(lines: Sequence[FlowLine], pen: Pen, widths: Widths) -> list[Shapes]:
    by_width: dict[float, list[FlowLine]] = defaultdict(list)
    for line in lines:
        by_width[widths.of(line.quantity)].append(line)
    return [
        Shapes(Paths.from_lines([x.path for x in group]), replace(pen, width=width), tips=[x.tip for x in group])
        for width, group in sorted(by_width.items(), reverse=True)
    ]


def bundled(lines: Sequence[FlowLine], heading: str, unit: str) -> list[FlowLine]:
    """Each stretch of road once, with the sum of the flows on it. Its tip lists the largest ones' tips."""
    ranked = sorted(lines, key=lambda line: -line.quantity)
    users: dict[frozenset[Any], list[int]] = defaultdict(list)
    segments = [list(map(frozenset, pairwise(line.path))) for line in ranked]
    for number, mine in enumerate(segments):
        for segment in mine:
            users[segment].append(number)
    stretches = []
    for number, (line, mine) in enumerate(zip(ranked, segments, strict=True)):
        start = 0
        for sharing, same in groupby(mine, users.__getitem__):
            end = start + len(list(same))
            if sharing[0] == number:
                total = sum(ranked[other].quantity for other in sharing)
                tips = [ranked[other].tip for other in sharing[:_TIP_LINES]]
                more = "…" if len(sharing) > _TIP_LINES else None
                tip = in_lines(labelled(heading, with_unit(readable(total), unit)), *tips, more)
                stretches.append(FlowLine(line.path[start : end + 1], total, tip))
            start = end
    return stretches


def arrows(lines: Sequence[FlowLine], symbol: Symbol) -> Dots:
    """One in the middle of each straight line, pointing to its end."""
    start, end = (to_mercator(np.reshape([line.path[side] for line in lines], (-1, 2))) for side in (0, -1))
    headings = np.degrees(np.arctan2(*(end - start).T))
    return Dots(from_mercator((start + end) / 2), symbol, headings=headings.tolist())


def arrows_along(paths: Sequence[Any], symbol: Symbol) -> Dots:
    """One on the longest segment of each path."""
    longest = [int(np.hypot(*np.diff(path, axis=0).T).argmax()) for path in paths]
    return arrows([FlowLine(path[at : at + 2], 0, "") for path, at in zip(paths, longest, strict=True)], symbol)
