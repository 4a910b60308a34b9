"""A plan from the orders' shares of their options."""

import numpy as np

from netdesign.studies.dispatch.plan import DispatchDecisions, has_tankers
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.solve.relaxation.choices import Advice
from netdesign.studies.dispatch.solve.tanker_shares import orders_served, shared_out

_TIE_BREAK = 1e-6  # The most that a low regret adds to a share, so that options without one are ranked too.
_LIKELY = 0.2  # The least share that may be chosen, beside the order's largest.


def rounded_plan(
    problem: DispatchProblem, advice: Advice, wanted: np.ndarray, is_needed: np.ndarray
) -> DispatchDecisions:
    """Rounded through the day, so that no pool runs ahead of its share. Tankers go as the pools have `wanted` them."""
    options, first = problem.options, problem.first_option
    tankers = shared_out(problem, np.zeros_like(is_needed), wanted)
    if not orders_served(problem, has_tankers(problem, tankers)).all():
        tankers = shared_out(problem, is_needed, wanted)
    share = advice.share + _TIE_BREAK / (1 + advice.regret / (advice.regret.mean() or 1))
    share = np.where(has_tankers(problem, tankers)[options.pool], share, 0.0)
    owed, chosen = np.zeros(len(is_needed)), []  # By pool: its shares of the orders so far, less those that it got.
    for order in np.argsort(np.bincount(options.order, advice.share * advice.start), kind="stable"):
        mine = slice(first[order], first[order + 1])
        owed[pools := options.pool[mine]] += advice.share[mine]
        is_likely = share[mine] >= _LIKELY * share[mine].max()
        chosen.append(option := first[order] + np.where(is_likely, share[mine] + owed[pools], -np.inf).argmax())
        owed[options.pool[option]] -= 1
    sequence = np.array(chosen, np.int64)
    return DispatchDecisions(sequence[np.argsort(advice.start[sequence], kind="stable")], tankers)
