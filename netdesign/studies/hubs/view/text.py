"""What a hubs plan chooses, how to say it, and the project once it is built."""

from collections import Counter
from collections.abc import Iterator

from netdesign.messages import msg, plural
from netdesign.project.checks import is_seen_by, studies_of
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.project.table import Row, with_cells
from netdesign.studies.design import Adopted, Design, names, pairs, series, with_sites_built
from netdesign.text import listing, readable


def design(plan: Plan) -> Design:
    links = frozenset((min(link), max(link)) for link in pairs(plan.tables["links"]))  # They work both ways.
    served = pairs(plan.tables["allocation"], "hub", "site")
    return Design(frozenset(row["hub"] for row in plan.tables["hubs"]), links, served)


def recommend(run: Run, plan: Plan) -> list[str]:
    hubs, new = plan.tables["hubs"], [row for row in plan.tables["links"] if row["status"] == "new"]
    opened = [row["hub"] for row in hubs if row["status"] == "opened"]
    lines = series(
        [
            msg("from {names} to {names2}", names=names(run, [row["from"]]), names2=names(run, [row["to"]]))
            for row in new
        ]
    )
    if not opened:
        hub_advice = plural(
            "Keep to the {count:,} hub that the network must have.",
            "Keep to the {count:,} hubs that the network must have.",
            len(hubs),
        )
    elif len(opened) < len(hubs):
        hub_advice = plural(
            "Open {count:,} hub, at {names}, for {hubs} in all.",
            "Open {count:,} hubs, at {names}, for {hubs} in all.",
            len(opened),
            names=names(run, opened),
            hubs=len(hubs),
        )
    else:
        hub_advice = plural(
            "Open {count:,} hub, at {names}.", "Open {count:,} hubs, at {names}.", len(opened), names=names(run, opened)
        )
    is_count_set = run.settings.get("count", "auto") != "auto"
    return [
        hub_advice,
        *[msg("The number of hubs was set in advance, and another number may be better.")] * is_count_set,
        msg("Build {value} km of pipeline: {lines}.", value=readable(sum(row["km"] or 0 for row in new)), lines=lines)
        if new
        else msg("Build no pipeline."),
    ]


def adopt(project: Project, run: Run, plan: Plan, with_supply: bool) -> Adopted:
    project = with_sites_built(project, design(plan).sites, hub="must")
    rows = list(project.rows("pipelines"))
    for link in plan.tables["links"]:
        ends = {link["from"], link["to"]}
        own = [n for n, row in enumerate(rows) if {row.get("from"), row.get("to")} == ends and is_seen_by(row, "hubs")]
        cells = {"from": link["from"], "to": link["to"], "status": "existing", "km": link["km"], "build_cost": None}
        place = own[0] if own else len(rows)
        rows[place : place + 1] = [with_cells(rows[place] if own else {}, cells)]
    barred = [row for row in plan.tables["links"] if run.place[row["to"]].kind in ("refinery", "customer")]
    links = listing([f"{run.place[row['from']].name} → {run.place[row['to']].name}" for row in barred], 20)
    notes = [
        msg("The distribution study cannot use pipelines into a refinery or a customer: {links}.", links=links)
    ] * bool(barred)
    project = project.with_rows("pipelines", rows)
    return Adopted(_with_throughput_as_supply(project, plan) if with_supply else project, notes)


def _with_throughput_as_supply(project: Project, plan: Plan) -> Project:
    """For the routing study alone, in place of the supply that it saw."""
    entering, leaving, hubs = Counter[tuple[str, str]](), Counter[tuple[str, str]](), design(plan).sites
    for flow in plan.tables["flows"]:
        entering[flow["to"], flow["product"]] += flow["quantity"]
        leaving[flow["from"], flow["product"]] += flow["quantity"]
    rows: list[Row] = []
    for row in project.rows("supply"):
        if others := (studies_of(row) or {"hubs", "distribution", "shipping"}) - {"routing"}:
            rows.append({**row, "studies": ", ".join(sorted(others))})
    for (site, product), quantity in sorted((entering | leaving).items()):
        rows += [{"site": site, "product": product, "quantity": float(quantity), "studies": "routing"}] * (site in hubs)
    return project.with_rows("supply", rows)


def today_rows(plan: Plan) -> Iterator[Row]:
    yield from ({"from": row["from"], "to": row["to"], "mode": "pipeline"} for row in plan.tables["links"])
    yield from (
        {"from": row["hub"], "to": row["site"]} for row in plan.tables["allocation"] if row["hub"] != row["site"]
    )
