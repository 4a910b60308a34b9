"""Lanes of 0 km. Between sites that lie apart, a table of distances has 0 where there is no route."""

import math
from collections.abc import Iterator

import numpy as np

from netdesign.errors import Finding, Mend
from netdesign.geo.sphere import geodesic_km
from netdesign.messages import msg, plural
from netdesign.project.checks import at_cell
from netdesign.project.inputs import Inputs, Record
from netdesign.text import listing

TOGETHER_KM = 2.0  # Sites this close may share a yard, as a refinery and its depot do.
_NEXT_TO_NOTHING_KM = 0.001
_MOST_ASKED = 10  # One by one. More are asked about together.


def no_routes(inputs: Inputs) -> list[tuple[Record, float]]:
    """The lanes of 0 km between sites that lie apart, each with the straight km."""
    zeros = [lane for lane in inputs.tables.get("lanes", ()) if lane.get("km") == 0]
    if not zeros:
        return []
    points = {place.id: (place.lon, place.lat) for place in inputs.places}
    nowhere = (math.nan, math.nan)  # Inputs that are not yet checked may lack a site or a position.
    usable = {site: point for site, point in points.items() if all(isinstance(x, int | float) for x in point)}
    starts, ends = (np.array([usable.get(lane[end], nowhere) for lane in zeros], float) for end in ("from", "to"))
    straight = geodesic_km(starts, ends).tolist()
    return [(lane, km) for lane, km in zip(zeros, straight, strict=True) if km > TOGETHER_KM]


def with_no_routes_as(inputs: Inputs, km: float | None) -> list[Record]:
    """All lanes, with that km for those that stand for no route."""
    cut = {id(lane) for lane, _ in no_routes(inputs)}
    return [lane.changed(km=km) if id(lane) in cut else lane for lane in inputs.tables["lanes"]]


def check_no_routes(inputs: Inputs) -> Iterator[Finding]:
    """Only the user knows what such a 0 means."""
    found, table = no_routes(inputs), inputs.project.tables["lanes"]
    if len(found) > _MOST_ASKED:
        message = msg(
            "km is 0 in {count:,} lanes whose sites lie apart, such as {lane}. That is read as no route, and "
            "nothing goes that way. If there are routes, give their km or leave them blank.",
            count=len(found),
            lane=_name(inputs, found[0][0]),
        )
        yield at_cell(table, found[0][0].index, "km", message, "warning", _mends([lane for lane, _ in found]))
        return
    for lane, straight in found:
        message = msg(
            "km is 0, but the sites of {lane} are {straight:,.0f} km apart. That is read as no route, and "
            "nothing goes that way. If there is a route, give its km or leave it blank.",
            lane=_name(inputs, lane),
            straight=straight,
        )
        yield at_cell(table, lane.index, "km", message, "warning", _mends([lane]))


def no_route_notes(inputs: Inputs) -> list[str]:
    """For a run."""
    if not (found := no_routes(inputs)):
        return []
    note = plural(
        "Reads {count:,} lane of 0 km between sites that lie apart as no route: {lanes}.",
        "Reads {count:,} lanes of 0 km between sites that lie apart as no route: {lanes}.",
        len(found),
        lanes=listing([_name(inputs, lane) for lane, _ in found], 3),
    )
    return [note]


def _name(inputs: Inputs, lane: Record) -> str:
    start, end = (inputs.places[inputs.site_number[lane[side]]].name for side in ("from", "to"))
    return msg("{start} – {end}", start=start, end=end)


def _mends(lanes: list[Record]) -> list[Mend]:
    choices = (
        (msg("There is a route: measure it on the map"), None),
        (msg("The distance is next to nothing: make it 1 m"), _NEXT_TO_NOTHING_KM),
    )
    return [Mend(title, tuple((lane.index, "km", km) for lane in lanes)) for title, km in choices]
