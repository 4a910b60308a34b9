"""What a shipping plan chooses, and how to say it."""

from collections.abc import Iterator

from netdesign.messages import msg
from netdesign.project.run import Plan, Run
from netdesign.project.table import Row
from netdesign.studies.design import Design, names, pairs
from netdesign.studies.replanning import by_site
from netdesign.text import counted


def design(plan: Plan) -> Design:
    voyages = pairs(plan.tables["voyages"])
    tours = frozenset((row["home"], port) for row in plan.tables["tours"] for port in row["ports"])
    return Design(frozenset(site for voyage in voyages for site in voyage), served=voyages | tours)


def recommend(run: Run, plan: Plan) -> list[str]:
    voyages, tours, short = (plan.tables[name] for name in ("voyages", "tours", "shortages"))
    sailing = (
        f"Sail {counted(len(voyages), 'ship')} from {names(run, (row['from'] for row in voyages))}. "
        f"Their cargo goes on in {counted(len(tours), 'shuttle')} from {names(run, (row['home'] for row in tours))}."
    )
    shortage = msg("Expect a shortage at {names}.", names=names(run, (row["port"] for row in short)))
    return [sailing if tours else msg("Sail no vessel."), shortage if short else msg("No port goes short.")]


def today_rows(plan: Plan) -> Iterator[Row]:
    for tour in plan.tables["tours"]:
        shuttle, route = (tour["vehicle"], tour["unit"]), {"route": f"{tour['vehicle']} {tour['unit']}"}
        for row in (row for row in plan.tables["voyages"] if (row["shuttle"], row["shuttle_unit"]) == shuttle):
            yield route | {name: row[name] for name in ("from", "to", "vehicle")}
        for row in (row for row in plan.tables["calls"] if (row["vehicle"], row["unit"]) == shuttle):
            yield (
                route | {"from": tour["home"], "to": row["port"]} | {c: row[c] for c in ("vehicle", "day", "quantity")}
            )


def unserved(plan: Plan) -> dict[str, float]:
    return by_site((row["port"], row["unmet"]) for row in plan.tables["ports"])
