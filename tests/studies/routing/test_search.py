"""The search's running figures against `evaluate`, after every kind of move."""

import math
import random
from collections import Counter
from itertools import combinations, permutations, product

import numpy as np
import pytest
from helpers import amounts, project_of, site

from netdesign.solving.compiled import random_state
from netdesign.solving.goals import Goal
from netdesign.studies.catalog import STUDIES
from netdesign.studies.routing.plan import RoutingDecisions, evaluate
from netdesign.studies.routing.problem import build_problem
from netdesign.studies.routing.solve.search import scoring
from netdesign.studies.routing.solve.search.anneal import anneal
from netdesign.studies.routing.solve.search.archive import Archive
from netdesign.studies.routing.solve.search.arrays import SearchArrays, tours_of
from netdesign.studies.routing.solve.search.chain import Chains
from netdesign.studies.routing.solve.search.recreate import fill, recreate
from netdesign.studies.routing.solve.search.route_moves import change_routes, straighten
from netdesign.studies.routing.solve.search.ruin import ruin
from netdesign.studies.routing.solve.search.scratch import TRIAL, end_move, touch
from netdesign.studies.routing.solve.search.state import copy_state
from netdesign.studies.routing.solve.stocking import with_best_stocking

CUSTOMERS, DEPOTS = "abcdefghijklmn", "PQR"
NIGHTS = 9  # With night hours too, a loading time and a depot that may close.
SEEDS = (*range(8), NIGHTS)
SOFT_RULES = {
    scoring.VEHICLE_LOAD: "a vehicle carries no more than its capacity",
    scoring.DEPOT_LOAD: "no depot handles more than its capacity",
    scoring.RANGE: "a route is within its vehicle's range",
    scoring.LATE: "service starts within opening hours",
    scoring.IDLE_DEPOTS: "as many depots are open as asked for",
}
MENDED_AFTERWARDS = "no reversal shortens a route"
KINDS = (
    "string removed",
    "split string removed",
    "route emptied",
    "stop inserted",
    "route started",
    "vehicle changed",
    "vehicles exchanged",
    "depots exchanged",
    "route moved to a depot",
    "stretch reversed",
)


def random_project(seed):
    """The seed's last three bits turn on opening hours, tariffs, and pins with a fixed number of depots."""
    draw, has_hours, has_tariffs, has_pins = random.Random(seed), seed & 1, seed & 2, seed & 4
    sites = [
        site(name, "depot", status=status, fixed_cost=float(draw.randint(10, 60)), capacity=30.0)
        for name, status in zip(DEPOTS, ("existing", "candidate", "candidate"), strict=True)
    ]
    for name in CUSTOMERS:
        opens = draw.randint(0, 60)
        sites.append(site(name, **{"opens": opens, "closes": opens + 120, "service_minutes": 5} if has_hours else {}))
    truck = {"role": "delivery", "count": 4, "speed_kmh": 60, "max_km": 90}
    vehicles = [
        truck | {"id": "small", "capacity": 12, "fixed_cost": 5, "cost_per_km": 1, "co2_per_km": 3},
        truck | {"id": "large", "capacity": 24, "fixed_cost": 20, "cost_per_km": 1.5, "co2_per_km": 2},
        truck | {"id": "local", "capacity": 16, "cost_per_km": 1.2, "co2_per_km": 1, "home": "P", "count": 1},
    ]
    tariffs = [
        {"from": a, "to": b, "vehicle": "large", "leg_cost": draw.uniform(0, 60), "hours": draw.uniform(0.1, 1)}
        for a, b in combinations(CUSTOMERS + DEPOTS, 2)
        if has_tariffs and draw.random() < 0.3
    ]
    if seed == NIGHTS:
        sites[0] |= {"closing_cost": 5.0, "service_minutes": 10}
        for row in sites[1::2]:
            row |= {"opens": draw.randint(40, 80), "closes": draw.randint(0, 30)}
    return project_of(
        {"routing.depot_count": len(DEPOTS)} if has_pins else {},
        sites=sites,
        vehicles=vehicles,
        lanes=[{"from": a, "to": b, "km": draw.uniform(5, 40)} for a, b in permutations(CUSTOMERS + DEPOTS, 2)],
        tariffs=tariffs,
        demand=amounts(**{name: draw.randint(1, 6) for name in CUSTOMERS}),
        pins=[{"site": "a", "from": "P"}, {"site": "b", "from": "Q"}] if has_pins else [],
    )


