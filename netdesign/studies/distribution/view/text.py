"""What a distribution plan chooses, how to say it, and the project once it is built."""

from collections import Counter
from collections.abc import Iterator

from netdesign.messages import msg, plural
from netdesign.project.checks import is_seen_by
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.project.table import Row, with_cells
from netdesign.studies.design import Adopted, Design, Link, names, pairs
from netdesign.studies.replanning import by_site
from netdesign.text import counted, listing


def design(plan: Plan) -> Design:
    pipelines, served = pairs(plan.tables["pumping"]), pairs(plan.tables["loads"])
    return Design(frozenset(start for start, _ in pipelines | served), pipelines, served)


def _pipelines(plan: Plan, status: str) -> frozenset[Link]:
    return pairs(row for row in plan.tables["pipelines"] if row["status"] == status)


def recommend(run: Run, plan: Plan) -> list[str]:
    lines = []
    for status, verb in (("built", msg("Build")), (msg("not built"), msg("Do not build"))):
        if links := [
            msg("from {names} to {names2}", names=names(run, [a]), names2=names(run, [b]))
            for a, b in sorted(_pipelines(plan, status))
        ]:
            lines.append(f"{verb} the pipeline{'s' * (len(links) > 1)} {listing(links, 5)}.")
    loads, batches = (
        plural("{count:,} truck load", "{count:,} truck loads", len(plan.tables["loads"])),
        len(plan.tables["pumping"]),
    )
    lines.append(f"Send {loads}" + f" and pump {counted(batches, 'batch', 'batches')}" * bool(batches) + ".")
    if short := [row for row in plan.tables["orders"] if row["reason"]]:
        lines.append(
            plural(
                "The plan does not cover {short:,} of the {count:,} order in full.",
                "The plan does not cover {short:,} of the {count:,} orders in full.",
                len(plan.tables["orders"]),
                short=len(short),
            )
        )
    return lines


def adopt(project: Project, run: Run, plan: Plan, with_supply: bool) -> Adopted:
    built, cells = _pipelines(plan, "built"), {"status": "existing", "build_cost": None}
    rows = (
        with_cells(row, cells) if (row.get("from"), row.get("to")) in built and is_seen_by(row, run.study) else row
        for row in project.rows("pipelines")
    )
    return Adopted(project.with_rows("pipelines", rows), [])


def today_rows(plan: Plan) -> Iterator[Row]:
    same = ("from", "to", "product", "day", "vehicle", "quantity", "demand_row")
    for cells, loads in Counter(tuple(row[name] for name in same) for row in plan.tables["loads"]).items():
        *kept, quantity, order = cells
        yield with_cells(
            dict(zip(same, kept, strict=False)), {"quantity": loads * quantity, "order": order and str(order)}
        )
    yield from ({**row, "mode": "pipeline"} for row in plan.tables["pumping"])


def unserved(plan: Plan) -> dict[str, float]:
    return by_site((row["site"], row["quantity"] * (1 - row["coverage"])) for row in plan.tables["orders"])
