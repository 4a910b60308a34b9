"""What the studies share in reading the present plan."""

from collections.abc import Iterable

from netdesign.errors import InputError
from netdesign.messages import msg, word
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record
from netdesign.solving.rules import Rules
from netdesign.studies.results import ResultSchema
from netdesign.text import id_key
from netdesign.views.results import Column

BROKEN_RULES = ResultSchema(
    "broken_rules",
    msg("Broken rules"),
    "Only for today's network: the study's rules that it breaks.",
    (
        Column("rule", msg("Rule"), meaning="The rule, as it should hold."),
        Column("count", msg("Cases"), "number", meaning="How many places break it."),
        Column("where", msg("Where"), meaning="A list of those places."),
    ),
    in_summary=True,
)


def demand_cells(inputs: Inputs, rows: Iterable[Record], *columns: str) -> None:
    """Raises InputError for each of those cells that is blank."""
    table = inputs.project.tables["today"]
    findings = [
        at_cell(
            table,
            row.index,
            column,
            msg("other rows give the whole plan, so this one needs its {column}. Fill it in.", column=word(column)),
        )
        for row in rows
        for column in columns
        if row[column] is None
    ]
    if findings:
        raise InputError(findings)


def leave_row_out(rules: Rules, inputs: Inputs, row: Record, rule: str) -> None:
    """For a row that the study has no price for."""
    place = inputs.project.tables["today"].place(row.index)
    rules.check(False, msg("{rule} (left out of the score)", rule=rule), place)


def by_route(rows: Iterable[Record]) -> list[list[Record]]:
    routes: dict[str, list[Record]] = {}
    for row in rows:
        routes.setdefault(id_key(row["route"]), []).append(row)
    return list(routes.values())
