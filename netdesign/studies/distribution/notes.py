"""What a run says of the sites and pipelines that it leaves out."""

from collections.abc import Iterator

from netdesign.geo.places import site_label
from netdesign.messages import joined, msg, paragraph, plural
from netdesign.project.checks import is_seen_by
from netdesign.project.inputs import Inputs
from netdesign.studies.design import series
from netdesign.studies.distribution.checks import TIERS


def left_out_notes(inputs: Inputs) -> Iterator[str]:
    """The candidate sites, and the pipelines that stay out with them."""
    candidates = {
        str(row["id"]): site_label(row)
        for row in inputs.project.rows("sites")
        if row.get("status") == "candidate" and row.get("kind") in TIERS and is_seen_by(row, inputs.study)
    }
    if not candidates:
        return
    names = {place.id: place.name for place in inputs.places} | candidates
    links = [
        (str(row.get("from")), str(row.get("to")))
        for row in inputs.project.rows("pipelines")
        if row.get("status") != "off" and is_seen_by(row, inputs.study)
    ]
    lines = [
        joined(" → ", [names[end] for end in ends])
        for ends in links
        if names.keys() >= set(ends) and candidates.keys() & ends
    ]
    sites = plural(
        "This study opens no sites, so it leaves out the candidate {sites}.",
        "This study opens no sites, so it leaves out the candidates {sites}.",
        len(candidates),
        sites=series(list(candidates.values())),
    )
    pipelines = plural(
        "The pipeline {links} stays out too.", "The pipelines {links} stay out too.", len(lines), links=series(lines)
    )
    yield paragraph(sites, pipelines if lines else None, msg("To plan with a site, set its status to existing."))
