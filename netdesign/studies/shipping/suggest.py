"""A fleet to start from."""

import math

from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.project import edits
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project, unused_name
from netdesign.studies.shipping.checks import demand_of, supply_of, vessels

_STARTING_SHIPLOADS = 8
# Its capacity in shiploads, its cost a km, and its speed.
_STARTING_VESSELS = {"ship": (1, 40.0, 30.0), "shuttle": (2, 60.0, 26.0)}


def starting_vessels(inputs: Inputs) -> Project:
    """Shuttles at anchorages and ships at ports with supply, where there are none. The figures are guesses."""
    project, needed = inputs.project, demand_of(inputs).total
    homes = {
        "ship": supply_of(inputs).site_ids,
        "shuttle": [place.id for place in inputs.places if place.kind == "anchorage"],
    }
    manned = {row["home"] for role in homes for row in vessels(inputs, role)}
    if not (needed and (lacking := [(role, home) for role in homes for home in homes[role] if home not in manned])):
        raise InputError(
            msg(
                "A starting fleet is for anchorages, and ports with supply, that have no vessel. It is sized by "
                "the demand."
            )
        )
    size = float(f"{needed / _STARTING_SHIPLOADS:.1g}")
    for role, home in lacking:
        ships_taken, per_km, speed = _STARTING_VESSELS[role]
        count = math.ceil(1.5 * _STARTING_SHIPLOADS / ships_taken / len(homes[role]))
        guess = {"count": count, "capacity": ships_taken * size, "cost_per_km": per_km, "speed_kmh": speed}
        name = unused_name(f"{role}-#", (row.get("id") for row in project.rows("vehicles")))
        project = edits.with_starting_rows(project, "vehicles", [{"id": name, "role": role, "home": home}], [guess])
    return project
