"""Routing alone, beside PyVRP: the same depots are open for both, with no capacities and no opening costs."""

import multiprocessing
import statistics
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import netdesign
from netdesign.solving.budget import usable_cores
from netdesign.solving.rules import lawful_objectives
from netdesign.studies.catalog import STUDIES
from netdesign.studies.routing.plan import RoutingDecisions, evaluate
from netdesign.studies.routing.problem import build_problem
from netdesign.studies.routing.tours import Tour, straightened

from .harness import Bench, Row
from .routing import prodhon_case

_SECONDS, _MOST_ABOVE = 10, 0.002
_INSTANCES = [f"coord{size}{loads}" for size in ("100-5-1", "100-10-2", "200-10-1", "200-10-3") for loads in ("", "b")]


def _with_depots_fixed(case: Path, folder: Path) -> Path:
    """Those that a short run of the whole problem opens."""
    project = netdesign.load(case)
    opened = {row["depot"] for row in netdesign.solve(project, "routing", iterations=1000).plans[0].tables["routes"]}
    sites = [
        {key: cell for key, cell in row.items() if key not in ("status", "fixed_cost", "capacity")}
        for row in project.rows("sites")
        if row["kind"] != "depot" or row["id"] in opened
    ]
    kept = {row["id"] for row in sites}
    lanes = [row for row in project.rows("lanes") if {row["from"], row["to"]} <= kept]
    netdesign.export(project.with_rows("sites", sites).with_rows("lanes", lanes), folder)
    return folder


def _pyvrp_cost(case: Path, seed: int) -> float:
    """As our own `evaluate` finds it, so that both keep the same rules."""
    from pyvrp import Model
    from pyvrp.stop import MaxRuntime

    problem, model = build_problem(STUDIES["routing"].inputs(netdesign.load(case))), Model()
    fleet, count = problem.fleet, problem.deliveries
    places = [model.add_location(*problem.km[node, :2]) for node in range(len(problem.km))]
    for place in places[count:]:
        depot = model.add_depot(place)
        model.add_vehicle_type(count // 2, int(fleet.capacity[0]), depot, depot, int(fleet.fixed_cost[0]))
    for place, quantity in zip(places, problem.quantity, strict=False):
        model.add_client(place, int(quantity))
    for start, row in zip(places, problem.km.astype(int).tolist(), strict=True):
        for end, km in zip(places, row, strict=True):
            model.add_edge(start, end, km * (start is not end))
    routes = model.solve(MaxRuntime(_SECONDS), seed, collect_stats=False, display=False).best.routes()
    tours = [Tour(0, route.start_depot(), tuple(stop.idx for stop in route if stop.is_client())) for route in routes]
    return lawful_objectives(evaluate(problem, RoutingDecisions(straightened(problem, tours))))["cost"]


def beside_pyvrp(bench: Bench) -> Iterator[Row]:
    """PyVRP uses one core, so it runs once on each and keeps its best."""
    gaps, all_accepted = [], True
    with ProcessPoolExecutor(usable_cores(), multiprocessing.get_context("spawn")) as processes:
        for name in _INSTANCES:
            case = _with_depots_fixed(prodhon_case(bench, name), bench.scratch / f"{name}-fixed")
            ours = bench.solve(case, f"--time-limit={_SECONDS}", study="routing").objectives["cost"]
            all_accepted &= bench.is_accepted(case)
            theirs = min(processes.map(partial(_pyvrp_cost, case), range(usable_cores())))
            gaps.append(gap := ours / theirs - 1)
            yield Row(name, f"within 0.2% of PyVRP's {theirs:,.0f}", f"{ours:,.0f}, {gap:+.2%}", gap <= _MOST_ABOVE)
    mean = statistics.mean(gaps)
    yield Row(f"their mean, at {_SECONDS} s", "within 0.2%", f"{mean:+.2%}", all_accepted and mean <= _MOST_ABOVE)
