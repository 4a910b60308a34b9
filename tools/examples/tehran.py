"""Write the example tehran-dispatch: python -m tools.examples.tehran NEW_FOLDER"""

import sys

import numpy as np
import shapely

import netdesign
from netdesign.geo import atlas
from netdesign.project.table import Row
from tools.examples.local_site_names import with_local_names

STATIONS = 220
# A rough outline of the built-up area, which only places the stations.
CITY = shapely.Polygon(
    [(51.2, 35.7), (51.22, 35.75), (51.33, 35.78), (51.42, 35.81), (51.51, 35.8), (51.57, 35.74), (51.5, 35.69),
     (51.49, 35.62), (51.44, 35.59), (51.36, 35.62), (51.29, 35.66)]
)  # fmt: skip
# The position, the tankers, and for each product the arms, their rate and the price.
DEPOTS = {
    "North-west": ((51.25, 35.755), 28, {"gasoline": (5, 1800, 0.5015), "gasoil": (1, 1600, 0.4515)}),
    "South": ((51.43, 35.545), 54, {"gasoline": (8, 2000, 0.5), "gasoil": (2, 1800, 0.45)}),
    "East": ((51.59, 35.75), 18, {"gasoline": (3, 1600, 0.501)}),
}
_NEAR_ROAD_DEGREES = 0.014


def build() -> netdesign.Project:
    random, roads = np.random.default_rng(0), atlas.roads().within(CITY.bounds)
    starts = roads.segment_starts
    highways = shapely.multilinestrings(np.stack([roads.points[starts], roads.points[starts + 1]], axis=1))
    sites: list[Row] = [
        {"id": name, "name": f"{name} depot", "kind": "depot", "lon": at[0], "lat": at[1]}
        for name, (at, *_) in DEPOTS.items()
    ]
    placed: list[shapely.Point] = []
    while len(placed) < STATIONS:
        at = shapely.Point(np.round(random.uniform(CITY.bounds[:2], CITY.bounds[2:]), 4))
        is_apart = shapely.distance(placed, at).min(initial=1) > 0.007
        if CITY.contains(at) and highways.distance(at) < _NEAR_ROAD_DEGREES and is_apart:
            placed.append(at)
    orders: list[Row] = []
    for number, at in enumerate(sorted(placed, key=lambda point: point.x), start=1):
        station: Row = {"id": f"S{number}", "kind": "station", "lon": at.x, "lat": at.y}
        sites.append({**station, "name": f"Station {number}", "service_minutes": 35.0})
        products = ["gasoline"] * random.choice([1, 2, 3], p=[0.27, 0.5, 0.23]) + ["gasoil"] * (random.random() < 0.22)
        for load, product in enumerate(products, start=1):
            # Stations want their loads before the morning's and the evening's rush.
            due = random.normal(*((420, 130) if load % 2 else (900, 130)))
            orders.append(
                {
                    "id": f"S{number}-{load}",
                    "site": f"S{number}",
                    "product": product,
                    "quantity": 2000.0 * random.integers(15, 21).item(),
                    "due": float(15 * round(np.clip(due, 120, 1260) / 15)),
                    "penalty": float(random.choice([2e-5, 4e-5, 8e-5])),
                }
            )
    tanker: Row = {"role": "delivery", "capacity": 40000.0, "fixed_cost": 12.0, "cost_per_km": 1.4, "speed_kmh": 28.0}
    settings: Row = {
        "name": "A day's deliveries in Tehran (synthetic stations and orders)",
        "country": "Iran",
        "unit": "L",
        "currency": "USD",
        "accident_rate": 1e-7,
        "dispatch.objective": "cost",
    }
    tables: dict[str, list[Row]] = {
        "sites": sites,
        "products": [{"id": "gasoline", "impact_radius_km": 0.1149}, {"id": "gasoil", "impact_radius_km": 0.0309}],
        "racks": [
            {"site": name, "product": product, "arms": arms, "rate": float(rate), "price": price}
            for name, (*_, racks) in DEPOTS.items()
            for product, (arms, rate, price) in racks.items()
        ],
        "vehicles": [
            {"id": f"{name} tanker", "home": name, "count": count, **tanker} for name, (_, count, _) in DEPOTS.items()
        ],
        "orders": orders,
    }
    project = netdesign.Project(settings)
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


if __name__ == "__main__":
    netdesign.export(with_local_names(build()), sys.argv[1])
