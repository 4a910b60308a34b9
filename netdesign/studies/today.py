"""What the studies share in reading the present plan."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from netdesign.errors import InputError
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record
from netdesign.project.model import Project
from netdesign.project.run import Plan
from netdesign.project.table import Row
from netdesign.solving.rules import require
from netdesign.text import id_key

BROKEN_RULES = "broken_rules"  # The result table, which only today's plan has.


@dataclass(frozen=True)
class Today:
    rows: Callable[[Plan], Iterable[Row]]  # A plan, as the table would hold it.
    detail: str = ""  # Without this column the rows are links alone, within which the study plans.
    # For links alone: lifts the rules that they could break, and notes those that they do.
    loosen: Callable[[Inputs, Project], Project] = lambda inputs, project: project

    def is_whole(self, inputs: Inputs) -> bool:
        return not self.detail or any(row[self.detail] is not None for row in inputs.tables["today"])


def demand_cells(inputs: Inputs, rows: Iterable[Record], *columns: str) -> None:
    table = inputs.project.tables["today"]
    message = "other rows give the whole plan, so this one needs its {}. Fill it in."
    if blank := [at_cell(table, r.index, c, message.format(c)) for r in rows for c in columns if r[c] is None]:
        raise InputError(blank)


def leave_out(inputs: Inputs, row: Record, rule: str) -> None:
    """For a row that the study has no price for."""
    require(False, f"{rule} (left out of the score)", inputs.project.tables["today"].place(row.index))


def by_route(rows: Iterable[Record]) -> list[list[Record]]:
    routes: dict[str, list[Record]] = {}
    for row in rows:
        routes.setdefault(id_key(row["route"]), []).append(row)
    return list(routes.values())
