"""Large synthetic projects on Iran's towns."""

import numpy as np
import shapely

from netdesign import Project
from netdesign.geo import atlas
from netdesign.geo.land import land_groups
from netdesign.geo.places import country_of
from netdesign.project.edits import new_project
from netdesign.project.table import Row

_REFINERIES = 8
_SHARES = {"gasoline": 0.3, "gasoil": 0.45, "kerosene": 0.05}  # Tonnes a year for each person.


def iran_project(sites: int, candidates: int, *, spare: float = 0.0, seed: int = 0) -> Project:
    """The largest towns are the candidates. `spare` is the supply beyond the demand, as a share of it."""
    settings: Row = {"country": "Iran", "days": 365, "accident_rate": 1e-6, "currency": "USD"}
    project = new_project({**settings, "hubs.alpha": 0.2, "hubs.truck_rate": 0.08, "hubs.build_per_km": 30000.0})
    towns, random = atlas.towns(), np.random.default_rng(seed)
    found = np.flatnonzero(shapely.contains_xy(atlas.countries().shape(country_of(project) or 0), *towns.points.T))
    groups = land_groups(towns.points[found])
    found = found[groups == groups[0]]
    # Beyond the towns that there are, sites are scattered round them.
    chosen = np.resize(found, sites)
    points = towns.points[chosen] + random.normal(0, 0.15, (sites, 2)) * (np.arange(sites) >= len(found))[:, None]
    refineries = set(random.choice(candidates, _REFINERIES, replace=False).tolist())
    rows: list[Row] = []
    for number, (town, (lon, lat)) in enumerate(zip(chosen, points.round(4).tolist(), strict=True)):
        kind = "refinery" if number in refineries else "hub" if number < candidates else "customer"
        extra: Row = {"status": "candidate", "fixed_cost": float(random.integers(5, 20) * 1e5)} if kind == "hub" else {}
        rows.append({"id": f"S{number}", "name": towns.names[town], "kind": kind, "lon": lon, "lat": lat, **extra})
    demand: list[Row] = []
    supply: list[Row] = []
    for product, share in _SHARES.items():
        needs = np.ceil(share * (towns.people[chosen] + 1000) * random.uniform(0.7, 1.3, sites))
        gives = random.multinomial(int(needs.sum() * (1 + spare)), random.dirichlet(np.full(_REFINERIES, 4)))
        demand += [{"site": f"S{n}", "product": product, "quantity": q} for n, q in enumerate(needs.tolist())]
        supply += [
            {"site": f"S{n}", "product": product, "quantity": float(q)}
            for n, q in zip(sorted(refineries), gives, strict=True)
        ]
    return project.with_rows("sites", rows).with_rows("demand", demand).with_rows("supply", supply)
