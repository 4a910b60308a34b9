"""The shipping study's inputs as arrays. Days count from 1, so an array by day has an unused first place."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from netdesign.domain.amounts import weighted_mean
from netdesign.domain.fleet import range_km
from netdesign.domain.legs import NEVER, SLACK, Legs, is_in_range, whole_days
from netdesign.domain.pins import Pins
from netdesign.domain.span import span_days
from netdesign.geo.sea_distances import SeaDistances
from netdesign.project.inputs import Inputs, Record, column
from netdesign.studies.shipping.checks import demand_of, has_whole_cargoes, product_of, supply_of, vessels

_TOLERANCE = 1e-7  # As a share of the usual load.
_NEGLIGIBLE = 1e-4  # As a share of all demand.
_ROOMIEST = 100  # Times what all ships carry. A larger shuttle is no better, and its figure would upset the solvers.


class Ports(NamedTuple):
    """Those with demand."""

    site: np.ndarray
    initial: np.ndarray
    capacity: np.ndarray
    berths: np.ndarray
    need: np.ndarray  # By [port, day], like the next two.
    shortage_cost: np.ndarray
    holding: np.ndarray
    is_backlog: bool

    @property
    def room(self) -> float:
        """No plan lands more."""
        return float(self.capacity.sum() + self.need.sum())


class Fleet(NamedTuple):
    """Ships go by their rows, and shuttles one by one."""

    size: np.ndarray  # By ship, down to `origin`.
    ships: np.ndarray  # How many.
    origin: np.ndarray
    supply: np.ndarray  # By origin, which is a site.
    trip_cost: np.ndarray  # By [ship, row of shuttles], like the next.
    ready: np.ndarray  # The first day on which it can be there.
    row: np.ndarray  # By shuttle, down to `max_km`.
    capacity: np.ndarray
    fixed_cost: np.ndarray
    max_km: np.ndarray
    leg_days: np.ndarray  # By [row of shuttles, port, port], like the next two. The last port is the anchorage.
    leg_cost: np.ndarray
    leg_km: np.ndarray
    min_drop: float
    is_whole: bool
    tolerance: float


@dataclass(frozen=True, eq=False)
class ShippingProblem:
    inputs: Inputs
    distances: SeaDistances
    legs: "Sailings"
    ships: Sequence[Record]
    shuttles: Sequence[Record]
    ports: Ports
    fleet: Fleet

    @property
    def days(self) -> int:
        return self.ports.need.shape[1] - 1

    def port_name(self, port: int) -> str:
        return self.inputs.places[self.ports.site[port]].name

    @cached_property
    def days_from_home(self) -> np.ndarray:
        """By [row of shuttles, port]: the fewest, by way of any ports. NEVER if it is out of range."""
        fleet, rows = self.fleet, len(self.shuttles)
        has_berth = np.r_[self.ports.berths > 0, True]

        def least(legs: np.ndarray) -> np.ndarray:
            """From the anchorage."""
            reached = legs[:, -1]
            for _ in has_berth:
                onward = (np.where(has_berth, reached, np.inf)[:, :, None] + legs).min(axis=1)
                if (reached == (reached := np.minimum(reached, onward))).all():
                    break
            return reached[:, :-1]

        longest = fleet.max_km[np.searchsorted(fleet.row, np.arange(rows)), None]
        round_trip = least(fleet.leg_km) + least(fleet.leg_km.transpose(0, 2, 1))
        return np.where(round_trip <= longest * SLACK, least(fleet.leg_days), NEVER)

    @cached_property
    def can_call(self) -> np.ndarray:
        """By [shuttle, port, day]: whether it could be there, loaded, with nothing else in its way."""
        fleet, ports = self.fleet, self.ports
        first = fleet.ready.min(axis=0)[:, None] + self.days_from_home
        is_open = (ports.berths[:, None] > 0) & (ports.capacity[:, None] + self.most_due >= fleet.min_drop)
        return ((first[:, :, None] <= np.arange(self.days + 1)) & is_open)[fleet.row]

    @cached_property
    def most_due(self) -> np.ndarray:
        """By [port, day]: the most that demand takes at once."""
        return np.cumsum(self.ports.need, axis=1) if self.ports.is_backlog else self.ports.need

    @cached_property
    def held_until(self) -> np.ndarray:
        """By [port, day]: the cost of a unit in stock on the days before, with a last place for the whole horizon."""
        return np.pad(np.cumsum(self.ports.holding, axis=1), ((0, 0), (1, 0)))

    @cached_property
    def unmet_cost(self) -> np.ndarray:
        """By [port, day]: of a unit of its demand that is never met."""
        days_left = self.days + 1 - np.arange(self.days + 1)
        return self.ports.shortage_cost * (days_left if self.ports.is_backlog else 1)


def build_problem(inputs: Inputs) -> ShippingProblem:
    ports, number = _ports(inputs), inputs.site_number
    ships, shuttles = vessels(inputs, "ship"), vessels(inputs, "shuttle")
    origins, homes = ([number[row["home"]] for row in rows] for rows in (ships, shuttles))
    sites = ports.site.tolist()
    distances = SeaDistances(inputs, [*product(origins, homes), *product([*homes, *sites], sites)])
    legs, supply = Sailings(inputs, distances), np.full(len(inputs.places), np.inf)
    for site, own in supply_of(inputs).at_each_site().items():
        supply[site] = own.total
    trips = np.array(
        [[legs.voyage(ship, shuttle, supply[number[ship["home"]]]) for shuttle in shuttles] for ship in ships]
    )
    tours = np.array(
        [
            [[legs.leg(shuttle, start, end) for end in (*sites, home)] for start in (*sites, home)]
            for shuttle, home in zip(shuttles, homes, strict=True)
        ]
    )
    pins = Pins(inputs)
    trips[~pins.allowed(origins, homes).T] = 0, NEVER
    for port, shuttle in np.argwhere(~pins.allowed(homes, sites)):
        tours[shuttle, :, port] = NEVER, math.inf, math.inf
    most = sum(ship["count"] for ship in ships)
    row = np.repeat(np.arange(len(shuttles)), [int(min(shuttle["count"], most)) for shuttle in shuttles])
    size, is_whole = column(ships, "capacity"), has_whole_cargoes(inputs)
    trips[size > ports.room * SLACK] = 0, NEVER
    roomiest = _ROOMIEST * float(size @ column(ships, "count"))
    least = max(inputs.settings["min_drop"], 0.0)
    fleet = Fleet(
        size=size,
        ships=column(ships, "count").astype(np.int64),
        origin=np.array(origins, np.int64),
        supply=supply,
        trip_cost=trips[..., 0].astype(float),
        ready=trips[..., 1].astype(np.int64),
        row=row,
        capacity=np.minimum(column(shuttles, "capacity"), roomiest)[row],
        fixed_cost=column(shuttles, "fixed_cost")[row],
        max_km=column(shuttles, "max_km")[row],
        leg_days=tours[..., 0].astype(np.int64),
        leg_cost=tours[..., 1].copy(),
        leg_km=tours[..., 2].copy(),
        min_drop=float(math.ceil(least) if is_whole else least),
        is_whole=is_whole,
        tolerance=_TOLERANCE * usual_load(ports, size),
    )
    return ShippingProblem(inputs, distances, legs, ships, shuttles, ports, fleet)


def usual_load(ports: Ports, sizes: np.ndarray) -> float:
    """The scale of a plan's quantities: the smallest ship that matters, but no more than all demand."""
    total = float(ports.need.sum()) or 1.0
    return min(total, float(sizes[sizes >= min(_NEGLIGIBLE * total, sizes.max())].min()))


