"""A run as the JSON result file."""

import json
from pathlib import Path
from typing import Any

from netdesign.files import write_text
from netdesign.project.run import Run


def result_document(run: Run) -> dict[str, Any]:
    def pairs(doubt: str) -> list[dict[str, Any]]:
        return [
            {"from": d.start, "to": d.end, "km": d.km, "straight_km": d.straight_km, "used": d.used}
            for d in run.doubtful_distances
            if d.doubt == doubt
        ]

    about = (
        "study",
        "status",
        "name",
        "objective",
        "gap",
        "method",
        "seed",
        "time_limit",
        "iterations",
        "parameters",
        "seconds",
        "stopped",
        "scenario",
    )
    trade_off = {"payoff": run.payoff or None, "criterion": run.criterion, "front": run.front or None}
    return {
        **{name: getattr(run, name) for name in about},
        "settings": run.settings,
        **{name: value for name, value in trade_off.items() if value is not None},
        "notes": list(run.notes),
        "distances": {"estimated": pairs("estimated"), "detours": pairs("detour"), "far_from_road": run.far_from_road},
        "plans": [{"objectives": p.objectives, "bound": p.bound, "tables": p.tables} for p in run.plans],
    }


def write_result(run: Run, path: Path) -> None:
    write_text(path, json.dumps(result_document(run), indent=1, allow_nan=False) + "\n")
