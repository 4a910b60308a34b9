"""Write the example gulf-shipping: python -m tools.examples.gulf NEW_FOLDER"""

import sys

import numpy as np

import netdesign
from netdesign.project.table import Row
from tools.examples.local_site_names import with_local_names

DAYS = 14
# The name, the Persian name and the position; then the supply, the ships and their size.
LOADING = [
    ("Assaluyeh", "عسلویه", 52.59, 27.47, 150, 5, 30),
    ("Ras Laffan", "راس لفان", 51.6, 25.93, 80, 2, 40),
    ("Qalhat", "قلهات", 59.41, 22.66, 60, 3, 20),
]
# The same; then the day's demand, the storage, and the days that the first stock lasts.
RECEIVING = [
    ("Mina Al-Ahmadi", "میناء الاحمدی", 48.16, 29.07, 4, 30, 4),
    ("Bushehr", "بوشهر", 50.83, 28.99, 2, 16, 5),
    ("Jebel Ali", "جبل علی", 55.03, 25.0, 3, 24, 5),
    ("Bandar Abbas", "بندرعباس", 56.06, 27.09, 3, 20, 4),
    ("Chabahar", "چابهار", 60.6, 25.29, 2, 14, 2),
    ("Gwadar", "گوادر", 62.33, 25.11, 1, 8, 6),
    ("Port Qasim", "بندر قاسم", 67.33, 24.77, 5, 36, 5),
    ("Mundra", "موندرا", 69.7, 22.73, 3, 24, 6),
    ("Dahej", "داهج", 72.53, 21.68, 5, 40, 6),
    ("Dabhol", "دابول", 73.15, 17.55, 3, 24, 7),
    ("Duqm", "دقم", 57.72, 19.66, 1, 10, 7),
]
# The position, and the shuttles and their size.
ANCHORAGES = {"Gulf": (50.9, 27.6, 2, 60), "Oman": (58.3, 24.7, 2, 60), "Arabian": (66.0, 22.0, 2, 70)}


def build() -> netdesign.Project:
    random = np.random.default_rng(0)
    tables: dict[str, list[Row]] = {name: [] for name in ("sites", "supply", "demand", "storage", "vehicles")}
    calls: Row = {"berths": 1, "service_minutes": 360.0}
    for ports, cells in ((LOADING, {}), (RECEIVING, calls)):
        for name, local, lon, lat, *_ in ports:
            tables["sites"].append({"id": name, "name_local": local, "kind": "port", "lon": lon, "lat": lat, **cells})
    for name, *_, supply, count, size in LOADING:
        tables["supply"].append({"site": name, "product": "LNG", "quantity": float(supply)})
        ship: Row = {"id": f"{name} ship", "role": "ship", "home": name, "count": count, "capacity": float(size)}
        tables["vehicles"].append({**ship, "fixed_cost": 30000.0, "cost_per_km": 20.0 + size, "speed_kmh": 32.0})
    for name, *_, daily, capacity, cover in RECEIVING:
        held: Row = {"site": name, "product": "LNG"}
        short = 1000.0 * random.integers(22, 40).item()
        stock = {"capacity": float(capacity), "initial": float(daily * cover), "holding_cost": 400.0}
        tables["storage"].append({**held, **stock})
        for day in range(1, DAYS + 1):
            quantity = round(2 * daily * random.uniform(0.75, 1.25)) / 2
            tables["demand"].append({**held, "day": day, "quantity": quantity, "shortage_cost": short})
    for name, (lon, lat, count, size) in ANCHORAGES.items():
        tables["sites"].append({"id": name, "name": f"{name} anchorage", "kind": "anchorage", "lon": lon, "lat": lat})
        shuttle: Row = {"id": f"{name} shuttle", "role": "shuttle", "home": name, "count": count}
        figures = {"capacity": float(size), "fixed_cost": 40000.0, "cost_per_km": 55.0, "speed_kmh": 28.0}
        tables["vehicles"].append({**shuttle, **figures})
    name = "LNG in the Persian Gulf and the Arabian Sea (synthetic fleet and demand)"
    project = netdesign.Project({"name": name, "unit": "kt", "currency": "USD", "days": DAYS, "shipping.min_drop": 2.0})
    for name, rows in ({"products": [{"id": "LNG"}]} | tables).items():
        project = project.with_rows(name, rows)
    return project


if __name__ == "__main__":
    netdesign.export(with_local_names(build()), sys.argv[1])
