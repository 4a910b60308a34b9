"""A plan's road risk as a layer of colour."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.risk_grid import RiskGrid, risk_grid, usual_smoothing_km
from netdesign.geo.sphere import round_down
from netdesign.project.run import Plan, ResultRow, Run, road_risk
from netdesign.text import readable
from netdesign.views.palette import Palette, blend
from netdesign.views.scene import ColourBar, Heat, Key, Pen, SceneLayer

CAVEAT = "Risk compares plans and is no casualty forecast. It covers trucks only: pipelines are not modelled."
_DECADES = 2
_OPACITY = (0, 130, 185, 215, 235)


def risk_unit(run: Run) -> str:
    return "people reached" if run.settings.get("exposure") == "population" else "km² reached"


def plan_grid(run: Run, plan: Plan, smoothing_km: float | None = None) -> RiskGrid | None:
    return _grid(run, plan.tables["road_risk"], smoothing_km)


def _grid(run: Run, rows: Sequence[ResultRow], smoothing_km: float | None) -> RiskGrid | None:
    legs = [(run.route[row["from"], row["to"]], row["risk"]) for row in rows]
    return risk_grid(legs, smoothing_km or usual_smoothing_km(np.array([(p.lon, p.lat) for p in run.places])))


def round_up(value: float) -> float:
    return min(top for factor in (1, 2, 2.5) if (top := round_down(value * factor * 1.0001)) >= value * 0.9999)


def highest_risk(run: Run, smoothing_km: float | None) -> float:
    """For each km², on the roads of the run's riskiest plan: the top of a scale that its plans can share."""
    riskiest = max(run.plans, key=lambda other: road_risk(other.tables))
    grids = (_grid(run, riskiest.tables.get(name, ()), smoothing_km) for name in ("road_risk", "avoided_risk"))
    return next((float(grid.per_km2().max()) for grid in grids if grid), 1.0)


def _heat(grid: RiskGrid, top: float, colours: np.ndarray) -> Heat:
    level = 1 + np.log10(np.maximum(grid.per_km2() / top, 1e-30)) / _DECADES
    stops = np.linspace(0, 1, len(colours))
    return Heat(np.stack([np.interp(level, stops, c) for c in colours.T], axis=-1).astype(np.uint8), grid.box)


def _ramp(colours: Sequence[str], opacity: float = 1) -> np.ndarray:
    return np.array([[*bytes.fromhex(c[1:]), int(alpha * opacity)] for c, alpha in zip(colours, _OPACITY, strict=True)])


def risk_layers(
    run: Run, tables: Mapping[str, Sequence[ResultRow]], palette: Palette, smoothing_km: float | None, top: float
) -> list[SceneLayer]:
    """Of `road_risk`, over that of `avoided_risk` if the study has it."""
    layers = [SceneLayer("risk", "Road risk")]
    if grid := _grid(run, tables["road_risk"], smoothing_km):
        colours = _ramp(palette.heat)
        bar = ColourBar(
            "Road risk",
            f"{risk_unit(run)} per km², smoothed over {readable(grid.smoothing_km)} km",
            tuple(map(tuple, colours.tolist())),
            tuple(readable(top / 10**power) + ("" if power else "+") for power in range(_DECADES, -1, -1)),
        )
        layers = [replace(layers[0], heat=_heat(grid, top, colours), colour_bar=bar, credit=ROADS_CREDIT)]
    if "avoided_risk" in tables:
        layers.insert(0, SceneLayer("avoided risk", "Risk off the roads"))
        if grid := _grid(run, tables["avoided_risk"], smoothing_km):
            heat = _heat(grid, top, _ramp([palette.relief] * len(_OPACITY), 0.6))
            key = Key("Risk taken off the roads", Pen(blend(palette.relief, palette.land, 0.6), 9))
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
        for title, sign, colour in (("Risk falls", -1, palette.relief), ("Risk rises", 1, palette.heat[2]))
        if grid
    ]
