"""The risk of carrying fuel: quantity × impact area × what the lane's km, accident rate and exposure come to.

A cargo's footprint is its quantity times its impact area, summed over its products.
"""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from netdesign.domain.amounts import Amounts
from netdesign.errors import Finding
from netdesign.messages import msg, word
from netdesign.project.inputs import Inputs

if TYPE_CHECKING:
    from netdesign.geo.distances import Distances


class Risk:
    """Products go by their numbers. A lane is an index into the distances' arrays, and may pick many."""

    def __init__(self, inputs: Inputs, distances: "Distances") -> None:
        self._distances = distances
        areas = [math.pi * product["impact_radius_km"] ** 2 for product in inputs.tables["products"]]
        self.impact_area = np.array(areas, float)  # By product, in km².

    def on_road(self, lane: Any, footprint: Any) -> Any:
        """Of trucking a cargo along a lane."""
        return footprint * self._distances.risk[lane]

    def of_load(self, lane: Any, product: int, quantity: float) -> float:
        """Of trucking one product along one lane."""
        return float(self.on_road(lane, quantity * self.impact_area[product]))

    def footprints(self, amounts: Amounts, sites: np.ndarray, quantities: np.ndarray) -> np.ndarray:
        """Of cargoes for those sites, each with its site's mix of products."""
        inputs = amounts.inputs
        footprint, total = np.zeros((2, len(inputs.places)))
        for row in amounts.rows:
            site = inputs.site_number[row["site"]]
            footprint[site] += row["quantity"] * self.impact_area[inputs.product_number[row["product"]]]
            total[site] += row["quantity"]
        return quantities * footprint[sites] / total[sites]


def check_risk(inputs: Inputs) -> Iterator[Finding]:
    """Warn of a factor that was never entered."""
    project = inputs.project
    if not (inputs.tables.get("demand") or inputs.tables.get("orders")):
        return
    if not any(product["impact_radius_km"] for product in inputs.tables["products"]):
        message = msg("no product has an impact_radius_km, so every plan's risk is 0. Give each product one.")
        yield Finding(message, word("products"), "warning", "products", column="impact_radius_km")
    rates = [lane["accident_rate"] for lane in inputs.tables["lanes"]]
    has_usual = project.setting("accident_rate") or any(layer.accident_rate_column for layer in project.layers)
    if not has_usual and not any(rates):
        message = msg("accident_rate is 0 or blank, so every plan's risk is 0. Set it here, or for each lane.")
        yield Finding(message, msg("project settings"), "warning", setting="accident_rate")
    elif not has_usual and None in rates:
        message = msg("accident_rate is 0 or blank, so lanes without a rate of their own carry no risk. Set it.")
        yield Finding(message, msg("project settings"), "warning", setting="accident_rate")