class Chain:
    """A chain's arrays, with first routes, which the test moves by hand."""

    def __init__(self, project, goal, seed):
        self.problem, self.goal = build_problem(STUDIES["routing"].inputs(project)), goal
        self.arrays = arrays = SearchArrays(self.problem)
        self.instance, self.random = arrays.instance, random_state(seed)
        self.scoring = Chains(arrays, goal).scoring(tuple(range(len(DEPOTS))))
        self.current, self.trial = arrays.state(), arrays.state()
        self.scratch = arrays.scratch(self.scoring.penalties / 100)
        assert fill(self.instance, self.scoring, self.current, self.scratch, self.random)
        copy_state(self.current, self.trial)

    def routes(self):
        """Of the trial, by slot."""
        return dict(zip(np.flatnonzero(self.trial.size).tolist(), tours_of(self.trial), strict=True))

    def ruin_and_recreate(self):
        before = self.routes()
        ruin(self.instance, self.trial, self.scratch, self.random)
        ruined = self.routes()
        assert recreate(self.instance, self.scoring, self.trial, self.scratch, self.random)
        for slot, tour in before.items():
            if slot not in ruined:
                yield "route emptied"
            elif gone := [place for place, stop in enumerate(tour.stops) if stop not in ruined[slot].stops]:
                yield "string removed" if gone[-1] - gone[0] < len(gone) else "split string removed"
        for slot, tour in self.routes().items():
            if slot not in ruined:
                yield "route started"
                continue
            if len(tour.stops) > len(ruined[slot].stops):
                yield "stop inserted"
            if tour.vehicle != ruined[slot].vehicle:
                yield "vehicle changed"

    def change_routes(self):
        before = self.routes()
        change_routes(self.instance, self.scoring, self.trial, self.scratch, self.random)
        pairs = [(before[slot], tour) for slot, tour in self.routes().items()]
        if any(old.vehicle != new.vehicle for old, new in pairs):
            yield "vehicles exchanged"
        if moved := sum(old.depot != new.depot for old, new in pairs):
            yield "depots exchanged" if moved == 2 else "route moved to a depot"

    def straighten(self):
        before = self.routes()
        for slot in before:
            touch(self.scratch, slot)
            straighten(self.instance, self.trial, slot)
        if self.routes() != before:
            yield "stretch reversed"

    def anneal(self, moves, temperature, archive):
        best, states = self.arrays.state(), (self.current, self.trial)
        given = self.instance, self.scoring, *states, best, archive, self.scratch, self.random
        return anneal(*given, math.inf, moves, temperature), best

    def score(self, state):
        excess = self.scratch.excess[TRIAL]
        return scoring.score(self.instance, self.scoring, state, excess), excess

    def check(self, state):
        """Returns the soft rules that the state breaks."""
        tours, (value, excess) = tours_of(state), self.score(state)
        evaluation = evaluate(self.problem, RoutingDecisions(tours))
        assert excess[scoring.OBJECTIVES_AT :] == pytest.approx(list(evaluation.objectives.values()))
        assert value == pytest.approx(self.goal.value(evaluation))
        assert state.depot_load == pytest.approx(evaluation.depot_load)
        assert state.used.tolist() == [sum(t.vehicle == vehicle for t in tours) for vehicle in range(len(state.used))]
        assert all(stop in state.stops[route, : state.size[route]] for stop, route in enumerate(state.route_of))
        broken = {breach.rule for breach in evaluation.broken} - {MENDED_AFTERWARDS}
        assert broken == {rule for limit, rule in SOFT_RULES.items() if excess[limit] > 0}
        return broken


def test_the_running_figures_are_evaluates_after_every_kind_of_move_accepted_or_undone():
    made, broken = Counter(), set()
    for seed in SEEDS:
        goal = Goal({"cost": 1, "co2": 0.5, "imbalance": 2} if seed % 3 == 0 else {"cost": 1})
        chain, draw = Chain(random_project(seed), goal, seed), random.Random(seed)
        for _ in range(120):
            before = tours_of(chain.current)
            move = draw.choice([chain.ruin_and_recreate, chain.change_routes, chain.change_routes, chain.straighten])
            kinds, is_accepted = set(move()), draw.random() < 0.5
            broken |= chain.check(chain.trial)
            kept, other = (chain.trial, chain.current) if is_accepted else (chain.current, chain.trial)
            expected = tours_of(chain.trial) if is_accepted else before
            end_move(kept, other, chain.scratch)
            assert tours_of(chain.current) == tours_of(chain.trial) == expected
            chain.check(other)
            made.update((kind, is_accepted) for kind in kinds)
    assert set(made) == set(product(KINDS, (True, False)))
    assert broken == set(SOFT_RULES.values())


@pytest.mark.parametrize("seed", SEEDS)
def test_annealing_keeps_its_figures_and_what_it_stores_is_lawful(seed):
    chain = Chain(random_project(seed), Goal({"cost": 1, "co2": 0.2}), seed)
    archive = Archive.of(6, len(CUSTOMERS))
    value, best = chain.anneal(5000, 10.0, archive)
    chain.check(chain.current)
    assert tours_of(chain.trial) == tours_of(chain.current)
    assert (chain.check(best), chain.score(best)[0]) == (set(), pytest.approx(value))
    assert archive.filled_slots()
    for slot in archive.filled_slots():
        evaluation = evaluate(chain.problem, RoutingDecisions(tuple(archive.tours(slot))))
        assert archive.points[slot] == pytest.approx(list(evaluation.objectives.values()))
        assert {breach.rule for breach in evaluation.broken} <= {MENDED_AFTERWARDS}


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_with_one_plant_the_estimate_of_stocking_is_exact(seed):
    project = random_project(seed)
    more = {
        "sites": [site("X", "refinery")],
        "lanes": [{"from": "X", "to": depot, "km": km} for depot, km in zip(DEPOTS, (10.0, 25.0, 15.0), strict=True)],
        "vehicles": [{"id": "semi", "role": "trunk", "capacity": 10, "fixed_cost": 5, "cost_per_km": 0.5}],
        "supply": [{"site": "X", "product": "fuel", "quantity": 100, "unit_cost": 2.0}],
    }
    for name, rows in more.items():
        project = project.with_rows(name, [*project.rows(name), *rows])
    chain = Chain(project, Goal({"cost": 1}), seed)
    _, best = chain.anneal(2000, 10.0, Archive.of(0, 0))
    evaluation = evaluate(chain.problem, with_best_stocking(chain.problem, tours_of(best), chain.goal))
    assert evaluation.costs["trunk trips"] > 0
    assert chain.score(best)[1][scoring.OBJECTIVES_AT + scoring.COST] == pytest.approx(evaluation.objectives["cost"])
