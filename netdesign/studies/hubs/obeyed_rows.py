"""The limits and costs that the hubs study obeys in some rows only."""

from netdesign.project.inputs import Inputs
from netdesign.studies.hubs.checks import hub_rules
from netdesign.studies.obeying import Only, RowTest, on_lanes


def _may_be_hubs(inputs: Inputs) -> set[str]:
    return {place.id for place, rule in zip(inputs.places, hub_rules(inputs), strict=True) if rule != "no"}


def _possible_hubs(inputs: Inputs) -> RowTest:
    hubs = _may_be_hubs(inputs)
    return lambda row: row["id"] in hubs


def _between_hubs(inputs: Inputs) -> RowTest:
    hubs = _may_be_hubs(inputs)
    return on_lanes(hubs, hubs)


def _setting_the_truck_rate(inputs: Inputs) -> RowTest:
    is_blank = not {"truck_rate", "hubs.truck_rate"} & inputs.project.settings.keys()
    return lambda row: is_blank and row.get("role") in ("trunk", "delivery")


OBEYS_ONLY = (
    Only("sites", ("fixed_cost", "capital_cost", "closing_cost", "capacity"), _possible_hubs),
    Only("vehicles", ("capacity", "cost_per_km"), _setting_the_truck_rate),
    Only("pipelines", (), _between_hubs),
    Only("tariffs", ("unit_cost",), _between_hubs),
)
