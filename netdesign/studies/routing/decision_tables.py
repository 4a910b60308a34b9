"""A plan's decisions by id, as the project file keeps them, and back."""

from collections.abc import Iterable, Sequence

from netdesign.messages import msg
from netdesign.project.run import Decisions, ResultRow
from netdesign.solving.rules import Unscorable
from netdesign.studies.routing.plan import Pumping, RoutingDecisions, Shipment
from netdesign.studies.routing.problem import Cut, Loads, RoutingProblem
from netdesign.studies.routing.results import DECIDED_DEPOTS, DECIDED_PUMPING, DECIDED_ROUTES, DECIDED_TRUNK
from netdesign.studies.routing.tours import Tour

_PIPE_KEYS = ("from", "to", "product")


def site_ids(problem: RoutingProblem, sites: Iterable[int]) -> list[str]:
    return [problem.inputs.places[site].id for site in sites]


def to_tables(usual: RoutingProblem, decisions: RoutingDecisions) -> Decisions:
    """For the problem with the usual cut, against which they will be read."""
    problem = usual.cut_as(decisions.cut)
    ids, routes = site_ids(problem, problem.site_of), list[ResultRow]()
    for tour in decisions.tours:
        stops = list(tour.stops)
        routes.append(
            {
                "vehicle": problem.fleet.ids[tour.vehicle],
                "depot": ids[problem.deliveries + tour.depot],
                "stops": [ids[stop] for stop in stops],
                "full_loads": [ids[stop] for stop in stops if problem.is_full_load[stop]],
            }
        )
        if any(problem.cut[customer] != usual.cut[customer] for customer in problem.customer_of[stops]):
            routes[-1]["quantities"] = problem.quantity[stops].tolist()
    trunk = shipment_rows(problem, decisions.shipments)
    if len(problem.products) == 1:
        trunk = [{key: cell for key, cell in row.items() if key != "product"} for row in trunk]
    rare = {
        DECIDED_PUMPING.name: pumping_rows(problem, decisions.pumping),
        DECIDED_DEPOTS.name: [{"depot": ids[problem.deliveries + depot]} for depot in decisions.kept],
    }
    return {DECIDED_ROUTES.name: routes, DECIDED_TRUNK.name: trunk} | {
        name: rows for name, rows in rare.items() if rows
    }


def shipment_rows(problem: RoutingProblem, shipments: Sequence[Shipment]) -> list[ResultRow]:
    if (trunk := problem.trunk) is None:
        return []
    plants, depots = site_ids(problem, trunk.sites), site_ids(problem, problem.depot_sites)
    return [
        {
            "from": plants[shipment.plant],
            "to": depots[shipment.depot],
            "product": problem.products[trunk.product[shipment.plant]],
            "vehicle": trunk.fleet.ids[shipment.vehicle],
            "trips": shipment.trips,
            "quantity": float(shipment.quantity),
        }
        for shipment in shipments
    ]


def pumping_rows(problem: RoutingProblem, pumping: Sequence[Pumping]) -> list[ResultRow]:
    pipes = _pipes(problem) if pumping else []
    return [dict(zip(_PIPE_KEYS, pipes[pipe], strict=True), quantity=float(quantity)) for pipe, quantity in pumping]


def _pipes(problem: RoutingProblem) -> list[tuple[str, str, str]]:
    if (trunk := problem.trunk) is None:
        return []
    plants, ends = site_ids(problem, trunk.sites), zip(trunk.pipes.start, trunk.pipes.end, strict=True)
    return [(plants[start], plants[end], problem.products[trunk.product[start]]) for start, end in ends]


def from_tables(problem: RoutingProblem, tables: Decisions) -> RoutingDecisions:
    """Raises Unscorable for an id that the problem does not have in that role, or loads that are no lawful cut."""
    routes = tables.get(DECIDED_ROUTES.name, ())
    problem = problem.cut_as(_cut(problem, routes))
    deliveries, pipes = _Deliveries(problem), _pipes(problem)
    kept = [_depot(problem, row["depot"]) for row in tables.get(DECIDED_DEPOTS.name, ())]
    return RoutingDecisions(
        tuple(
            Tour(_vehicle(problem, row["vehicle"]), _depot(problem, row["depot"]), deliveries.take(row))
            for row in routes
        ),
        tuple(_shipment(problem, row) for row in tables.get(DECIDED_TRUNK.name, ())),
        tuple(_pumping(pipes, row) for row in tables.get(DECIDED_PUMPING.name, ())),
        tuple(depot for depot in kept if problem.may_close[depot]),
        problem.cut,
    )


