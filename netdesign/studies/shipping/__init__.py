"""Shipping liquefied gas through shuttle tankers. docs/shipping.md gives the rules and the method."""

from netdesign.project.inputs import Inputs
from netdesign.solving.published.methods import DE, SA
from netdesign.studies.shipping import advice
from netdesign.studies.shipping.present import present
from netdesign.studies.shipping.rules import SETTINGS, check_inputs, why_not_served
from netdesign.studies.shipping.suggest import starting_vessels
from netdesign.studies.study import Session, Study
from netdesign.studies.today import Today


def _open(inputs: Inputs) -> Session:
    from netdesign.studies.shipping.session import ShippingSession

    return ShippingSession(inputs)


def _warm_up() -> None:
    from netdesign.studies.shipping.session import smallest_project

    _open(STUDY.inputs(smallest_project())).solver("search", 0)


STUDY = Study(
    name="shipping",
    title="LNG shipping",
    question="Which ships feed which shuttle tankers, and where and when does each shuttle unload?",
    objectives=("cost",),
    own_settings=SETTINGS,
    tables=("sites", "products", "supply", "demand", "storage", "vehicles", "lanes", "tariffs", "pins"),
    site_kinds=("port", "anchorage"),
    opens_sites=False,
    routed_tables=("legs",),
    own_methods={
        "auto": "Search for a plan, bound it, and prove it if the case is small.",
        "search": "The search and its bound, without the exact model.",
        "exact": "The exact model alone: for about four shuttles and ten days.",
    },
    published=(SA, DE),
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    today=Today(advice.today_rows, "route"),
    unserved=advice.unserved,
    open=_open,
    warm_up=_warm_up,
    helpers={"Add a starting fleet": starting_vessels},
)
