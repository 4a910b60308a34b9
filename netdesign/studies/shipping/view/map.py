"""A shipping plan on the map: voyages, tours in their own colours, and on one day the vessels."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from netdesign.geo.paths import Paths
from netdesign.geo.sphere import from_mercator, geodesic_km, to_mercator
from netdesign.messages import msg
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.shipping.results import LEGS, PORTS, SHORTAGES, TOURS, on_day, vessel_name
from netdesign.studies.shipping.view.text import leg_tip, site_tips
from netdesign.views.flow_lines import arrows_along
from netdesign.views.palette import Palette, blend
from netdesign.views.scene import Dots, Key, Labels, Lettering, Pen, SceneLayer, Shapes, Symbol
from netdesign.views.site_layers import Mark

_MOST_KEYS = 10
_TOUR_WIDTHS = (4.5, 1.8)  # Of the first tour and the last, so that those that share a way all show.
_HOMEWARD_WIDTH = 1.3


def tour_colours(plan: Plan, palette: Palette) -> dict[str, str]:
    """By the shuttle's name."""
    return {vessel_name(row): palette.many[n % len(palette.many)] for n, row in enumerate(TOURS.rows(plan))}


def _pieces(path: Sequence[tuple[float, float]]) -> list[np.ndarray]:
    """Apart where it leaves one edge of the map for the other."""
    points = np.array(path)
    return [
        piece for piece in np.split(points, 1 + np.flatnonzero(np.abs(np.diff(points[:, 0])) > 180)) if len(piece) > 1
    ]


def _position_on(path: Sequence[tuple[float, float]], share: float) -> tuple[np.ndarray, float]:
    """The point after that share of its km, and the heading there."""
    points = np.array(path)
    km = np.r_[0, np.cumsum(geodesic_km(points[:-1], points[1:]))]
    step = int(np.clip(np.searchsorted(km, share * km[-1]), 1, len(km) - 1))
    start, end = to_mercator(points[step - 1 : step + 1])
    part = (share * km[-1] - km[step - 1]) / (km[step] - km[step - 1] or 1)
    return from_mercator((start + part * (end - start))[None])[0], float(np.degrees(np.arctan2(*(end - start))))


