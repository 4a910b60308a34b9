"""Loading and delivering a city's daily orders. docs/dispatch.md gives the rules and the method."""

from netdesign.project.inputs import Inputs
from netdesign.project.schema import LAND_KINDS
from netdesign.solving.published.methods import GA, GA_MPC, PSO, SPSO
from netdesign.studies.dispatch import advice
from netdesign.studies.dispatch.present import present
from netdesign.studies.dispatch.rules import check_inputs, why_not_served
from netdesign.studies.dispatch.suggest import starting_tankers
from netdesign.studies.study import FollowUp, Session, Study
from netdesign.studies.today import Today


def _open(inputs: Inputs) -> Session:
    from netdesign.studies.dispatch.session import DispatchSession

    return DispatchSession(inputs)


def _warm_up() -> None:
    from netdesign.studies.dispatch.session import smallest_project

    _open(STUDY.inputs(smallest_project())).solver("search", 0)


STUDY = Study(
    name="dispatch",
    title="Loading and dispatch",
    question="Which depot, loading arm and tanker takes each order, and when?",
    objectives=("cost",),
    own_settings=(),
    tables=("sites", "products", "racks", "orders", "vehicles", "lanes", "tariffs", "pins"),
    site_kinds=LAND_KINDS,
    site_tables=("racks", "orders"),
    opens_sites=False,
    own_methods={
        "auto": "Search for a plan, bound it, and prove it if the case is small.",
        "search": "The search and its bound, without CP-SAT.",
        "exact": "CP-SAT alone: for about ten orders.",
    },
    published=(GA, GA_MPC, PSO, SPSO),
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    why_not_served=why_not_served,
    today=Today(advice.today_rows, "order"),
    open=_open,
    warm_up=_warm_up,
    helpers={"Add a starting fleet": starting_tankers},
    follow_up=FollowUp("Measure the bottlenecks", "bottlenecks", lambda plan: True),
)
