"""What sites and pipelines cost over the span, and the rates for each unit and km."""

import numpy as np

from netdesign.project.inputs import Inputs, column

DAYS_A_YEAR = 365


def horizon_cost(capital: float, years: float, discount_rate: float, days: float) -> float:
    """The horizon's part of the level yearly payment that repays the capital over its life."""
    yearly = discount_rate / (1 - (1 + discount_rate) ** -years) if discount_rate > 1e-12 else 1 / years
    return capital * yearly * days / DAYS_A_YEAR


def site_costs(inputs: Inputs) -> np.ndarray:
    """By site: the cost of having it open."""
    return column(inputs.tables["sites"], "fixed_cost")


def truck_rate(inputs: Inputs) -> float:
    """The cost of trucking one unit one km, in a study that has no fleet."""
    return inputs.settings["truck_rate"]


def pipeline_rate(inputs: Inputs, *, as_share_of_trucking: bool = False) -> float:
    """The cost of pumping one unit one km, which a study's settings give as it is, or as the share `alpha`."""
    if as_share_of_trucking:
        return inputs.settings["alpha"] * truck_rate(inputs)
    return inputs.settings["pipeline_rate"] or 0


def pumping_costs(stated: np.ndarray, km: np.ndarray, rate: float) -> np.ndarray:
    """For each unit and without tariffs. Where `stated` is NaN, they go by the length."""
    return np.where(np.isnan(stated), _by_length(rate, km), stated)


def building_costs(inputs: Inputs, stated: np.ndarray, km: np.ndarray, exists: np.ndarray) -> np.ndarray:
    """Of having pipelines. Where `stated` is NaN, one that exists is free, and a new one goes by its length."""
    usual = np.where(exists, 0, _by_length(inputs.settings["build_per_km"] or 0, km))
    return np.where(np.isnan(stated), usual, stated)


def _by_length(rate: float, km: np.ndarray) -> np.ndarray:
    """What is free stays free where the length is infinite."""
    return rate * km if rate > 0 else np.zeros_like(km)