def _cut(problem: RoutingProblem, routes: Sequence[ResultRow]) -> Cut:
    """The usual one, but for the customers whose every route gives its quantities."""
    full, unstated = dict[str, list[float]](), set[str]()
    for route in routes:
        if "quantities" not in route:
            unstated.update(route["stops"])
        for site, quantity in zip(route["stops"], route.get("quantities", ()), strict=False):
            full.setdefault(site, []).extend([quantity] if site in route.get("full_loads", ()) else [])
    cut = list(problem.cut)
    for customer, site in enumerate(site_ids(problem, problem.site_of[problem.first_deliveries])):
        if site in full and site not in unstated:
            cut[customer] = Loads.of(float(problem.demand[customer]), full[site])
            if not problem.allows(customer, cut[customer]):
                raise Unscorable(
                    msg('a demand comes in full loads and a remainder, and that of "{site}" does not', site=site)
                )
    return tuple(cut)


def _pumping(pipes: list[tuple[str, str, str]], row: ResultRow) -> Pumping:
    if (pipe := (row["from"], row["to"], row["product"])) not in pipes:
        rule = msg(
            'fuel is pumped through existing pipelines, and none takes it from "{start}" to "{end}"',
            start=row["from"],
            end=row["to"],
        )
        raise Unscorable(rule)
    return Pumping(pipes.index(pipe), row["quantity"])


def _last_deliveries(problem: RoutingProblem) -> dict[str, int]:
    """By customer: its whole demand, or what is left of it after its full loads."""
    return {site: stop for stop, site in enumerate(site_ids(problem, problem.site_of[: problem.deliveries]))}


class _Deliveries:
    """Hands out each customer's full loads one by one, of the size that the route gives if it gives any."""

    def __init__(self, problem: RoutingProblem) -> None:
        self._quantity = problem.quantity
        self._last, self._full_loads = _last_deliveries(problem), dict[str, list[int]]()
        for stop, site in enumerate(site_ids(problem, problem.site_of[: problem.deliveries])):
            if stop != self._last[site]:
                self._full_loads.setdefault(site, []).append(stop)

    def take(self, route: ResultRow) -> tuple[int, ...]:
        stops, full_loads = [], list(route.get("full_loads", ()))
        quantities = dict(zip(route["stops"], route.get("quantities", ()), strict=False))
        for site in route["stops"]:
            if site not in self._last:
                raise Unscorable(msg('each stop is a site with demand, and "{site}" is not', site=site))
            if site in full_loads and (waiting := self._full_loads.get(site)):
                full_loads.remove(site)
                # The last one stays, so that a full load too many is scored as a delivery that is made twice.
                stops.append(next((s for s in waiting if self._quantity[s] == quantities.get(site)), waiting[0]))
                if len(waiting) > 1:
                    waiting.remove(stops[-1])
            else:
                stops.append(self._last[site])
        return tuple(stops)


def _vehicle(problem: RoutingProblem, vehicle: str) -> int:
    if vehicle not in problem.fleet.ids:
        raise Unscorable(msg('a route uses a delivery vehicle, and "{vehicle}" is not one', vehicle=vehicle))
    return problem.fleet.ids.index(vehicle)


def _depot(problem: RoutingProblem, site: str) -> int:
    if site not in (depots := site_ids(problem, problem.depot_sites)):
        raise Unscorable(msg('routes and trunk trips use depots, and "{site}" is not one', site=site))
    return depots.index(site)


def _shipment(problem: RoutingProblem, row: ResultRow) -> Shipment:
    trunk, plant, vehicle = problem.trunk, row["from"], row["vehicle"]
    if trunk is None or plant not in (plants := site_ids(problem, trunk.sites)):
        raise Unscorable(msg('a trunk trip leaves a site with supply, and "{site}" has none', site=plant))
    if vehicle not in trunk.fleet.ids:
        raise Unscorable(msg('a trunk trip uses a trunk vehicle, and "{vehicle}" is not one', vehicle=vehicle))
    products = {problem.products[trunk.product[number]]: number for number, site in enumerate(plants) if site == plant}
    number = products.get(row.get("product", "")) if row.get("product") or len(products) > 1 else plants.index(plant)
    if number is None:
        raise Unscorable(msg('a trunk trip from "{site}" names one of the products that it has', site=plant))
    depot = _depot(problem, row["to"])
    return Shipment(number, depot, trunk.fleet.ids.index(vehicle), row["trips"], row["quantity"])
