"""The limits and costs that the dispatch study obeys in some rows only."""

from netdesign.project.inputs import Inputs
from netdesign.studies.obeying import Only, RowTest, on_lanes, vehicle_ids


def _sites_in(inputs: Inputs, table: str) -> set[str]:
    return {row["site"] for row in inputs.tables[table]}


def _stations(inputs: Inputs) -> RowTest:
    stations = _sites_in(inputs, "orders")
    return lambda row: row["id"] in stations


def _tankers(inputs: Inputs) -> RowTest:
    return lambda row: row["role"] == "delivery" and "home" in row


def _trips(inputs: Inputs) -> RowTest:
    return on_lanes(_sites_in(inputs, "racks"), _sites_in(inputs, "orders"), vehicle_ids(inputs, "delivery"))


OBEYS_ONLY = (
    Only("sites", ("service_minutes",), _stations),
    Only("vehicles", (), _tankers),
    Only("tariffs", ("trip_cost", "hours"), _trips),
)
