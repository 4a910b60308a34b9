"""The limits and costs that the routing study obeys in some rows only."""

from netdesign.project.inputs import Inputs
from netdesign.studies.obeying import Only, RowTest, of_roles, on_lanes, vehicle_ids
from netdesign.studies.routing.checks import carried, depots, needs
from netdesign.studies.routing.plants import piped_links, plant_ids


def _stops(inputs: Inputs) -> set[str]:
    return {*needs(inputs), *(depot["id"] for depot in depots(inputs))}


def _on_rounds(inputs: Inputs) -> RowTest:
    stops = _stops(inputs)
    return lambda row: row["id"] in stops


def _has_one_product(inputs: Inputs) -> bool:
    """A mixed load has no product's tariff."""
    return len(carried(inputs)) <= 1


def _legs_of_rounds(inputs: Inputs) -> RowTest:
    stops = _stops(inputs)
    return on_lanes(stops, stops, vehicle_ids(inputs, "delivery"), by_product=_has_one_product(inputs))


def _trunk_trips(inputs: Inputs) -> RowTest:
    plants, stocked = set(plant_ids(inputs)), {depot["id"] for depot in depots(inputs)}
    return on_lanes(plants, stocked, vehicle_ids(inputs, "trunk"))


def _starts_routes(inputs: Inputs) -> RowTest:
    starts = {depot["id"] for depot in depots(inputs)}
    return lambda row: row["id"] in starts


def _has_supply(inputs: Inputs) -> RowTest:
    return lambda row: bool(inputs.tables["supply"])


def _fed_links(inputs: Inputs) -> set[tuple[str, str]]:
    plants = set(plant_ids(inputs))
    return {(start, end) for start, end in piped_links(inputs) if start in plants}


def _carries_stock(inputs: Inputs) -> RowTest:
    links = _fed_links(inputs)
    return lambda row: (row.get("from"), row.get("to")) in links


def _pumping(inputs: Inputs) -> RowTest:
    lanes = set(map(frozenset, _fed_links(inputs)))
    return lambda row: frozenset((row.get("from"), row.get("to"))) in lanes and "vehicle" not in row


OBEYS_ONLY = (
    Only("sites", ("fixed_cost", "capital_cost", "closing_cost", "capacity"), _starts_routes),
    Only("sites", ("opens", "closes", "service_minutes"), _on_rounds),
    Only("products", ("quota",), _has_supply),
    Only("pipelines", (), _carries_stock),
    Only("tariffs", ("unit_cost",), _pumping),
    Only("vehicles", (), of_roles("trunk", "delivery")),
    Only("tariffs", ("leg_cost", "hours"), _legs_of_rounds),
    Only("tariffs", ("trip_cost",), _trunk_trips),
)