def _ports(inputs: Inputs) -> Ports:
    demand, cargo = demand_of(inputs), product_of(inputs)
    sites = sorted(inputs.site_number[site] for site in demand.site_ids)
    port = {site: number for number, site in enumerate(sites)}
    need, short, holding = np.zeros((3, len(sites), span_days(inputs) + 1))
    initial, capacity = np.zeros(len(sites)), np.full(len(sites), np.inf)
    for row in inputs.tables["storage"]:
        if row["product"] == cargo and (at := port.get(inputs.site_number[row["site"]])) is not None:
            initial[at], holding[at, 1:] = row["initial"], row["holding_cost"]
            capacity[at] = math.inf if row["capacity"] is None else row["capacity"]
    priced: dict[tuple[int, int], list[tuple[float, float]]] = {}
    for due in demand.by_day():
        when = port[due.site], due.day
        if due.quantity:
            need[when] += due.quantity
            priced.setdefault(when, []).append((due.quantity, due.row["shortage_cost"]))
        if due.row["holding_cost"] is not None:
            holding[when] = due.row["holding_cost"]
    for when, costs in priced.items():
        short[when] = weighted_mean(costs)
    berths, is_backlog = column(inputs.tables["sites"], "berths")[sites], inputs.settings["shortage"] == "backlog"
    return Ports(np.array(sites, np.int64), initial, capacity, berths, need, short, holding, is_backlog)


class Sailings:
    """Between sites, with the tariffs applied."""

    def __init__(self, inputs: Inputs, distances: SeaDistances) -> None:
        self._inputs, self._distances, self._legs = inputs, distances, Legs(inputs)
        self._product, self._km = product_of(inputs), dict[tuple[int, int], float]()

    def leg(self, vessel: Record, start: int, end: int) -> tuple[int, float, float]:
        """Its days, cost and km."""
        if (start, end) not in self._km:
            self._km[start, end] = self._distances.km(start, end)
        if start == end or (km := self._km[start, end]) == math.inf:
            return NEVER, math.inf, math.inf
        hours = self._legs.hours(vessel, self._product, start, end, km)
        days = whole_days(hours + self._inputs.tables["sites"][end]["service_minutes"] / 60, 24)
        return days, self._legs.leg_cost(vessel, self._product, start, end, km), km

    def voyage(self, ship: Record, shuttle: Record, supply: float) -> tuple[float, int]:
        """Its cost, and the first day of arrival."""
        start, end = (self._inputs.site_number[vessel["home"]] for vessel in (ship, shuttle))
        (days, _, out), (_, _, back) = self.leg(ship, start, end), self.leg(ship, end, start)
        too_far = not is_in_range(out + back, range_km(ship))
        if too_far or ship["capacity"] > min(supply, shuttle["capacity"]):
            return 0.0, NEVER
        return self._legs.trip_cost(ship, self._product, start, end, out + back), 1 + days
