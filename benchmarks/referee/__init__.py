"""A second reading of each study's rules, which checks a result file against a case folder.

It uses the standard library alone, and must share no code with netdesign: two readings catch each other's mistakes.
"""

from typing import Any

from . import dispatch, distribution, hubs, routing, shipping
from .case import Case, Violation

STUDIES = {
    "hubs": hubs.score,
    "routing": routing.score,
    "distribution": distribution.score,
    "dispatch": dispatch.score,
    "shipping": shipping.score,
}


def judge(case: Case, result: dict[str, Any]) -> list[dict[str, float]]:
    """Recompute each plan's objectives. Raises Violation on a broken rule or a misreported value."""
    if not result["plans"]:
        raise Violation("the result holds no plan")
    scores = []
    for plan in result["plans"]:
        try:
            score = STUDIES[result["study"]](case, plan["tables"])
        except KeyError as error:
            raise Violation(f"the plan needs {error}, which the case or the result does not have") from error
        for name, value in score.items():
            claimed = plan["objectives"][name]
            if abs(claimed - value) > 1e-6 * max(1.0, abs(value)):
                raise Violation(f"{name} is reported as {claimed} but the tables give {value}")
        scores.append(score)
    return scores
