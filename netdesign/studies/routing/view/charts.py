"""A routing plan's cost and CO2, by what they are for."""

from netdesign.messages import upper_first, word
from netdesign.project.run import Plan, Run
from netdesign.studies.routing.results import COSTS
from netdesign.text import brief
from netdesign.views.charts import Bars, cost_bars


def charts(run: Run, plan: Plan) -> list[Bars]:
    items = {upper_first(word(row["item"])): row for row in COSTS.rows(plan)}
    costs, co2 = ({item: row[key] for item, row in items.items()} for key in ("cost", "co2"))
    if COSTS["co2"].is_not_entered(run):
        return [cost_bars(run, costs)]
    co2_title = COSTS["co2"].in_units_of(run).heading
    return [cost_bars(run, costs), Bars(co2_title, co2, {item: brief(kg) for item, kg in co2.items()})]
