"""A plan's road risk as a layer of colour."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.risk_grid import RiskGrid, risk_grid, usual_smoothing_km
from netdesign.geo.sphere import round_down
from netdesign.messages import Numeral, msg
from netdesign.project.run import ResultRow, Run
from netdesign.text import readable
from netdesign.views.palette import Palette, blend
from netdesign.views.scene import ColourBar, Heat, Key, Pen, SceneLayer

CAVEAT = msg("Risk compares plans and is no casualty forecast. It covers trucks only: pipelines are not modelled.")
_DECADES = 2
_OPACITY = (0, 130, 185, 215, 235)


class RoadRisk(NamedTuple):
    """Rows with from, to and risk."""

    driven: Sequence[ResultRow]
    avoided: Sequence[ResultRow] | None = None  # By pipelines, if the study tells it.

    @property
    def total(self) -> float:
        return total_risk(self.driven)


def total_risk(rows: Sequence[ResultRow]) -> float:
    return float(sum(row["risk"] for row in rows))


def risk_unit(run: Run) -> str:
    return msg("people reached") if run.settings.get("exposure") == "population" else msg("km² reached")


def grid_of(run: Run, rows: Sequence[ResultRow], smoothing_km: float | None = None) -> RiskGrid | None:
    legs = [(run.route[row["from"], row["to"]], row["risk"]) for row in rows]
    return risk_grid(legs, smoothing_km or usual_smoothing_km(np.array([(p.lon, p.lat) for p in run.places])))


def round_up(value: float) -> float:
    return min(top for factor in (1, 2, 2.5) if (top := round_down(value * factor * 1.0001)) >= value * 0.9999)


def highest_risk(run: Run, risks: Sequence[RoadRisk], smoothing_km: float | None) -> float:
    """For each km², on the roads of the riskiest of a run's plans: the top of a scale that its plans can share."""
    riskiest = max(risks, key=lambda risk: risk.total)
    grids = (grid_of(run, rows, smoothing_km) for rows in riskiest if rows)
    return next((float(grid.per_km2().max()) for grid in grids if grid), 1.0)


def _heat(grid: RiskGrid, top: float, colours: np.ndarray) -> Heat:
    level = 1 + np.log10(np.maximum(grid.per_km2() / top, 1e-30)) / _DECADES
    stops = np.linspace(0, 1, len(colours))
    return Heat(np.stack([np.interp(level, stops, c) for c in colours.T], axis=-1).astype(np.uint8), grid.box)


def _ramp(colours: Sequence[str], opacity: float = 1) -> np.ndarray:
    return np.array([[*bytes.fromhex(c[1:]), int(alpha * opacity)] for c, alpha in zip(colours, _OPACITY, strict=True)])


def risk_layers(run: Run, risk: RoadRisk, palette: Palette, smoothing_km: float | None, top: float) -> list[SceneLayer]:
    """Of the risk on the roads, over that which is taken off them."""
    layers = [SceneLayer("risk", msg("Road risk"))]
    if grid := grid_of(run, risk.driven, smoothing_km):
        colours = _ramp(palette.heat)
        bar = ColourBar(
            msg("Road risk"),
            msg(
                "{risk_unit} per km², smoothed over {smoothing_km} km",
                risk_unit=risk_unit(run),
                smoothing_km=readable(grid.smoothing_km),
            ),
            tuple(map(tuple, colours.tolist())),
            tuple(Numeral(readable(top / 10**power) + ("" if power else "+")) for power in range(_DECADES, -1, -1)),
        )
        layers = [replace(layers[0], heat=_heat(grid, top, colours), colour_bar=bar, credit=ROADS_CREDIT)]
    if risk.avoided is not None:
        layers.insert(0, SceneLayer("avoided risk", msg("Risk off the roads")))
        if grid := grid_of(run, risk.avoided, smoothing_km):
            heat = _heat(grid, top, _ramp([palette.relief] * len(_OPACITY), 0.6))
            key = Key(msg("Risk taken off the roads"), Pen(blend(palette.relief, palette.land, 0.6), 9))
            layers[0] = replace(layers[0], heat=heat, keys=[key], credit=ROADS_CREDIT)
    return layers


def risk_change_layers(grid: RiskGrid | None, top: float, palette: Palette) -> list[SceneLayer]:
    """Of a grid whose cells are one plan's risk less another's."""
    return [
        SceneLayer(
            title,
            title,
            heat=_heat(replace(grid, cells=sign * grid.cells), top, _ramp([colour] * len(_OPACITY), 0.8)),
            keys=[Key(title, Pen(blend(colour, palette.land, 0.35), 9))],
        )
        for title, sign, colour in ((msg("Risk falls"), -1, palette.relief), (msg("Risk rises"), 1, palette.heat[2]))
        if grid
    ]
