"""The limits and costs that the routing study obeys in some rows only."""

from netdesign.project.inputs import Inputs
from netdesign.studies.obeying import Only, RowTest, of_kinds, of_roles, on_lanes, vehicle_ids
from netdesign.studies.routing.checks import demand_of, depots, needs, supply_of


def _stops(inputs: Inputs) -> set[str]:
    return {*needs(inputs), *(depot["id"] for depot in depots(inputs))}


def _on_rounds(inputs: Inputs) -> RowTest:
    stops = _stops(inputs)
    return lambda row: row["id"] in stops


def _has_one_product(inputs: Inputs) -> bool:
    """A mixed load has no product's tariff."""
    return len(demand_of(inputs).product_ids) <= 1


def _legs_of_rounds(inputs: Inputs) -> RowTest:
    stops = _stops(inputs)
    return on_lanes(stops, stops, vehicle_ids(inputs, "delivery"), by_product=_has_one_product(inputs))


def _trunk_trips(inputs: Inputs) -> RowTest:
    plants, stocked = set(supply_of(inputs).site_ids), {depot["id"] for depot in depots(inputs)}
    return on_lanes(plants, stocked, vehicle_ids(inputs, "trunk"), by_product=_has_one_product(inputs))


OBEYS_ONLY = (
    Only("sites", ("fixed_cost", "capital_cost", "closing_cost", "capacity"), of_kinds("depot")),
    Only("sites", ("opens", "closes", "service_minutes"), _on_rounds),
    Only("vehicles", (), of_roles("trunk", "delivery")),
    Only("tariffs", ("leg_cost", "hours"), _legs_of_rounds),
    Only("tariffs", ("trip_cost",), _trunk_trips),
)
