"""One measure for all the runs of a comparison, each method's statistics, and whether the differences are chance."""

from collections.abc import Callable, Sequence
from statistics import fmean, stdev
from typing import Any, NamedTuple

import numpy as np

from netdesign.runs.batch import Outcome
from netdesign.solving.fronts import HYPERVOLUME, hypervolume
from netdesign.solving.goals import ROUNDING
from netdesign.solving.objectives import COMPROMISE, PARETO
from netdesign.text import listing

SIGNIFICANCE = 0.05
_RUNS_TO_TELL = 6
CRITERION = "criterion"


class Measure(NamedTuple):
    name: str
    of: Callable[[np.ndarray], float | None]  # Of plans, by [plan, objective]. None if none of them counts.

    @property
    def sign(self) -> int:
        """Times this, lower is better."""
        return -1 if self.name == HYPERVOLUME else 1


def _measure(runs: Sequence[Outcome], objectives: Sequence[str], wanted: Sequence[str]) -> Measure:
    """Each run scales its own front and criterion, so here they are scaled again, alike for all."""
    final = np.array([point for run in runs for point in run["points"]])
    if wanted == [PARETO]:
        return Measure(HYPERVOLUME, lambda points: hypervolume(points, final.min(axis=0), final.max(axis=0)))
    if wanted == [COMPROMISE]:
        met = np.array([point for run in runs for point in run["trace"][-1]["points"]])
        ideal = met.min(axis=0)
        scale = np.where(ideal > 0, ideal, met.max(axis=0))
        return Measure(CRITERION, lambda points: float(((points - ideal) @ (1 / np.where(scale, scale, 1))).min()))
    places, most = [objectives.index(name) for name in wanted], final.min(axis=0) * (1 + ROUNDING)
    # In a priority list, the first objective in which the runs differ decides.
    deciding = next((place for place in places if (final[:, place] > most[place]).any()), places[-1])
    held = places[: places.index(deciding)]

    def least(points: np.ndarray) -> float | None:
        return min(points[(points[:, held] <= most[held]).all(axis=1), deciding].tolist(), default=None)

    return Measure(objectives[deciding], least)


def method_statistics(
    runs: Sequence[Outcome], entrants: Sequence[str], objectives: Sequence[str], wanted: Sequence[str]
) -> dict[str, Any]:
    """The runs get their `value`, and their `curve` of seconds and values. The best method comes first."""
    if not (planned := [run for run in runs if "points" in run]):
        return {"measure": None, "methods": [], "runs": runs}
    measure = _measure(planned, objectives, wanted)
    for run in planned:
        run["value"] = measure.of(np.array(run["points"]))
        curve = ((moment["seconds"], measure.of(np.array(moment["points"]))) for moment in run["trace"])
        run["curve"] = [point for point in curve if point[1] is not None]
    best = min((run["value"] for run in planned), key=lambda value: measure.sign * value)
    by_entrant = {name: [run for run in runs if run["values"]["method"] == name] for name in entrants}
    rows = [_row(name, own, measure, best, objectives) for name, own in by_entrant.items() if own]
    rows.sort(key=lambda row: (-row["with_plan"] / row["runs"], measure.sign * row.get("mean", 0), row.get("seconds")))
    # A run without a plan ranks last.
    ranks = [[measure.sign * run.get("value", measure.sign * np.inf) for run in by_entrant[r["method"]]] for r in rows]
    for row, chance in zip(rows[1:], _chances(ranks[0], ranks[1:]), strict=True):
        row["p_value"], row["differs"] = chance, chance < SIGNIFICANCE
    return {"measure": measure.name, "methods": rows, "verdict": _verdict(rows), "runs": runs}


def _verdict(rows: Sequence[Outcome]) -> str:
    leader, *others = (row["method"] for row in rows)
    beaten = [row["method"] for row in rows[1:] if row["differs"]]
    level = [name for name in others if name not in beaten]
    sentences = [f"{leader} is better than {listing(beaten, 20)}, at the {SIGNIFICANCE:.0%} level."] if beaten else []
    if level:
        sentences.append(f"These runs do not show that {leader} is better than {listing(level, 20, 'or')}.")
    if level and rows[0]["runs"] < _RUNS_TO_TELL:
        sentences.append(f"So few runs can seldom show a difference: make {_RUNS_TO_TELL} or more.")
    return " ".join(sentences)


def _row(name: str, runs: Sequence[Outcome], measure: Measure, best: float, objectives: Sequence[str]) -> Outcome:
    planned = [run for run in runs if "points" in run]
    row: Outcome = {"method": name, "runs": len(runs), "with_plan": len(planned)}
    if not planned:
        return row
    values = [run["value"] for run in planned]
    least = np.mean([np.min(run["points"], axis=0) for run in planned], axis=0).tolist()
    return row | {
        "proven": sum(run["status"] == "optimal" for run in planned),
        "best": min(values, key=lambda value: measure.sign * value),
        "mean": fmean(values),
        "deviation": stdev(values) if len(values) > 1 else None,
        "per_cent_from_best": 100 * abs(fmean(values) / best - 1) if best else None,
        "seconds": fmean(run["seconds"] for run in planned),
        "objectives": dict(zip(objectives, least, strict=True)),
        "front": {
            key: fmean(run["front"][key] for run in planned) for key in planned[0]["front"] if key != HYPERVOLUME
        },
    }


def _chances(leader: Sequence[float], others: Sequence[Sequence[float]]) -> list[float]:
    """By the two-sided Mann-Whitney test against the leader, with Holm's correction for testing several."""
    from scipy.stats import mannwhitneyu  # Slow to import.

    def tidy(values: Sequence[float]) -> list[float]:
        return [float(f"{value:.10g}") for value in values]  # Two sums of one plan must tie.

    raw = np.array(
        [
            1.0 if len({*tidy(leader), *tidy(other)}) == 1 else mannwhitneyu(tidy(leader), tidy(other)).pvalue
            for other in others
        ]
    )
    order = np.argsort(raw)
    raw[order] = np.minimum(1, np.maximum.accumulate(raw[order] * np.arange(len(raw), 0, -1)))
    return raw.tolist()
