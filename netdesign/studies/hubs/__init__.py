"""A tree of hubs for hazardous products. docs/hubs.md gives the rules and the method."""

from netdesign.project.inputs import Inputs
from netdesign.project.schema import LAND_KINDS
from netdesign.studies.hubs import advice
from netdesign.studies.hubs.present import present
from netdesign.studies.hubs.rules import OBJECTIVES, SETTINGS, check_inputs, why_not_served
from netdesign.studies.study import Session, Study
from netdesign.studies.today import Today


def _open(inputs: Inputs) -> Session:
    from netdesign.studies.hubs.session import HubSession

    return HubSession(inputs)


def _warm_up() -> None:
    from netdesign.studies.hubs.session import smallest_project

    _open(STUDY.inputs(smallest_project())).solver("search", 0)


STUDY = Study(
    name="hubs",
    title="Tree of hubs",
    question="Which sites become hubs, which pipelines join them, and which hub trucks to each other site?",
    objectives=OBJECTIVES,
    own_settings=SETTINGS,
    tables=("sites", "products", "supply", "demand", "pipelines", "lanes", "tariffs", "pins"),
    site_kinds=LAND_KINDS,
    own_methods={
        "auto": "Search, then prove or bound the plan with the exact model where that can pay.",
        "search": "The search alone: fast, with no proof.",
        "exact": "The exact model alone.",
    },
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    adopt=advice.adopt,
    supply_offer="Also make each hub's throughput its supply in the routing study?",
    pipeline_table="links",
    why_not_served=why_not_served,
    today=Today(advice.today_rows),
    open=_open,
    warm_up=_warm_up,
)
