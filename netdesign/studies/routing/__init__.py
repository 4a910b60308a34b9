"""Green location-routing in two echelons. docs/routing.md gives the rules and the method."""

from netdesign.project.inputs import Inputs
from netdesign.project.schema import LAND_KINDS
from netdesign.solving.published.methods import NSGA2
from netdesign.studies.routing import advice
from netdesign.studies.routing.present import present
from netdesign.studies.routing.rules import OBJECTIVES, SETTINGS, check_inputs, loosened_for_today, why_not_served
from netdesign.studies.routing.suggest import with_starting_fleet, with_suggested_depots
from netdesign.studies.study import Session, Study
from netdesign.studies.today import Today


def _open(inputs: Inputs) -> Session:
    from netdesign.studies.routing.session import RoutingSession

    return RoutingSession(inputs)


def _warm_up() -> None:
    from netdesign.studies.routing.session import smallest_project

    _open(STUDY.inputs(smallest_project())).solver("search", 0)


STUDY = Study(
    name="routing",
    title="Depots and routes",
    question="Which depots open, how do plants stock them, and what rounds do the trucks drive?",
    objectives=OBJECTIVES,
    own_settings=SETTINGS,
    tables=("sites", "products", "supply", "demand", "vehicles", "lanes", "tariffs", "pins"),
    site_kinds=LAND_KINDS,
    own_methods={
        "auto": "Search for depots and routes together. With a few customers, prove the plan.",
        "search": "The search alone, with no proof.",
        "exact": "List every route and choose among them: for about ten customers at most.",
        "depots-first": "Choose the depots without looking at routes, and then route: a baseline.",
    },
    published=(NSGA2,),
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    adopt=advice.adopt,
    why_not_served=why_not_served,
    today=Today(advice.today_rows, "route", loosened_for_today),
    open=_open,
    warm_up=_warm_up,
    helpers={"Suggest depot sites": with_suggested_depots, "Add a starting fleet": with_starting_fleet},
)
