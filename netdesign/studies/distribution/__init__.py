"""Pipeline versus truck, day by day. docs/distribution.md gives the rules and the method."""

from netdesign.project.inputs import Inputs
from netdesign.project.schema import LAND_KINDS
from netdesign.solving.published.methods import NSGA2
from netdesign.studies.distribution import advice
from netdesign.studies.distribution.present import present
from netdesign.studies.distribution.rules import SETTINGS, check_inputs, why_not_served
from netdesign.studies.starting_fleet import starting_fleet
from netdesign.studies.study import FollowUp, Session, Study
from netdesign.studies.today import Today


def _open(inputs: Inputs) -> Session:
    from netdesign.studies.distribution.session import DistributionSession

    return DistributionSession(inputs)


def _warm_up() -> None:
    from netdesign.studies.distribution.session import smallest_project

    _open(STUDY.inputs(smallest_project())).solver("search", 0)


STUDY = Study(
    name="distribution",
    title="Pipeline or truck",
    question="On each day, what goes by pipeline and what by which truck, and is a new pipeline worth building?",
    objectives=("uncovered", "cost"),
    usual_objective="uncovered,cost",
    own_settings=SETTINGS,
    tables=(
        "sites",
        "products",
        "supply",
        "demand",
        "storage",
        "vehicles",
        "pipelines",
        "lanes",
        "tariffs",
        "closures",
        "pins",
    ),
    site_kinds=LAND_KINDS,
    opens_sites=False,
    own_methods={
        "auto": "Search for a plan, bound it, and prove it if the case is small.",
        "search": "The search alone, with no bound.",
        "exact": "The whole model alone: for a few sites and days.",
    },
    published=(NSGA2,),
    check=check_inputs,
    present=present,
    design=advice.design,
    recommend=advice.recommend,
    adopt=advice.adopt,
    pipeline_table="pipelines",
    why_not_served=why_not_served,
    today=Today(advice.today_rows, "day"),
    unserved=advice.unserved,
    open=_open,
    warm_up=_warm_up,
    routed_tables=("road_risk", "avoided_risk", "closures"),
    helpers={"Add a starting fleet": lambda inputs: starting_fleet(inputs, ["delivery"])},
    follow_up=FollowUp("Find break-even costs", "break_even", lambda plan: bool(plan.tables["pipelines"])),
)
