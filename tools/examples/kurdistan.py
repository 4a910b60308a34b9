"""Write the example kurdistan-distribution: python -m tools.examples.kurdistan NEW_FOLDER"""

import sys
from collections.abc import Iterator

import numpy as np
import shapely

import netdesign
from netdesign.geo import atlas
from netdesign.project.layer import Features, Layer
from netdesign.project.table import Row
from tools.examples.local_site_names import with_local_names

DAYS = 30
# The impact radius in km.
PRODUCTS = {"gasoline": 0.1149, "kerosene": 0.0211, "gasoil": 0.0309, "fuel_oil": 0.02}
# The position, and the supply of each product.
REFINERIES = {
    "Arak": ((49.48, 34.01), (14000, 2000, 9000, 5000)),
    "Mahshahr": ((49.2, 30.56), (10000, 2000, 10000, 12000)),
    "Tabriz": ((46.16, 38.06), (5000, 1500, 5000, 2000)),
    "Kermanshah": ((47.1, 34.35), (4000, 500, 5000, 9000)),
    "Tehran": ((51.43, 35.54), (10000, 2000, 10000, 4000)),
}
HUBS = {"Hamedan": (48.52, 34.86), "Miandoab": (46.12, 36.94)}
# The size of the tanks, as a share of Sanandaj's.
DEPOTS = {"Sanandaj": 1.0, "Saqqez": 0.4, "Bijar": 0.2, "Baneh": 0.2}
# As many stations as customers.
TOWNS = {
    "Sanandaj": 15, "Saqqez": 10, "Marivan": 8, "Baneh": 7, "Qorveh": 7,
    "Bijar": 5, "Kamyaran": 5, "Divandarreh": 4, "Dehgolan": 4, "Sarvabad": 2,
}  # fmt: skip
DRAWN_ROADS = {
    "Marivan to the Saqqez and Sanandaj roads": [(46.183, 35.518), (46.24, 35.535), (46.303, 35.53)],
    "Marivan to Baneh": [(46.183, 35.518), (46.21, 35.62), (46.25, 35.75), (46.12, 35.9), (45.885, 35.998)],
    "Sarvabad to Sanandaj": [(46.367, 35.313), (46.48, 35.27), (46.6, 35.33), (46.78, 35.28), (46.999, 35.315)],
}
FLEET = (
    ("id", "role", "count", "capacity", "fixed_cost", "cost_per_km", "speed_kmh", "co2_per_km", "cleaning_cost"),
    ("semi", "delivery", 62, 26.0, 40.0, 1.0, 50.0, 1.15, 90.0),
    ("rigid", "delivery", 16, 14.0, 25.0, 0.7, 50.0, 0.7, 60.0),
)
PIPELINES = (
    ("from", "to", "status", "km", "unit_cost", "capacity", "build_cost"),
    ("Hamedan", "D-Sanandaj", "existing", 160.0, 2.5, 500.0, 0.0),
    ("Kermanshah", "E", "candidate", 135.0, 2.2, 600.0, 60_000.0),
    ("Miandoab", "D-Saqqez", "candidate", 95.0, 1.6, 400.0, 75_000.0),
)


def _rows(table: tuple[tuple[object, ...], ...]) -> list[Row]:
    return [dict(zip(table[0], row, strict=True)) for row in table[1:]]  # type: ignore[arg-type]


def _site(code: str, name: str, kind: str, at: object) -> Row:
    lon, lat = np.round(np.asarray(at, float), 4).tolist()
    return {"id": code, "name": name, "kind": kind, "lon": lon, "lat": lat}


def _tank(site: str, product: str, capacity: float, initial: float, final: float) -> Row:
    sizes = {"capacity": capacity, "initial": initial, "final": final}
    return {"site": site, "product": product, **{name: float(round(size)) for name, size in sizes.items()}}


def _daily(site: str, product: str, mean: float, random: np.random.Generator) -> Iterator[Row]:
    for day in range(1, DAYS + 1):
        yield {"site": site, "product": product, "quantity": float(round(mean * random.uniform(0.7, 1.3))), "day": day}


