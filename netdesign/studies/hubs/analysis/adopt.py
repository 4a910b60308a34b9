"""The project once a hubs plan is built."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from netdesign.domain.costs import pipeline_rate
from netdesign.domain.supply import Supply
from netdesign.messages import joined, msg, word
from netdesign.project.checks import is_seen_by, studies_of
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.project.run import Plan, ResultRow
from netdesign.project.table import Row, with_cells
from netdesign.studies.design import Adopted, as_built, series, with_sites_built
from netdesign.studies.hubs.design import design
from netdesign.studies.hubs.results import ALLOCATION, LINKS, ROAD_RISK, SOURCING

_READ_PIPELINES = frozenset({"hubs", "routing", "distribution"})
_READ_SUPPLY = frozenset({"hubs", "routing", "distribution", "shipping"})
_SENDING_KINDS = ("refinery", "hub", "depot")
_ROUNDING = 1e-12  # A share of a supply.


def adopt(project: Project, inputs: Inputs, plan: Plan, with_supply: bool) -> Adopted:
    """The plan's hubs become required, and its pipelines existing."""
    hubs = design(plan).sites
    project, notes = with_sites_built(project, inputs, hubs, hub="must")
    for step in (_with_hubs_that_send, _with_routes_from_hubs, _with_pipelines_built, _with_pumping_rate):
        project, more = step(project, inputs, plan)
        notes += more
    return Adopted(_with_supply_at_hubs(project, inputs, plan) if with_supply else project, notes)


def _with_hubs_that_send(project: Project, inputs: Inputs, plan: Plan) -> Adopted:
    """The other studies go by a site's kind, and send nothing from a customer."""
    hubs = design(plan).sites
    changed = {place.id: place.name for place in inputs.places if place.id in hubs and place.kind not in _SENDING_KINDS}
    if not changed:
        return Adopted(project, [])
    rows = (with_cells(row, {"kind": "hub"}) if row.get("id") in changed else row for row in project.rows("sites"))
    note = msg(
        "The kind of {sites} is now hub, so that the other studies can send fuel from there.",
        sites=series(list(changed.values())),
    )
    return Adopted(project.with_rows("sites", rows), [note])


def _with_routes_from_hubs(project: Project, inputs: Inputs, plan: Plan) -> Adopted:
    """Routes leave from depots alone unless a setting says otherwise, and the plan trucks from all its hubs."""
    serving = design(plan).sites & {row["from"] for row in ROAD_RISK.rows(plan)}
    kinds = {"depot", *(str(row["kind"]) for row in project.rows("sites") if row.get("id") in serving)}
    if len(kinds) == 1 or project.settings.keys() & {"routing.starts_from", "routing.depot_count"}:
        return Adopted(project, [])
    note = msg(
        "As in this plan, the routing study's routes may now start at these kinds of site: {kinds}.",
        kinds=series([word(kind) for kind in sorted(kinds)]),
    )
    return Adopted(project.with_settings({"routing.starts_from": ", ".join(sorted(kinds))}), [note])


def _with_pipelines_built(project: Project, inputs: Inputs, plan: Plan) -> Adopted:
    """In the other studies a row works one way, so a link that is used both ways gets a second row for them."""
    rows, one_way = list(project.rows("pipelines")), []
    name = {place.id: place.name for place in inputs.places}
    for link in LINKS.rows(plan):
        row = _build(rows, link)
        if link["reverse_quantity"] and "capacity" in row:  # A second row would double it.
            one_way.append(joined(" → ", [name[str(row["from"])], name[str(row["to"])]]))
        elif link["reverse_quantity"]:
            back = {"from": row["to"], "to": row["from"], "build_cost": None, "capital_cost": None}
            _add(rows, with_cells(row, back), (studies_of(row) or _READ_PIPELINES) - {"hubs"})
    note = msg(
        "The plan pumps both ways within one capacity, but the other studies will pump only this way: {links}.",
        links=series(one_way),
    )
    return Adopted(project.with_rows("pipelines", rows), [note] if one_way else [])


def _build(rows: list[Row], link: ResultRow) -> Row:
    """Make the link's row existing, or add one, and return it."""
    way = {"from": link["from"], "to": link["to"]}
    same = [n for n, row in enumerate(rows) if {row.get("from"), row.get("to")} == set(way.values())]
    for number in same:
        rows[number] = as_built(rows[number], "build_cost")
    own = next((number for number in same if is_seen_by(rows[number], "hubs")), None)
    if own is None:
        _add(rows, row := with_cells(way, {"status": "existing", "km": link["km"]}), _READ_PIPELINES)
        return row
    if link["quantity"] and len(same) == 1:  # Turning one of several rows could make two alike.
        rows[own] = with_cells(rows[own], way)
    rows[own] = with_cells(rows[own], {"km": rows[own].get("km", link["km"])})
    return rows[own]


def _add(rows: list[Row], new: Row, studies: frozenset[str] | set[str]) -> None:
    """For those of the studies that have no row for that way yet."""
    alike = [row for row in rows if (row.get("from"), row.get("to")) == (new["from"], new["to"])]
    if lacking := {study for study in studies if not any(is_seen_by(row, study) for row in alike)}:
        rows.append(with_cells(new, {"studies": None if lacking == _READ_PIPELINES else ", ".join(sorted(lacking))}))


def _with_pumping_rate(project: Project, inputs: Inputs, plan: Plan) -> Adopted:
    """The next study would ask for the rate that this one has as `alpha`."""
    if not LINKS.rows(plan) or "pipeline_rate" in project.settings:
        return Adopted(project, [])
    rate = float(f"{pipeline_rate(inputs, as_share_of_trucking=True):.12g}")
    note = msg("The project's pipeline_rate was blank, and is now the plan's: {rate:.4g}.", rate=rate)
    return Adopted(project.with_settings({"pipeline_rate": rate}), [note])


def _with_supply_at_hubs(project: Project, inputs: Inputs, plan: Plan) -> Project:
    """For the routing study alone, in place of the supply that it saw.

    Each row is cut into shares, so the total stays, and so do its period, price and CO2.
    """
    rows: list[Row] = [
        with_cells(row, {"studies": ", ".join(sorted(others))})
        for row in project.rows("supply")
        if (others := (studies_of(row) or _READ_SUPPLY) - {"routing"})
    ]
    moved = _shares_given_out(inputs, plan)
    for record in Supply.of(inputs).rows:
        row = project.rows("supply")[record.index]
        rows += _cut(row, moved[record["site"], record["product"]])
    return project.with_rows("supply", rows)


def _shares_given_out(inputs: Inputs, plan: Plan) -> dict[tuple[str, str], Counter[str]]:
    """By supplier and product: the share of its supply that each other hub takes or trucks to its sites."""
    supply = Supply.of(inputs).by_site_and_product()
    hub_of = {row["site"]: row["hub"] for row in ALLOCATION.rows(plan)}
    shares = defaultdict[tuple[str, str], Counter[str]](Counter)
    for row in SOURCING.rows(plan):
        if (hub := hub_of[row["to"]]) != row["from"]:
            whole = supply[inputs.site_number[row["from"]], inputs.product_number[row["product"]]]
            shares[row["from"], row["product"]][hub] += row["quantity"] / float(whole)
    return shares


def _cut(row: Row, moved: Counter[str]) -> Iterator[Row]:
    for site, share in ((row["site"], 1 - moved.total()), *sorted(moved.items())):
        if share > _ROUNDING:
            quantity = float(f"{float(row['quantity']) * share:.14g}")
            yield with_cells(row, {"site": site, "quantity": quantity, "studies": "routing"})
