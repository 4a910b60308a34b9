"""What each part of a plan is worth: the operations planned again without it, and with nothing new built."""

import math
from collections.abc import Callable, Iterator, Mapping

from netdesign.messages import msg
from netdesign.project.run import ResultRow, Run
from netdesign.solving.budget import Budget
from netdesign.studies.design import Design, between
from netdesign.studies.replanning import FAILING_KINDS, NOTHING, PIPELINE, Part, Replan

_SAME = 1e-7  # As a share.

Replanner = Callable[[Part, Budget], Replan | None]


def failing_parts(run: Run, design: Design, sites_act_as: str = "") -> dict[Part, str]:
    """With their kinds."""
    kinds = {site: sites_act_as or run.place[site].kind for site in design.sites}
    kinds |= {site: kind for _, site in design.served if (kind := run.place[site].kind) == "port"}
    sites: dict[Part, str] = {(site,): kind for site, kind in sorted(kinds.items()) if kind in FAILING_KINDS}
    return sites | dict.fromkeys(sorted(design.pipelines), PIPELINE)


def failure_tables(
    run: Run,
    parts: Mapping[Part, str],
    as_planned: Replan | None,
    replan: Replanner,
    budget: Budget,
    on_stage: Callable[[str], None],
) -> Iterator[list[ResultRow]]:
    """The ranking so far, after each part. Its last row is what the others are measured against."""
    on_stage(msg("Planning again with nothing out"))
    # All the others are measured against this one, so it gets more time.
    first = budget.share(max(0.15, 1 / (len(parts) + 1)))
    seconds = (budget.seconds_left - first.seconds_left) / len(parts)
    known = filter(None, (as_planned, replan((), first)))
    if (whole := min(known, key=lambda each: each.order, default=None)) is None:
        return
    rows: list[ResultRow] = []
    for done, (part, kind) in enumerate(parts.items()):
        on_stage(msg("Planning without {part}", part=between(run, part)))
        without = replan(part, budget.share(1 / (len(parts) - done)))
        if budget.stop_wanted():
            return
        rows.append({"kind": kind, "sites": list(part), **_figures(without, whole)})
        planned = sorted((row for row in rows if row["cost"] is not None), key=_harm, reverse=True)
        ranked = [{"rank": rank, **row} for rank, row in enumerate(planned, start=1)]
        ranked += [{"rank": None, **row} for row in rows if row["cost"] is None]
        yield [*ranked, {"rank": None, "kind": NOTHING, "sites": [], **_figures(whole, whole), "seconds": seconds}]


def _harm(row: ResultRow) -> tuple[float, ...]:
    return tuple(float(f"{row[name] or 0:.7g}") for name in ("added_unserved", "added_cost", "added_risk"))


def _figures(replan: Replan | None, whole: Replan) -> ResultRow:
    def totals(each: Replan) -> dict[str, float | None]:
        return {"unserved": float(sum(each.unserved.values())), "cost": each.cost, "risk": each.risk}

    row: ResultRow = {}
    for name, before in totals(whole).items():
        row[name] = value = totals(replan)[name] if replan else None
        if value is None or before is None:
            row[f"added_{name}"] = None
        else:
            # Beyond the eighth digit of the totals, a difference is a solver's tolerance.
            row[f"added_{name}"] = round(value - before, 7 - math.floor(math.log10(max(value, before) or 1))) + 0.0
    more = {site: amount - whole.unserved.get(site, 0) for site, amount in replan.unserved.items()} if replan else {}
    short = [site for site, amount in more.items() if row["added_unserved"] and amount > _SAME * row["unserved"]]
    return row | {"short_at": sorted(short, key=more.__getitem__, reverse=True)}
