"""What a project lacks for a first run: candidate depots where the demand lies, and a fleet."""

import math
import statistics

import numpy as np

from netdesign.domain.starting_fleet import starting_fleet
from netdesign.errors import InputError
from netdesign.geo import atlas
from netdesign.geo.sphere import extent_of, geodesic_km, inside
from netdesign.messages import msg
from netdesign.project import edits
from netdesign.project.inputs import Inputs
from netdesign.project.model import Project
from netdesign.studies.routing.checks import depots, needs

_MOST_PLACES = 400
_MOST_SUGGESTED = 10


def with_starting_fleet(inputs: Inputs) -> Project:
    return starting_fleet(inputs, ["delivery", "trunk"] if inputs.tables["supply"] else ["delivery"])


def with_suggested_depots(inputs: Inputs) -> Project:
    """Add, one at a time, the town that most shortens the way from the nearest depot to the demand.

    Distances are straight here: these are proposals, which the study then weighs on the roads.
    """
    need, towns, present = needs(inputs), atlas.towns(), depots(inputs)
    if not need:
        raise InputError(msg("Depots are suggested from where the demand lies. Give some sites a demand first."))
    customers = [inputs.places[inputs.site_number[site]] for site in need]
    points, weights = np.array([(c.lon, c.lat) for c in customers]), np.array(list(need.values()))
    near = np.flatnonzero(inside(towns.points, extent_of(points, margin=0.05)))[:_MOST_PLACES]
    count = min(_MOST_SUGGESTED, math.ceil(math.sqrt(len(need)) / 2))
    if len(near) >= 2 * count:
        places, names = towns.points[near], [towns.names[town] for town in near]
    else:  # Within one city, the customers' own sites are the places known to be on a road.
        heaviest = np.argsort(-weights)[:_MOST_PLACES]
        places, names = points[heaviest], [customers[i].name for i in heaviest]
    km = geodesic_km(places[:, None], points)
    nearest = np.full(len(points), km.max() + 1)
    for depot in present:
        nearest = np.minimum(nearest, geodesic_km((depot["lon"], depot["lat"]), points))
    candidates = [inputs.project.rows("sites")[depot.index] for depot in present if depot["status"] == "candidate"]
    usual = {n: [float(d[n]) for d in candidates if d.get(n)] for n in ("fixed_cost", "capital_cost", "capacity")}
    project = inputs.project
    for _ in range(count):
        savings = np.maximum(0, nearest - km) @ weights
        if savings.max() <= 0:
            break
        best = int(savings.argmax())
        nearest = np.minimum(nearest, km[best])
        lon, lat = places[best].tolist()
        project = edits.add_site(project, "depot", lon, lat, f"{names[best]} depot")
        like_the_others = {name: statistics.median(values) for name, values in usual.items() if values}
        project = edits.set_cells(project, "sites", {len(project.rows("sites")) - 1: like_the_others})
    return project
