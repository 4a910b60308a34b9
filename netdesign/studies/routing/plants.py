"""Where a depot's stock can come from: the sites that have supply, and those that existing pipelines feed."""

from collections.abc import Collection

from netdesign.domain.supply import Supply
from netdesign.project.inputs import Inputs, Record

TERMINAL_KINDS = ("refinery", "hub", "depot")  # Those that can load trucks.

Link = tuple[str, str]


def pipelines(inputs: Inputs) -> list[Record]:
    """Those that exist. A candidate site may not be built, so it passes nothing on."""
    is_built = {place.id for place in inputs.places if place.status == "existing"}
    return [row for row in inputs.tables["pipelines"] if row["status"] == "existing" and row["from"] in is_built]


def piped_links(inputs: Inputs) -> set[Link]:
    return {(row["from"], row["to"]) for row in pipelines(inputs)}


def downstream(sites: Collection[str], lines: list[Record]) -> list[str]:
    """Those sites, and then all that the pipelines lead to from them."""
    reached = dict.fromkeys(sites)
    while more := [row["to"] for row in lines if row["from"] in reached and row["to"] not in reached]:
        reached |= dict.fromkeys(more)
    return list(reached)


def plant_ids(inputs: Inputs) -> list[str]:
    """The sites that have a row of supply, however small, or that pipelines feed from one."""
    return downstream(Supply.of(inputs).site_ids, pipelines(inputs))


def stocking_pins(inputs: Inputs) -> dict[str, set[str]]:
    """By site: the only plants whose trucks and pipelines may bring it stock.

    In today's plan, the rows without a route say so.
    """
    if "pins" in inputs.tables:
        pairs = [(row["from"], row["site"]) for row in inputs.tables["pins"]]
    else:
        pairs = [(row["from"], row["to"]) for row in inputs.tables.get("today", ()) if row["route"] is None]
    plants, pins = set(plant_ids(inputs)), dict[str, set[str]]()
    for source, site in pairs:
        if source in plants:
            pins.setdefault(site, set()).add(source)
    return pins
