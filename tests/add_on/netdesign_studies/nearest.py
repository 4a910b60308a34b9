"""A whole study in one file: each customer is served from its nearest depot."""

import numpy as np

from netdesign.errors import Finding
from netdesign.geo.distances import OUT, Distances
from netdesign.project.fields import Field
from netdesign.solving.goals import Solution
from netdesign.studies.design import Design, pairs
from netdesign.studies.study import Study
from netdesign.views.charts import cost_bars
from netdesign.views.flow_lines import FlowLine, Widths, flow_shapes
from netdesign.views.results import Column, Presentation, ResultTable
from netdesign.views.scene import Key, Pen, SceneLayer


def of_kind(inputs, kind):
    return [number for number, place in enumerate(inputs.places) if place.kind == kind]


def check(inputs):
    if not of_kind(inputs, "depot"):
        yield Finding("there is no depot. Place one.", "sites")


class NearestSession:
    notes = ()

    def __init__(self, inputs):
        self.inputs, self.depots = inputs, of_kind(inputs, "depot")
        self.distances = Distances(inputs, self.depots)

    def obstacles(self):
        return []

    def solver(self, method, seed):
        return self

    def minimise(self, goal, pool, budget, on_bound):
        km = self.distances.km[OUT]
        legs = {(self.depots[np.argmin(km[:, c])], c): km[:, c].min() for c in of_kind(self.inputs, "customer")}
        cost = float(self.inputs.settings["fare"] * sum(legs.values()))
        pool.add(Solution({"cost": cost}, legs))
        on_bound(cost)

    def lanes(self, solution):
        return set(solution.decisions)

    def tables(self, solution):
        places = self.inputs.places
        legs = [
            {"from": places[a].id, "to": places[b].id, "km": float(km)} for (a, b), km in solution.decisions.items()
        ]
        return {"legs": legs, "costs": [{"item": "fares", "cost": solution.objectives["cost"]}]}


def present(run, plan, palette):
    legs, pen = plan.tables["legs"], Pen(palette.truck, 2)
    lines = [FlowLine(run.route[leg["from"], leg["to"]].path, 1, "A leg") for leg in legs]
    columns = [Column("from", "Depot", "site"), Column("to", "Customer", "site"), Column("km", "Way", "number", "km")]
    return Presentation(
        layers=[SceneLayer("legs", "Legs", flow_shapes(lines, pen, Widths(1, 2, 2)), keys=[Key("Shortest leg", pen)])],
        tables=[ResultTable("Legs", columns, legs, in_summary=True)],
        charts=[cost_bars(run, {"Fares": plan.objectives["cost"]})],
    )


STUDY = Study(
    name="nearest",
    title="Nearest depot",
    question="Which depot is nearest to each customer?",
    objectives=("cost",),
    own_settings=(Field("fare", "number", "For each km.", default=2.0, minimum=0),),
    tables=("sites", "lanes"),
    site_kinds=("depot", "customer"),
    own_methods={"auto": "Look at every depot."},
    check=check,
    present=present,
    design=lambda plan: Design(
        frozenset(leg["from"] for leg in plan.tables["legs"]), served=pairs(plan.tables["legs"])
    ),
    recommend=lambda run, plan: ["Serve each customer from its nearest depot."],
    open=NearestSession,
    routed_tables=("legs",),
)
