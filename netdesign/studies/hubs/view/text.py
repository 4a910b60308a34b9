"""A hubs plan in words: its headline figures, and the report's recommendation."""

from collections.abc import Iterator

from netdesign.messages import msg, numeral, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import money, names, series
from netdesign.studies.hubs.results import CLOSED, DROPPED, HUBS, LINKS, MODES, NEW, OPENED, PIPELINE, REQUIRED
from netdesign.text import readable
from netdesign.views.scene import Figure

KEPT = msg("kept")


def headline(run: Run, plan: Plan) -> list[Figure]:
    new_km, opened = _length(_new_links(plan)), _hubs_that_are(OPENED, run, plan)
    piped = next(row["volume_share"] for row in MODES.rows(plan) if row["mode"] == PIPELINE)
    return [
        Figure(msg("Hubs"), numeral(len(HUBS.rows(plan)), "d"), msg("({count} opened)", count=len(opened))),
        Figure(msg("New pipeline"), numeral(new_km, ",.0f") if new_km >= 10 else readable(new_km), msg("km")),
        Figure(msg("By pipeline"), numeral(piped, ".0%"), msg("of haulage")),
    ]


def recommend(run: Run, plan: Plan) -> list[str]:
    """Sentences on what changes: the sites to close, the hubs to open and the pipelines to build."""
    sentences = [*_sites_to_drop(run, plan), _hubs_to_open(run, plan), *_hubs_to_keep(run, plan)]
    if run.settings.get("count", "auto") != "auto":
        sentences.append(msg("The number of hubs was set in advance, and another number may be better."))
    return [*sentences, _pipelines_to_build(run, plan)]


def shown_status(run: Run, hub: ResultRow) -> str:
    """Only a candidate opens, as in the other studies. An existing site that the plan chooses is kept."""
    if run.place[hub["hub"]].status == "candidate":
        return OPENED
    return KEPT if hub["status"] == OPENED else REQUIRED


def _hubs_that_are(status: str, run: Run, plan: Plan) -> list[str]:
    return [row["hub"] for row in HUBS.rows(plan) if shown_status(run, row) == status]


def _new_links(plan: Plan) -> list[ResultRow]:
    return [row for row in LINKS.rows(plan) if row["status"] == NEW]


def _length(links: list[ResultRow]) -> float:
    return sum(row["km"] or 0 for row in links)


def _sites_to_drop(run: Run, plan: Plan) -> Iterator[str]:
    rows = DROPPED.rows(plan)
    if closed := [row["site"] for row in rows if row["status"] == CLOSED]:
        sites = names(run, closed)
        yield plural("Close {count:,} site: {sites}.", "Close {count:,} sites: {sites}.", len(closed), sites=sites)
    if others := [row["site"] for row in rows if row["status"] != CLOSED]:
        yield msg("Have no hub at {sites}.", sites=names(run, others))
    if saved := sum(row["fixed_cost"] for row in rows):
        yield msg("The plan's cost leaves out the {amount} of fixed costs there.", amount=money(run, saved))


def _hubs_to_open(run: Run, plan: Plan) -> str:
    opened, total = _hubs_that_are(OPENED, run, plan), len(HUBS.rows(plan))
    if not opened:
        return msg("Open no new hub.")
    sites = names(run, opened)
    if len(opened) == total:
        return plural("Open {count:,} hub, at {sites}.", "Open {count:,} hubs, at {sites}.", total, sites=sites)
    return plural(
        "Open {count:,} hub, at {sites}, for {total} in all.",
        "Open {count:,} hubs, at {sites}, for {total} in all.",
        len(opened),
        sites=sites,
        total=total,
    )


def _hubs_to_keep(run: Run, plan: Plan) -> Iterator[str]:
    if kept := _hubs_that_are(KEPT, run, plan):
        yield plural(
            "Use {count:,} existing site as a hub: {sites}.",
            "Use {count:,} existing sites as hubs: {sites}.",
            len(kept),
            sites=names(run, kept),
        )
    if required := _hubs_that_are(REQUIRED, run, plan):
        yield plural(
            "Keep the {count:,} hub that the network must have.",
            "Keep the {count:,} hubs that the network must have.",
            len(required),
        )


def _pipelines_to_build(run: Run, plan: Plan) -> str:
    if not (new := _new_links(plan)):
        return msg("Build no pipeline.")
    links = [msg("from {start} to {end}", start=run.place[r["from"]].name, end=run.place[r["to"]].name) for r in new]
    return msg("Build {km} km of pipeline: {links}.", km=readable(_length(new)), links=series(links))
