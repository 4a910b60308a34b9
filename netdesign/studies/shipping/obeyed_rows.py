"""The limits and costs that the shipping study obeys in some rows only."""

from netdesign.project.inputs import Inputs
from netdesign.studies.obeying import Only, RowTest, of_kinds, of_roles, on_lanes, vehicle_ids
from netdesign.studies.shipping.checks import demand_of


def _homes(inputs: Inputs, role: str) -> set[str]:
    return {row["home"] for row in inputs.tables["vehicles"] if row["role"] == role}


def _served_ports(inputs: Inputs) -> RowTest:
    ports = set(demand_of(inputs).site_ids)
    return lambda row: row["site"] in ports


def _destinations(inputs: Inputs) -> RowTest:
    """A ship leaves its own port loaded, and takes no time there."""
    loading = _homes(inputs, "ship") - set(demand_of(inputs).site_ids)
    return lambda row: row["id"] not in loading


def _voyages(inputs: Inputs) -> RowTest:
    return on_lanes(_homes(inputs, "ship"), _homes(inputs, "shuttle"), vehicle_ids(inputs, "ship"))


def _tour_legs(inputs: Inputs) -> RowTest:
    ports = set(demand_of(inputs).site_ids)
    return on_lanes(ports, ports | _homes(inputs, "shuttle"), vehicle_ids(inputs, "shuttle"))


def _sailings(inputs: Inputs) -> RowTest:
    is_voyage, is_leg = _voyages(inputs), _tour_legs(inputs)
    return lambda row: is_voyage(row) or is_leg(row)


OBEYS_ONLY = (
    Only("sites", ("berths",), of_kinds("port")),
    Only("sites", ("service_minutes",), _destinations),
    Only("supply", (), of_kinds("port")),
    Only("demand", (), of_kinds("port")),
    Only("storage", (), _served_ports),
    Only("vehicles", (), of_roles("ship", "shuttle")),
    Only("tariffs", ("trip_cost",), _voyages),
    Only("tariffs", ("leg_cost",), _tour_legs),
    Only("tariffs", ("hours",), _sailings),
)
