"""A hubs plan's charts."""

from netdesign.messages import msg, upper_first, word
from netdesign.project.run import Plan, Run
from netdesign.studies.hubs.results import COSTS, MODES, PIPELINE, TRUCK
from netdesign.views.charts import Bars, cost_bars, share_bars


def charts(run: Run, plan: Plan) -> list[Bars]:
    """The parts of the cost, and the modes' shares."""
    costs = {upper_first(word(row["item"])): row["cost"] for row in COSTS.rows(plan)}
    modes = {row["mode"]: row for row in MODES.rows(plan)}
    shares = {
        msg("Pipeline {unit}·km", unit=run.unit): modes[PIPELINE]["volume_share"],
        msg("Truck {unit}·km", unit=run.unit): modes[TRUCK]["volume_share"],
        msg("Pipeline cost"): modes[PIPELINE]["cost_share"],
        msg("Truck cost"): modes[TRUCK]["cost_share"],
    }
    return [cost_bars(run, costs), share_bars(msg("Shares by mode"), shares)]
