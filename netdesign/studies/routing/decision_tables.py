"""A plan's decisions by id, as the project file keeps them, and back."""

from collections.abc import Iterable, Sequence

from netdesign.messages import msg
from netdesign.project.run import Decisions, ResultRow
from netdesign.solving.rules import Unscorable
from netdesign.studies.routing.plan import RoutingDecisions, Shipment
from netdesign.studies.routing.problem import RoutingProblem
from netdesign.studies.routing.results import DECIDED_ROUTES, DECIDED_TRUNK
from netdesign.studies.routing.tours import Tour


def site_ids(problem: RoutingProblem, sites: Iterable[int]) -> list[str]:
    return [problem.inputs.places[site].id for site in sites]


def to_tables(problem: RoutingProblem, decisions: RoutingDecisions) -> Decisions:
    ids, last_delivery = site_ids(problem, problem.site_of), _last_deliveries(problem)
    routes = [
        {
            "vehicle": problem.fleet.ids[tour.vehicle],
            "depot": ids[problem.deliveries + tour.depot],
            "stops": [ids[stop] for stop in tour.stops],
            "full_loads": [ids[stop] for stop in tour.stops if stop != last_delivery[ids[stop]]],
        }
        for tour in decisions.tours
    ]
    return {DECIDED_ROUTES.name: routes, DECIDED_TRUNK.name: shipment_rows(problem, decisions.shipments)}


def shipment_rows(problem: RoutingProblem, shipments: Sequence[Shipment]) -> list[ResultRow]:
    if (trunk := problem.trunk) is None:
        return []
    plants, depots = site_ids(problem, trunk.sites), site_ids(problem, problem.depot_sites)
    return [
        {
            "from": plants[shipment.plant],
            "to": depots[shipment.depot],
            "vehicle": trunk.fleet.ids[shipment.vehicle],
            "trips": shipment.trips,
            "quantity": float(shipment.quantity),
        }
        for shipment in shipments
    ]


def from_tables(problem: RoutingProblem, tables: Decisions) -> RoutingDecisions:
    """Raises Unscorable for an id that the problem does not have in that role."""
    deliveries = _Deliveries(problem)
    tours = tuple(
        Tour(_vehicle(problem, row["vehicle"]), _depot(problem, row["depot"]), deliveries.take(row))
        for row in tables.get(DECIDED_ROUTES.name, ())
    )
    return RoutingDecisions(tours, tuple(_shipment(problem, row) for row in tables.get(DECIDED_TRUNK.name, ())))


def _last_deliveries(problem: RoutingProblem) -> dict[str, int]:
    """By customer: its whole demand, or what is left of it after its full loads."""
    return {site: stop for stop, site in enumerate(site_ids(problem, problem.site_of[: problem.deliveries]))}


class _Deliveries:
    """Hands out each customer's full loads one by one, since they are alike."""

    def __init__(self, problem: RoutingProblem) -> None:
        self._last, self._full_loads = _last_deliveries(problem), dict[str, list[int]]()
        for stop, site in enumerate(site_ids(problem, problem.site_of[: problem.deliveries])):
            if stop != self._last[site]:
                self._full_loads.setdefault(site, []).append(stop)

    def take(self, route: ResultRow) -> tuple[int, ...]:
        stops, full_loads = [], list(route.get("full_loads", ()))
        for site in route["stops"]:
            if site not in self._last:
                raise Unscorable(msg('each stop is a site with demand, and "{site}" is not', site=site))
            if site in full_loads and (waiting := self._full_loads.get(site)):
                full_loads.remove(site)
                # The last one stays, so that a full load too many is scored as a delivery that is made twice.
                stops.append(waiting.pop(0) if len(waiting) > 1 else waiting[0])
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
    depot = _depot(problem, row["to"])
    return Shipment(plants.index(plant), depot, trunk.fleet.ids.index(vehicle), row["trips"], row["quantity"])
