"""Write the example isfahan-routing from the atlas's towns: python -m tools.examples.isfahan NEW_FOLDER"""

import sys

import numpy as np
import shapely

import netdesign
from netdesign.geo import atlas
from netdesign.project.table import Row
from tools.examples.local_site_names import with_local_names

CUSTOMERS = 80
DEPOT_TOWNS = ("Isfahan", "Kashan", "Najafabad", "Shahreza", "Golpayegan", "Natanz", "Nain", "Daran")
REFINERY = (51.507, 32.794)
DESERT_LON = 53.5  # The towns beyond are over a day's round trip from any depot.


def build() -> netdesign.Project:
    towns, random = atlas.towns(), np.random.default_rng(0)
    province = atlas.provinces().shape(atlas.provinces().names.index("Esfahan"))
    found = np.flatnonzero(shapely.contains_xy(province, *towns.points.T) & (towns.points[:, 0] < DESERT_LON))
    sites: list[Row] = [
        {"id": "R", "name": "Isfahan refinery", "kind": "refinery", "lon": REFINERY[0], "lat": REFINERY[1]}
    ]
    for number, name in enumerate(DEPOT_TOWNS, start=1):
        lon, lat = (
            (towns.points[next(t for t in found if f"|{name.lower()}|" in towns.spellings[t])] + 0.03).round(4).tolist()
        )
        figures: Row = {
            "fixed_cost": float(random.integers(15, 30) * 10),
            "capacity": 260.0,
            "opens": 360.0,
            "closes": 1260.0,
        }
        sites.append(
            {
                "id": f"D{number}",
                "name": f"{name} depot",
                "kind": "depot",
                "status": "candidate",
                "lon": lon,
                "lat": lat,
                **figures,
            }
        )
    demand: list[Row] = []
    for number, town in enumerate(found[:CUSTOMERS], start=1):
        lon, lat = towns.points[town].tolist()
        sites.append(
            {
                "id": f"C{number}",
                "name": towns.names[town],
                "kind": "customer",
                "lon": lon,
                "lat": lat,
                "service_minutes": 20.0,
            }
        )
        tonnes = float(np.clip(round(np.sqrt(towns.people[town]) / 30 * random.uniform(0.8, 1.2)), 2, 60))
        demand.append({"site": f"C{number}", "product": "gasoil", "quantity": tonnes})
    columns = ("id", "role", "capacity", "fixed_cost", "cost_per_km", "co2_per_km", "speed_kmh")
    fleet = [
        ("rigid", "delivery", 14, 40, 0.7, 0.55, 55),
        ("tanker", "delivery", 26, 60, 0.95, 1.15, 55),
        ("semi", "trunk", 32, 20, 0.45, 0.9, 60),
    ]
    settings: Row = {
        "name": "Gasoil in Isfahan province (synthetic quantities)",
        "country": "Iran",
        "provinces": "Esfahan",
        "currency": "USD",
        "accident_rate": 1e-4,
        "routing.depot_count": "auto",
    }
    project = netdesign.Project(settings).with_rows("sites", sites).with_rows("demand", demand)
    project = project.with_rows("products", [{"id": "gasoil", "impact_radius_km": 0.0309}])
    project = project.with_rows("supply", [{"site": "R", "product": "gasoil", "quantity": 1000.0}])
    return project.with_rows("vehicles", [dict(zip(columns, row, strict=True)) for row in fleet])


if __name__ == "__main__":
    netdesign.export(with_local_names(build()), sys.argv[1])
