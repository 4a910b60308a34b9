"""One chain of the search: its arrays, and the way between them and a plan's decisions."""

import numpy as np

from netdesign.solving.annealing import Pace
from netdesign.solving.milp import tidy
from netdesign.studies.shipping.plan import ANCHORAGE, ShippingDecisions, Tour, sailing_cost
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.solve.search.anneal import MOST_CHANGED, Changed, anneal
from netdesign.studies.shipping.solve.search.feeding import feed
from netdesign.studies.shipping.solve.search.rebuilding import Labels
from netdesign.studies.shipping.solve.search.state import (
    CALLS,
    FIRST_DAY,
    MARGIN_SLOTS,
    OUTLINE_SLOTS,
    SHIPS,
    State,
    Tours,
    add_tour,
    place_tour,
    remove_tour,
    restock,
)

_MOVES_AN_ITERATION = 80
_FIRST_PRICE_SHARE = 0.3  # Of the dearest unit of shortage, as the price of a unit on board.
_FEWEST_PASSED, _MOST_PASSED = 2, 4  # Shuttles that pass their tours on.


class Chain:
    """It starts with no vessel sailing."""

    def __init__(self, problem: ShippingProblem, random: np.ndarray) -> None:
        self._problem, self._pace, self.random = problem, Pace(_MOVES_AN_ITERATION), random
        shape, shuttles = problem.ports.need.shape, len(problem.fleet.row)
        self.labels = Labels(
            gain=np.zeros(shape),
            load=np.zeros(shape),
            before=np.zeros(shape, np.int64),
            seen=np.zeros(shape, np.int64),
            price=np.full(shuttles, _FIRST_PRICE_SHARE * problem.unmet_cost.max()),
        )
        self.changed = Changed(np.zeros(MOST_CHANGED, np.int64), _empty_tours(problem, MOST_CHANGED))
        self._best, self.best_cost = _empty_tours(problem, shuttles), np.inf
        self.start_from(())

    def plan(self) -> ShippingDecisions:
        """Where it stands now."""
        return decisions_of(self.state.tours)

    def best_plan(self) -> ShippingDecisions:
        """The cheapest that its steps have met."""
        return decisions_of(self._best)

    def start_from(self, plan: ShippingDecisions) -> None:
        """The plan must be lawful."""
        ports, fleet, self.state = self._problem.ports, self._problem.fleet, empty_state(self._problem)
        tours = self.state.tours
        for tour in plan:
            shuttle, calls, ships = tour.shuttle, len(tour.ports), list(tour.ships)
            _give_calls(tours, shuttle, tour)
            tours.days[shuttle, :calls], tours.drops[shuttle, :calls] = tour.days, tour.drops
            tours.outline[shuttle, SHIPS], tours.ships[shuttle, : len(ships)] = len(ships), ships
            tours.cost[shuttle] = sailing_cost(self._problem, tour) + fleet.trip_cost[ships, fleet.row[shuttle]].sum()
            add_tour(ports, fleet, self.state, shuttle)

    def start_with_tours_passed_on(self, plan: ShippingDecisions, random: np.random.Generator) -> None:
        """A few of the plan's tours go to other shuttles, with new ships. Small moves seldom get that far."""
        ports, fleet = self._problem.ports, self._problem.fleet
        givers = random.permutation(len(fleet.row))[: random.integers(_FEWEST_PASSED, _MOST_PASSED + 1)].tolist()
        takers = dict(zip(givers, np.roll(givers, 1).tolist(), strict=True))
        self.start_from(tuple(tour for tour in plan if tour.shuttle not in takers))
        state, tours = self.state, self.state.tours
        for tour in sorted((tour for tour in plan if tour.shuttle in takers), key=lambda tour: tour.days):
            _give_calls(tours, shuttle := takers[tour.shuttle], tour)
            leaves = max(tour.days[0] - fleet.leg_days[fleet.row[shuttle], ANCHORAGE, tour.ports[0]], fleet.ready.min())
            feed(fleet, state, self.random, shuttle, leaves, min(sum(tour.drops), fleet.capacity[shuttle]))
            if not place_tour(ports, fleet, state, shuttle):
                remove_tour(ports, fleet, state, shuttle)
                tours.outline[shuttle], tours.cost[shuttle] = 0, 0

    def step(self, heat: float, most_seconds: float) -> None:
        """Anneal at one heat, for no longer than that."""
        arrays = self._problem.ports, self._problem.fleet, self.state, self.labels, self.random, self.changed
        with self._pace.timed(most_seconds) as moves:
            self.best_cost = anneal(*arrays, moves, heat, self._best, self.best_cost)

    def warm_up(self) -> None:
        """Call each kernel that a chain calls, so that it is compiled or loaded."""
        ports, fleet = self._problem.ports, self._problem.fleet
        self.step(0, 0)
        self.start_from(())
        feed(fleet, self.state, self.random, 0, 0, 0.0)
        for kernel in (place_tour, remove_tour, add_tour):
            kernel(ports, fleet, self.state, 0)


def empty_state(problem: ShippingProblem) -> State:
    """With no vessel sailing."""
    fleet, shape = problem.fleet, problem.ports.need.shape
    state = State(
        tours=_empty_tours(problem, len(fleet.row)),
        ships_left=fleet.ships.copy(),
        supply_left=fleet.supply.copy(),
        landed=np.zeros(shape),
        berthed=np.zeros(shape),
        net=np.zeros(shape),
        port_cost=np.zeros(len(problem.ports.site)),
        margins=np.zeros((problem.days + 1, MARGIN_SLOTS)),
    )
    for port in range(len(problem.ports.site)):
        restock(problem.ports, state, port)
    return state


def decisions_of(tours: Tours) -> ShippingDecisions:
    return tuple(
        Tour(
            shuttle,
            tuple(sorted(tours.ships[shuttle, : outline[SHIPS]].tolist())),
            tuple(tours.ports[shuttle, :calls].tolist()),
            tuple(tours.days[shuttle, :calls].tolist()),
            tuple(map(tidy, tours.drops[shuttle, :calls].tolist())),
        )
        for shuttle, outline in enumerate(tours.outline)
        if (calls := outline[CALLS])
    )


def _empty_tours(problem: ShippingProblem, shuttles: int) -> Tours:
    fleet, by_call = problem.fleet, (shuttles, problem.days + 1)
    most_ships = 1 + int(min(fleet.ships.sum(), fleet.capacity.max() / fleet.size.min()))
    return Tours(
        outline=np.zeros((shuttles, OUTLINE_SLOTS), np.int64),
        ships=np.zeros((shuttles, most_ships), np.int64),
        ports=np.zeros(by_call, np.int64),
        days=np.zeros(by_call, np.int64),
        drops=np.zeros(by_call),
        cost=np.zeros(shuttles),
    )


def _give_calls(tours: Tours, shuttle: int, tour: Tour) -> None:
    tours.outline[shuttle, CALLS], tours.outline[shuttle, FIRST_DAY] = len(tour.ports), tour.days[0]
    tours.ports[shuttle, : len(tour.ports)] = tour.ports
