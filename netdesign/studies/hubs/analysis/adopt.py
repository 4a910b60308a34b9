"""The project once a hubs plan is built."""

from collections import Counter

from netdesign.messages import msg
from netdesign.project.checks import is_seen_by, studies_of
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.project.table import Row, with_cells
from netdesign.studies.design import Adopted, along, with_sites_built
from netdesign.studies.hubs.design import design
from netdesign.studies.hubs.results import FLOWS, LINKS
from netdesign.text import listing

_MOST_LINKS_NAMED = 20


def adopt(project: Project, run: Run, plan: Plan, with_supply: bool) -> Adopted:
    """The plan's hubs become required, and its pipelines existing."""
    project = _with_pipelines_built(with_sites_built(project, design(plan).sites, hub="must"), plan)
    return Adopted(_with_throughput_as_supply(project, plan) if with_supply else project, _notes(run, plan))


def _with_pipelines_built(project: Project, plan: Plan) -> Project:
    rows = list(project.rows("pipelines"))
    for link in LINKS.rows(plan):
        ends = {link["from"], link["to"]}
        own = [n for n, row in enumerate(rows) if {row.get("from"), row.get("to")} == ends and is_seen_by(row, "hubs")]
        cells = {"from": link["from"], "to": link["to"], "status": "existing", "km": link["km"], "build_cost": None}
        if own:
            rows[own[0]] = with_cells(rows[own[0]], cells)
        else:
            rows.append(with_cells({}, cells))
    return project.with_rows("pipelines", rows)


def _with_throughput_as_supply(project: Project, plan: Plan) -> Project:
    """For the routing study alone, in place of the supply that it saw."""
    inflow, outflow, hubs = Counter[tuple[str, str]](), Counter[tuple[str, str]](), design(plan).sites
    for flow in FLOWS.rows(plan):
        inflow[flow["to"], flow["product"]] += flow["quantity"]
        outflow[flow["from"], flow["product"]] += flow["quantity"]
    rows: list[Row] = []
    for row in project.rows("supply"):
        if others := (studies_of(row) or {"hubs", "distribution", "shipping"}) - {"routing"}:
            rows.append({**row, "studies": ", ".join(sorted(others))})
    for (site, product), quantity in sorted((inflow | outflow).items()):  # The greater of the two.
        if site in hubs:
            rows.append({"site": site, "product": product, "quantity": float(quantity), "studies": "routing"})
    return project.with_rows("supply", rows)


def _notes(run: Run, plan: Plan) -> list[str]:
    barred = [row for row in LINKS.rows(plan) if run.place[row["to"]].kind in ("refinery", "customer")]
    if not barred:
        return []
    links = listing([along(run, (row["from"], row["to"])) for row in barred], _MOST_LINKS_NAMED)
    return [msg("The distribution study cannot use pipelines into a refinery or a customer: {links}.", links=links)]
