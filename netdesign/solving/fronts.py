"""Measures of a Pareto front."""

import moocore
import numpy as np

# The hypervolume's reference point, where each objective runs from 0 at its best to 1 at its worst.
REFERENCE = 1.1

HYPERVOLUME = "hypervolume"


def hypervolume(points: np.ndarray, best: np.ndarray, worst: np.ndarray) -> float:
    scaled = (points - best) / np.where(worst > best, worst - best, 1)
    return float(moocore.hypervolume(scaled, ref=np.full(points.shape[1], REFERENCE)))


def front_metrics(points: np.ndarray) -> dict[str, float]:
    """From one row of objectives for each plan. Spacing and spread are in the objectives' own units."""
    ranges = np.ptp(points, axis=0)
    scaled = (points - points.min(axis=0)) / np.where(ranges > 0, ranges, 1)
    apart = np.abs(points[:, None] - points).sum(axis=2) + np.diag(np.full(len(points), np.inf))
    return {
        "plans": len(points),
        HYPERVOLUME: hypervolume(points, points.min(axis=0), points.max(axis=0)),
        "spacing": float(apart.min(axis=1).std()) if len(points) > 1 else 0.0,
        "spread": float(np.linalg.norm(ranges)),
        "mean_ideal_distance": float(np.linalg.norm(scaled, axis=1).mean()),
    }
