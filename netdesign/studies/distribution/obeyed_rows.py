"""The limits and costs that the distribution study obeys in some rows only."""

from netdesign.project.inputs import Inputs
from netdesign.studies.distribution.checks import SUPPLIERS, TIERS, pipelines
from netdesign.studies.obeying import Only, RowTest, of_kinds, of_roles, on_lanes, vehicle_ids


def _usable_pipelines(inputs: Inputs) -> RowTest:
    usable = {(row["from"], row["to"]) for row in pipelines(inputs)}
    return lambda row: (row["from"], row["to"]) in usable


def _along_pipelines(inputs: Inputs) -> RowTest:
    piped = {frozenset((row["from"], row["to"])) for row in inputs.tables["pipelines"]}
    return lambda row: "vehicle" not in row and frozenset((row["from"], row["to"])) in piped


def _truck_trips(inputs: Inputs) -> RowTest:
    loading = {place.id for place in inputs.places if TIERS[place.kind] < 3}
    return on_lanes(loading, inputs.site_number, vehicle_ids(inputs, "trunk", "delivery"))


def _senders(inputs: Inputs) -> RowTest:
    senders = {place.id for place in inputs.places if TIERS[place.kind] < 3}
    senders |= {row["from"] for row in pipelines(inputs)}
    return lambda row: row["id"] in senders


OBEYS_ONLY = (
    Only("sites", ("capacity",), _senders),
    Only("supply", (), of_kinds(*SUPPLIERS)),
    Only("demand", (), of_kinds(*TIERS.keys() - {"refinery"})),
    Only("demand", ("first_day",), of_kinds("customer")),
    Only("storage", (), of_kinds(*TIERS.keys() - {"refinery", "customer"})),
    Only("vehicles", (), of_roles("trunk", "delivery")),
    Only("pipelines", (), _usable_pipelines),
    Only("tariffs", ("trip_cost", "hours"), _truck_trips),
    Only("tariffs", ("unit_cost",), _along_pipelines),
)
