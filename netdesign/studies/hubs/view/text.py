"""A hubs plan in words: its headline figures, and the report's recommendation."""

from netdesign.messages import msg, numeral, plural
from netdesign.project.run import Plan, ResultRow, Run
from netdesign.studies.design import names, series
from netdesign.studies.hubs.results import HUBS, LINKS, MODES, NEW, OPENED, PIPELINE
from netdesign.text import readable
from netdesign.views.scene import Figure


def headline(plan: Plan) -> list[Figure]:
    new_km = _length(_new_links(plan))
    piped = next(row["volume_share"] for row in MODES.rows(plan) if row["mode"] == PIPELINE)
    return [
        Figure(msg("Hubs"), numeral(len(HUBS.rows(plan)), "d"), msg("({count} opened)", count=len(_opened(plan)))),
        Figure(msg("New pipeline"), numeral(new_km, ",.0f") if new_km >= 10 else readable(new_km), msg("km")),
        Figure(msg("By pipeline"), numeral(piped, ".0%"), msg("of haulage")),
    ]


def recommend(run: Run, plan: Plan) -> list[str]:
    """Sentences on which hubs to open, and which pipelines to build."""
    sentences = [_hubs_to_open(run, plan)]
    if run.settings.get("count", "auto") != "auto":
        sentences.append(msg("The number of hubs was set in advance, and another number may be better."))
    return [*sentences, _pipelines_to_build(run, plan)]


def _opened(plan: Plan) -> list[str]:
    return [row["hub"] for row in HUBS.rows(plan) if row["status"] == OPENED]


def _new_links(plan: Plan) -> list[ResultRow]:
    return [row for row in LINKS.rows(plan) if row["status"] == NEW]


def _length(links: list[ResultRow]) -> float:
    return sum(row["km"] or 0 for row in links)


def _hubs_to_open(run: Run, plan: Plan) -> str:
    opened, total = _opened(plan), len(HUBS.rows(plan))
    if not opened:
        return plural(
            "Keep to the {count:,} hub that the network must have.",
            "Keep to the {count:,} hubs that the network must have.",
            total,
        )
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


def _pipelines_to_build(run: Run, plan: Plan) -> str:
    if not (new := _new_links(plan)):
        return msg("Build no pipeline.")
    links = [msg("from {start} to {end}", start=run.place[r["from"]].name, end=run.place[r["to"]].name) for r in new]
    return msg("Build {km} km of pipeline: {links}.", km=readable(_length(new)), links=series(links))
