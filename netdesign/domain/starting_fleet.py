"""Trucks for a project that has none."""

from collections.abc import Sequence

from netdesign.domain.fleet import vehicles_in
from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.project import edits
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project, unused_name

_STARTING_TRUCKS = {
    "delivery": {"capacity": 20.0, "fixed_cost": 50.0, "cost_per_km": 0.9, "speed_kmh": 55.0, "co2_per_km": 0.9},
    "trunk": {"capacity": 30.0, "fixed_cost": 50.0, "cost_per_km": 1.0, "speed_kmh": 60.0, "co2_per_km": 1.1},
}


def starting_fleet(inputs: Inputs, roles: Sequence[str]) -> Project:
    """With a truck for each of the roles that has none. Their figures are guesses."""
    lacking = [role for role in roles if not vehicles_in(inputs, role)]
    taken = [row.get("id") for row in inputs.project.rows("vehicles")]
    if not lacking:
        raise InputError(msg("The project has the vehicles that the study needs. Change them in the table Vehicles."))
    return edits.with_starting_rows(
        inputs.project,
        "vehicles",
        [{"id": unused_name(f"{role}-#", taken), "role": role} for role in lacking],
        [_STARTING_TRUCKS[role] for role in lacking],
    )