class Overlay:
    """Of the whole plan, or of one day."""

    def __init__(self, run: Run, plan: Plan, palette: Palette, day: int | None) -> None:
        self._run, self._plan, self._palette, self._day = run, plan, palette, day
        self._legs, self._colours = LEGS.rows(plan), tour_colours(plan, palette)

    def layers(self) -> list[SceneLayer]:
        return [self._voyages(), self._tours(), self._vessels()]

    def _path(self, leg: ResultRow) -> Sequence[tuple[float, float]]:
        return self._run.route[leg["from"], leg["to"]].path

    def _is_under_way(self, leg: ResultRow) -> bool:
        return self._day is None or leg["leaves"] <= self._day <= leg["arrives"]

    def _lines(self, legs: Sequence[ResultRow], pen: Pen) -> list[Shapes]:
        """On one day, the legs of other days are faint."""
        faint, shapes = replace(pen, colour=blend(pen.colour, self._palette.paper, 0.7), width=1, casing=None), []
        for is_now, each in ((False, faint), (True, pen)):
            chosen = (leg for leg in legs if self._is_under_way(leg) == is_now)
            if drawn := [(piece, leg) for leg in chosen for piece in _pieces(self._path(leg))]:
                tips = [leg_tip(self._run, leg) for _, leg in drawn]
                ends = [(leg["from"], leg["to"]) for _, leg in drawn]
                shapes.append(Shapes(Paths.from_lines([piece for piece, _ in drawn]), each, tips=tips, sites=ends))
        return shapes

    def _arrows(self, legs: Sequence[ResultRow], colour: str) -> list[Dots]:
        paths = [max(pieces, key=len) for leg in legs if (pieces := _pieces(self._path(leg)))]
        symbol = Symbol("arrow", 11, colour, Pen(self._palette.paper, 1))
        return [arrows_along(paths, symbol)] if paths and self._day is None else []

    def _voyages(self) -> SceneLayer:
        legs = [leg for leg in self._legs if leg["role"] == "ship" and (leg["load"] or self._day)]
        pen = Pen(self._palette.soft_ink, 2)
        keys = [Key(msg("Ships' voyages"), pen)] if legs else []
        return SceneLayer("voyages", msg("Voyages"), self._lines(legs, pen), self._arrows(legs, pen.colour), keys=keys)

    def _tours(self) -> SceneLayer:
        shapes, dots, keys = [], [], []
        widths = [3] if len(self._colours) == 1 else np.linspace(*_TOUR_WIDTHS, len(self._colours))
        for (name, colour), width in zip(self._colours.items(), widths, strict=True):
            legs = [leg for leg in self._legs if leg["role"] == "shuttle" and vessel_name(leg) == name]
            shapes += [
                *self._lines(legs[-1:], Pen(colour, _HOMEWARD_WIDTH, dashed=True)),
                *self._lines(legs[:-1], Pen(colour, width)),
            ]
            dots += self._arrows(legs[:-1], colour)
            keys.append(Key(name, Pen(colour, 3)))
        if len(keys) > _MOST_KEYS:
            keys = [Key(msg("Shuttles' tours, a colour each"), keys[0].sample)]
        if keys:
            keys.append(Key(msg("Sailing home empty"), Pen(self._palette.soft_ink, _HOMEWARD_WIDTH, dashed=True)))
        shapes.sort(key=lambda each: each.pen is not None and each.pen.width > _HOMEWARD_WIDTH)
        return SceneLayer("tours", msg("Shuttle tours"), shapes, dots, keys=keys)

    def _vessels(self) -> SceneLayer:
        day, palette, dots, rim = self._day, self._palette, [], Pen(self._palette.paper, 1.3)
        # On the day of a call, a vessel is on the leg that ends there.
        legs = {vessel_name(leg): leg for leg in reversed(self._legs) if day and self._is_under_way(leg)}
        for name, leg in sorted(legs.items(), key=lambda item: item[1]["role"]):
            point, heading = _position_on(self._path(leg), (day - leg["leaves"]) / (leg["arrives"] - leg["leaves"]))
            colour, size = (self._colours[name], 24) if leg["role"] == "shuttle" else (palette.soft_ink, 18)
            symbol = (
                Symbol("hull", size, colour, rim)
                if leg["load"]
                else Symbol("hull", size, palette.paper, Pen(colour, 1.6))
            )
            dots.append(Dots(point[None], symbol, [leg_tip(self._run, leg)], [heading]))
        if not dots:
            return SceneLayer("vessels", msg("Vessels"))
        names = Labels(
            np.concatenate([d.points for d in dots]),
            sorted(legs, key=lambda name: legs[name]["role"]),
            Lettering(10.5, palette.soft_ink),
            2,
            11,
        )
        keys = [
            Key(msg("Vessel, loaded"), Symbol("hull", 16, palette.soft_ink, rim)),
            Key(msg("Vessel, empty"), Symbol("hull", 16, palette.paper, Pen(palette.soft_ink, 1.6))),
        ]
        return SceneLayer("vessels", msg("Vessels"), dots=dots, labels=[names], keys=keys)

    def marks(self) -> dict[str, Mark]:
        """Each site's tip, the colour of the ports with demand, and a ring round those that go short."""
        palette, tips = self._palette, site_tips(self._run, self._plan, self._day)
        ring = Key(msg("Goes short"), Symbol("circle", 21, palette.paper, Pen(palette.alert, 2.2)))
        short = {row["port"] for row in on_day(SHORTAGES.rows(self._plan), self._day)}
        receiving = {row["port"] for row in PORTS.rows(self._plan)}
        return {
            site: Mark(
                tips.get(site, ""),
                ring if site in short else None,
                palette.customer if site in receiving else None,
                meaning=msg("Port with demand") if site in receiving else "",
            )
            for site in {*tips, *receiving}
        }
