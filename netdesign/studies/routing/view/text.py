"""A routing plan in words: its headline figures and its recommendation."""

from netdesign.messages import msg, numeral, plural
from netdesign.project.run import Plan, Run
from netdesign.studies.design import names
from netdesign.studies.routing.design import closed_depots, design, opened_depots
from netdesign.studies.routing.results import DEPOTS, EXISTING, OPENED, PUMPING, ROAD_RISK, ROUTES, SAVING
from netdesign.text import brief, readable
from netdesign.views.risk_layer import risk_unit, total_risk
from netdesign.views.scene import Figure

_LEAST_SAVING = 0.001  # Less is within what two runs of the search differ by.


def headline(run: Run, plan: Plan) -> list[Figure]:
    """The figures that stand beside the objectives."""
    depots = DEPOTS.rows(plan)
    in_use = sum(row["status"] in (EXISTING, OPENED) for row in depots)
    figures = [
        Figure(msg("Depots"), numeral(in_use, "d"), msg("of {total}", total=len(depots))),
        Figure(msg("Routes"), numeral(len(ROUTES.rows(plan)))),
    ]
    if risk := total_risk(ROAD_RISK.rows(plan)):
        figures.append(Figure(msg("Risk"), brief(risk), risk_unit(run)))
    if saving := _saving(plan):
        figures.append(Figure(msg("Saving"), numeral(saving, ".1%"), msg("over choosing depots first")))
    return figures


def recommend(run: Run, plan: Plan) -> list[str]:
    routes, opened = ROUTES.rows(plan), opened_depots(plan)
    opening = msg("Open no new depot.")
    if opened:
        opening = plural(
            "Open {count:,} depot: {names}.", "Open {count:,} depots: {names}.", len(opened), names=names(run, opened)
        )
    delivering = msg(
        "Deliver on {routes} from {depots}, {km} km in all.",
        routes=plural("{count:,} route", "{count:,} routes", len(routes)),
        depots=plural("{count:,} depot", "{count:,} depots", len(design(plan).sites)),
        km=readable(sum(row["km"] for row in routes)),
    )
    sentences = [opening, delivering]
    if closed := closed_depots(plan):
        closing = plural(
            "Close {count:,} depot: {names}.", "Close {count:,} depots: {names}.", len(closed), names=names(run, closed)
        )
        sentences.insert(0, closing)
    if fed := [row["to"] for row in PUMPING.rows(plan) if row["to"] in design(plan).sites]:
        sentences.append(msg("Pipelines feed {depots}.", depots=names(run, fed)))
    if share := _saving(plan):
        sentences.append(
            msg("This saves {share:.1%} over choosing the depots first and the routes afterwards.", share=share)
        )
    return sentences


def _saving(plan: Plan) -> float | None:
    rows = SAVING.rows(plan)
    return rows[-1]["saving"] if rows and rows[-1]["saving"] >= _LEAST_SAVING else None
