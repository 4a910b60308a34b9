"""A plan's road risk as a layer of colour."""

import numpy as np

from netdesign.geo.atlas import ROADS_CREDIT
from netdesign.geo.risk_grid import RiskGrid, risk_grid, usual_smoothing_km
from netdesign.geo.sphere import round_down
from netdesign.project.run import Plan, Run
from netdesign.text import readable
from netdesign.views.palette import Palette
from netdesign.views.scene import ColourBar, Heat, SceneLayer

CAVEAT = "Risk compares plans and is no casualty forecast. It covers trucks only: pipelines are not modelled."
_DECADES = 2
_OPACITY = (0, 130, 185, 215, 235)


def risk_unit(run: Run) -> str:
    return "people reached" if run.settings.get("exposure") == "population" else "km² reached"


def plan_grid(run: Run, plan: Plan, smoothing_km: float | None = None) -> RiskGrid | None:
    legs = [(run.route[row["from"], row["to"]], row["risk"]) for row in plan.tables["road_risk"]]
    return risk_grid(legs, smoothing_km or usual_smoothing_km(np.array([(p.lon, p.lat) for p in run.places])))


def _round_up(value: float) -> float:
    return min(top for factor in (1, 2, 2.5) if (top := round_down(value * factor * 1.0001)) >= value * 0.9999)


def risk_layer(run: Run, plan: Plan, palette: Palette, smoothing_km: float | None, top: float | None) -> SceneLayer:
    """Without a given top, a run's plans share the scale of its riskiest one."""
    grid = plan_grid(run, plan, smoothing_km)
    if grid is None:
        return SceneLayer("risk", "Road risk")
    riskiest = max(run.plans, key=lambda other: sum(row["risk"] for row in other.tables["road_risk"]))
    reference = grid if riskiest is plan else plan_grid(run, riskiest, smoothing_km) or grid
    top = top or _round_up(float(reference.per_km2().max()))
    colours = np.array([[*bytes.fromhex(c[1:]), alpha] for c, alpha in zip(palette.heat, _OPACITY, strict=True)])
    level = 1 + np.log10(np.maximum(grid.per_km2() / top, 1e-30)) / _DECADES
    stops = np.linspace(0, 1, len(colours))
    pixels = np.stack([np.interp(level, stops, channel) for channel in colours.T], axis=-1).astype(np.uint8)
    bar = ColourBar(
        "Road risk",
        f"{risk_unit(run)} per km², smoothed over {readable(grid.smoothing_km)} km",
        tuple(map(tuple, colours.tolist())),
        tuple(readable(top / 10**power) + ("" if power else "+") for power in range(_DECADES, -1, -1)),
    )
    return SceneLayer("risk", "Road risk", heat=Heat(pixels, grid.box), colour_bar=bar, credit=ROADS_CREDIT)
