"""One chain of the search."""

import numpy as np

from netdesign.solving.annealing import Pace
from netdesign.solving.milp import tidy
from netdesign.studies.shipping.plan import ShippingPlan, Tour, legs_of
from netdesign.studies.shipping.problem import ShippingProblem
from netdesign.studies.shipping.solve.search import moves
from netdesign.studies.shipping.solve.search import state as ledger
from netdesign.studies.shipping.solve.search.building import Labels, feed
from netdesign.studies.shipping.solve.search.state import CALLS, SHIPS, State, Tours

_MOVES_AN_ITERATION = 80


class Chain:
    def __init__(self, problem: ShippingProblem, random: np.ndarray) -> None:
        self._problem, self._random, self._pace = problem, random, Pace(_MOVES_AN_ITERATION)
        shape, shuttles = problem.ports.need.shape, len(problem.fleet.row)
        price = np.full(shuttles, 0.3 * problem.unmet_cost.max())
        self._labels = Labels(
            np.zeros(shape), np.zeros(shape), np.zeros(shape, np.int64), np.zeros(shape, np.int64), price
        )
        self._saved, self._chosen = self._blank(moves.MOST_CHANGED), np.zeros(moves.MOST_CHANGED, np.int64)
        self._best, self.best_cost = self._blank(shuttles), np.inf
        self.start_from(())

    def _blank(self, shuttles: int) -> Tours:
        fleet, calls = self._problem.fleet, (shuttles, self._problem.days + 1)
        slots = 1 + int(min(fleet.ships.sum(), fleet.capacity.max() / fleet.size.min()))
        whole = (np.zeros(shape, np.int64) for shape in ((shuttles, 3), (shuttles, slots), calls, calls))
        return Tours(*whole, np.zeros(calls), np.zeros(shuttles))  # type: ignore[call-arg]

    def plan(self) -> ShippingPlan:
        return _as_plan(self.state.tours)

    def best_plan(self) -> ShippingPlan:
        return _as_plan(self._best)

    def start_from(self, plan: ShippingPlan) -> None:
        ports, fleet, tours = self._problem.ports, self._problem.fleet, self._blank(len(self._problem.fleet.row))
        landed, berthed, net = (np.zeros(ports.need.shape) for _ in range(3))
        offers = np.zeros((self._problem.days + 1, 2))
        self.state = State(
            tours, fleet.ships.copy(), fleet.supply.copy(), landed, berthed, net, np.zeros(len(net)), offers
        )
        for port in range(len(net)):
            ledger.restock(ports, self.state, port)
        for tour in plan:
            shuttle, calls, ships = tour.shuttle, len(tour.ports), list(tour.ships)
            tours.sizes[shuttle], tours.ships[shuttle, : len(ships)] = (calls, len(ships), tour.days[0]), ships
            tours.ports[shuttle, :calls], tours.days[shuttle, :calls] = tour.ports, tour.days
            tours.drops[shuttle, :calls] = tour.drops
            sailing = fleet.fixed_cost[shuttle] + sum(fleet.leg_cost[leg] for leg in legs_of(self._problem, tour))
            tours.cost[shuttle] = sailing + fleet.trip_cost[ships, fleet.row[shuttle]].sum()
            ledger.book(ports, fleet, self.state, shuttle, 1)

    def deal_anew(self, plan: ShippingPlan, random: np.random.Generator) -> None:
        """Start with a few tours passed on to other shuttles, with new ships. Small moves seldom get that far."""
        ports, fleet = self._problem.ports, self._problem.fleet
        givers = random.permutation(len(fleet.row))[: random.integers(2, 5)].tolist()
        takers = dict(zip(givers, np.roll(givers, 1).tolist(), strict=True))
        self.start_from(tuple(tour for tour in plan if tour.shuttle not in takers))
        state, tours = self.state, self.state.tours
        for tour in sorted((tour for tour in plan if tour.shuttle in takers), key=lambda tour: tour.days):
            shuttle, calls = takers[tour.shuttle], len(tour.ports)
            tours.sizes[shuttle], tours.ports[shuttle, :calls] = (calls, 0, tour.days[0]), tour.ports
            leaves = max(tour.days[0] - fleet.leg_days[fleet.row[shuttle], -1, tour.ports[0]], fleet.ready.min())
            feed(fleet, state, self._random, shuttle, leaves, min(sum(tour.drops), fleet.capacity[shuttle]))
            if not ledger.place(ports, fleet, state, shuttle):
                ledger.book(ports, fleet, state, shuttle, -1)
                tours.sizes[shuttle], tours.cost[shuttle] = 0, 0

    def rehearse_dealing(self) -> None:
        self.start_from(())
        feed(self._problem.fleet, self.state, self._random, 0, 0, 0.0)
        ledger.place(self._problem.ports, self._problem.fleet, self.state, 0)
        ledger.book(self._problem.ports, self._problem.fleet, self.state, 0, 1)

    def step(self, heat: float, most_seconds: float) -> None:
        problem, room = self._problem, (self._saved, self._chosen, self._best)
        with self._pace.timed(most_seconds) as count:
            self.best_cost = moves.anneal(
                problem.ports,
                problem.fleet,
                self.state,
                self._labels,
                self._random,
                count,
                heat,
                *room,
                self.best_cost,
            )


def _as_plan(tours: Tours) -> ShippingPlan:
    return tuple(
        Tour(
            shuttle,
            tuple(sorted(tours.ships[shuttle, : sizes[SHIPS]].tolist())),
            tuple(tours.ports[shuttle, :calls].tolist()),
            tuple(tours.days[shuttle, :calls].tolist()),
            tuple(map(tidy, tours.drops[shuttle, :calls].tolist())),
        )
        for shuttle, sizes in enumerate(tours.sizes)
        if (calls := sizes[CALLS])
    )
