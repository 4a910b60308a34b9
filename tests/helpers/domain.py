"""Inputs small enough for plain arithmetic."""

from helpers import project_of, site
from netdesign.domain.restating import for_span
from netdesign.project.inputs import select_inputs
from netdesign.project.schema import SITE_KINDS, TABLES

A, B, C = range(3)


def inputs_of(settings=None, own=None, span=None, **tables):
    """A refinery a, a depot b and a customer c, with the products gas and oil, for a study that obeys everything."""
    usual = {
        "sites": [site("a", "refinery", (53.0, 33.0)), site("b", "depot", (54.0, 33.0)), site("c", at=(54.1, 33.0))],
        "products": [{"id": "gas"}, {"id": "oil"}],
    }
    every = {name: schema.columns for name, schema in TABLES.items()}
    project = project_of(settings, **usual | tables)
    return for_span(select_inputs(project, "any", own or {}, every, SITE_KINDS), span or project.setting("days"))


def amount(site, product, quantity, **more):
    return {"site": site, "product": product, "quantity": quantity, **more}


def lane(start, end, **more):
    return {"from": start, "to": end, **more}
