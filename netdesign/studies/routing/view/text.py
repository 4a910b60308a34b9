"""What a routing plan chooses, how to say it, and the project once it is built."""

from collections.abc import Iterator

from netdesign.messages import msg, plural
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run
from netdesign.project.table import Row
from netdesign.studies.design import Adopted, Design, names, pairs, with_sites_built
from netdesign.text import counted, readable


def design(plan: Plan) -> Design:
    served = frozenset((row["depot"], stop) for row in plan.tables["routes"] for stop in row["stops"])
    return Design(frozenset(depot for depot, _ in served), served=served | pairs(plan.tables["trunk"]))


def _opened(plan: Plan) -> list[str]:
    return [row["depot"] for row in plan.tables["depots"] if row["status"] == "opened"]


def recommend(run: Run, plan: Plan) -> list[str]:
    routes, opened = plan.tables["routes"], _opened(plan)
    km, savings = readable(sum(row["km"] for row in routes)), [row["saving"] for row in plan.tables.get("saving", ())]
    return [
        plural(
            "Open {count:,} depot: {names}.", "Open {count:,} depots: {names}.", len(opened), names=names(run, opened)
        )
        if opened
        else msg("Open no new depot."),
        f"Deliver on {counted(len(routes), 'route')} from {counted(len(design(plan).sites), 'depot')}, {km} km in all.",
        *(
            msg("This saves {share:.1%} over choosing the depots first and the routes afterwards.", share=share)
            for share in savings
            if share
        ),
    ]


def adopt(project: Project, run: Run, plan: Plan, with_supply: bool) -> Adopted:
    return Adopted(with_sites_built(project, _opened(plan)), [])


def today_rows(plan: Plan) -> Iterator[Row]:
    for stop in plan.tables["stops"]:
        route = plan.tables["routes"][stop["route"] - 1]
        about = {"route": str(route["route"]), "vehicle": route["vehicle"], "quantity": stop["quantity"]}
        yield {"from": route["depot"], "to": stop["site"], **about}
    yield from ({"from": start, "to": end} for start, end in sorted(pairs(plan.tables["trunk"])))