def _closures(served: dict[str, list[str]]) -> Iterator[Row]:
    """Snow shuts the passes north of Marivan, keeps semi-trailers off the Sarvabad road, and cuts off one village."""
    for end in served["Marivan"]:
        yield from ({"from": start, "to": end, "first_day": 9, "last_day": 13} for start in ("D-Saqqez", "D-Baneh"))
    for end in served["Sarvabad"]:
        yield {"from": "D-Sanandaj", "to": end, "vehicle": "semi", "first_day": 20, "last_day": 23}
    for start in (*REFINERIES, *HUBS, *(f"D-{town}" for town in DEPOTS)):
        yield {"from": start, "to": served["Sarvabad"][-1], "first_day": 15, "last_day": 19}


def build() -> netdesign.Project:
    towns, random = atlas.towns(), np.random.default_rng(0)
    province = atlas.provinces().shape(atlas.provinces().names.index("Kordestan"))
    inside = np.flatnonzero(shapely.contains_xy(province, *towns.points.T))
    centre = {towns.names[town]: towns.points[town] for town in inside[::-1]}
    sites = [_site(name, name, "refinery", at) for name, (at, _) in REFINERIES.items()]
    sites += [_site(name, name, "hub", at) for name, at in HUBS.items()]
    sites += [_site(f"D-{town}", f"{town} depot", "depot", centre[town] + (0.02, -0.02)) for town in DEPOTS]
    sites.append(_site("E", "Sanandaj power plant", "power_plant", centre["Sanandaj"] + (0.01, 0.12)))
    storage = [_tank("E", "fuel_oil", 4000, 1500, 1500), _tank("E", "gasoil", 2000, 800, 800)]
    for product, size in zip(PRODUCTS, (1.0, 0.25, 0.8, 0.2), strict=True):
        storage += [_tank(hub, product, 9000 * size, 7000 * size, 1000 * size) for hub in HUBS]
        for town, share in DEPOTS.items():
            storage.append(_tank(f"D-{town}", product, *np.multiply((2000, 800, 400), size * share)))
    demand = [*_daily("E", "fuel_oil", 380, random), *_daily("E", "gasoil", 140, random)]
    orders: list[Row] = []
    served = dict[str, list[str]]()
    for town, count in TOWNS.items():
        for number in range(1, count + 1):
            station, customer = f"S-{town}-{number}", f"C-{town}-{number}"
            served.setdefault(town, []).extend([station, customer])
            for code, kind, spread in ((station, "station", 0.03), (customer, "customer", 0.07)):
                while not province.contains(shapely.Point(at := centre[town] + random.normal(0, spread, 2))):
                    pass
                sites.append(_site(code, f"{town} {kind} {number}", kind, at))
            for product, mean in (("gasoline", random.uniform(6, 15)), ("gasoil", random.uniform(4, 11)))[
                : 1 + number % 2
            ]:
                demand += _daily(station, product, mean, random)
                storage.append(_tank(station, product, 70, 35, 20))
            for first in (
                random.integers(1, 9),
                15 if town == "Sarvabad" else random.integers(10, 18),
                random.integers(20, 26),
            ):
                product = str(random.choice(["kerosene", "gasoil", "fuel_oil"], p=[0.6, 0.3, 0.1]))
                window = {"first_day": int(first), "day": int(first + random.integers(2, 5))}
                orders.append(
                    {"site": customer, "product": product, "quantity": float(random.integers(10, 50)), **window}
                )
    settings: Row = {
        "name": "A winter month in Kurdistan (synthetic quantities)",
        "country": "Iran",
        "provinces": "Kordestan",
        "currency": "USD",
        "days": DAYS,
        "accident_rate": 1e-4,
        "distribution.echelons": "downstream",
    }
    tables: dict[str, list[Row]] = {
        "sites": sites,
        "products": [{"id": name, "impact_radius_km": radius, "min_batch": 100.0} for name, radius in PRODUCTS.items()],
        "supply": [
            {"site": name, "product": product, "quantity": float(quantity)}
            for name, (_, supply) in REFINERIES.items()
            for product, quantity in zip(PRODUCTS, supply, strict=True)
        ],
        "demand": [*orders, *demand],
        "storage": storage,
        "vehicles": _rows(FLEET),
        "pipelines": _rows(PIPELINES),
        "closures": list(_closures(served)),
    }
    roads = Features(tuple(map(shapely.LineString, DRAWN_ROADS.values())), {"name": tuple(DRAWN_ROADS)})
    project = netdesign.Project(settings, layers=(Layer("Drawn roads (approximate)", roads, "added_roads"),))
    for name, rows in tables.items():
        project = project.with_rows(name, rows)
    return project


if __name__ == "__main__":
    netdesign.export(with_local_names(build()), sys.argv[1])
