"""The figures by which plans are compared."""

from netdesign.project.run import Plan, Run, road_risk
from netdesign.views.results import Column
from netdesign.views.risk_layer import risk_unit

TITLES = {"co2": "CO2"}
SHARES = ("uncovered",)


def objective_columns(run: Run) -> list[Column]:
    units = {"cost": str(run.settings.get("currency", "")), "risk": risk_unit(run), "imbalance": "km", "co2": "kg"}
    return [
        Column(name, TITLES.get(name, name.capitalize()), "share" if name in SHARES else "number", units.get(name, ""))
        for name in run.plans[0].objectives
    ]


def figures_of(run: Run, plan: Plan) -> dict[str, float]:
    """By their titles: the objectives, the risk, and the parts of the cost."""
    figures = {
        f"{c.title} (%)" if c.kind == "share" else c.heading: plan.objectives[c.key] * (100 if c.kind == "share" else 1)
        for c in objective_columns(run)
    }
    if "road_risk" in plan.tables:
        figures.setdefault(f"Risk ({risk_unit(run)})", road_risk(plan.tables))
    return figures | {f"Cost: {row['item']}": row["cost"] for row in plan.tables["costs"]}
