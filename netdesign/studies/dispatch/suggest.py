"""A fleet to start from."""

from netdesign.errors import InputError
from netdesign.messages import msg
from netdesign.project import edits
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project, unused_name
from netdesign.studies.dispatch.checks import racks, tankers


def starting_tankers(inputs: Inputs) -> Project:
    """For each depot that has none: four for each arm, as large as the largest order. Their figures are guesses."""
    project, homes = inputs.project, {row["home"] for row in tankers(inputs)}
    lacking = [site for site in dict.fromkeys(row["site"] for row in racks(inputs)) if site not in homes]
    if not lacking or not inputs.tables["orders"]:
        raise InputError(
            msg("A starting fleet is for depots that have racks and no tankers, and is sized by the orders.")
        )
    capacity = max(order["quantity"] for order in inputs.tables["orders"]) or 1.0
    for depot in lacking:
        name = unused_name("tanker-#", (row.get("id") for row in project.rows("vehicles")))
        count = 4 * sum(row["arms"] for row in racks(inputs) if row["site"] == depot)
        guess = {"count": count, "capacity": capacity, "cost_per_km": 0.9, "speed_kmh": 35.0}
        project = edits.with_starting_rows(
            project, "vehicles", [{"id": name, "role": "delivery", "home": depot}], [guess]
        )
    return project
