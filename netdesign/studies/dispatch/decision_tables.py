"""A dispatch plan's decisions by id, as a plan keeps them."""

from collections.abc import Sequence
from dataclasses import replace
from numbers import Real

import numpy as np

from netdesign.messages import msg
from netdesign.project.run import Decisions, ResultRow
from netdesign.solving.rules import Rules, Unscorable
from netdesign.studies.dispatch.plan import DispatchDecisions, DispatchFigures, earliest_starts, evaluate
from netdesign.studies.dispatch.problem import DispatchProblem
from netdesign.studies.dispatch.results import SEQUENCE, TANKER_SHARES
from netdesign.studies.dispatch.timetable import tanker_numbers, tankers_used

TANKER_FITS = msg("an order takes a depot that loads its product, and a tanker there that fits it")


def decision_tables(problem: DispatchProblem, decisions: DispatchDecisions) -> Decisions:
    """The sequence is that of the turns. Sorted by the times on show, it could give other times and costs."""
    turns = [_option_ids(problem, option) for option in decisions.sequence.tolist()]
    shares = zip(_pool_ids(problem), (decisions.tankers * problem.is_limited).tolist(), strict=True)
    return {
        SEQUENCE.name: [{"order": order, "depot": depot, "vehicle": vehicle} for order, depot, vehicle in turns],
        TANKER_SHARES.name: [
            {"vehicle": vehicle, "product": product, "count": count} for (vehicle, product), count in shares if count
        ],
    }


def evaluate_tables(problem: DispatchProblem, tables: Decisions) -> DispatchFigures:
    """Raises Unscorable for an id that the study does not have."""
    rules = Rules()
    figures = evaluate(problem, read_decisions(problem, tables, rules))
    rules.add(figures.broken)
    return replace(figures, broken=rules.broken)


def read_decisions(problem: DispatchProblem, tables: Decisions, rules: Rules) -> DispatchDecisions:
    """An order whose depot and vehicle cannot take it has no times or price, so it is noted in `rules` and left out."""
    turns, shares = tables.get(SEQUENCE.name, []), tables.get(TANKER_SHARES.name, [])
    _refuse_unknown_ids(problem, turns, shares)
    option_of, chosen = options_by_id(problem), []
    for row in turns:
        if (option := option_of.get((row["order"], row["depot"], row["vehicle"]))) is None:
            rules.check(False, msg("{rule} (left out of the score)", rule=TANKER_FITS), row["order"])
        else:
            chosen.append(option)
    sequence = np.array(chosen, np.int64)
    return DispatchDecisions(sequence, _tankers(problem, sequence, shares))


def options_by_id(problem: DispatchProblem) -> dict[tuple[str, str, str], int]:
    """By order, depot and vehicle."""
    return {_option_ids(problem, option): option for option in range(len(problem.cost))}


def _option_ids(problem: DispatchProblem, option: int) -> tuple[str, str, str]:
    tanker = problem.fleet[problem.pool_row[problem.options.pool[option]]]
    return problem.orders[problem.options.order[option]]["id"], tanker["home"], tanker["id"]


def _pool_ids(problem: DispatchProblem) -> list[tuple[str, str]]:
    """By pool: its vehicle and its product."""
    pools = zip(problem.pool_row, problem.pool_rack, strict=True)
    return [(problem.fleet[row]["id"], problem.racks[rack]["product"]) for row, rack in pools]


def _refuse_unknown_ids(problem: DispatchProblem, turns: Sequence[ResultRow], shares: Sequence[ResultRow]) -> None:
    def unknown(rows: Sequence[ResultRow], key: str, table: str) -> list[str]:
        known = {record["id"] for record in problem.inputs.tables[table]}
        return [row[key] for row in rows if row[key] not in known]

    if orders := unknown(turns, "order", "orders"):
        raise Unscorable(msg('the study has the order "{order}"', order=orders[0]))
    if depots := unknown(turns, "depot", "sites"):
        raise Unscorable(msg('the study has the site "{site}"', site=depots[0]))
    if vehicles := unknown([*turns, *shares], "vehicle", "vehicles"):
        raise Unscorable(msg('the study has the vehicle "{vehicle}"', vehicle=vehicles[0]))
    if products := unknown(shares, "product", "products"):
        raise Unscorable(msg('the study has the product "{product}"', product=products[0]))


def _tankers(problem: DispatchProblem, sequence: np.ndarray, shares: Sequence[ResultRow]) -> np.ndarray:
    """By pool. One without a row gets the fewest with which no order waits for a tanker."""
    counts: dict[tuple[str, str], int] = {}
    for row in shares:
        count, ids = row["count"], (row["vehicle"], row["product"])
        if not (isinstance(count, Real) and float(count) >= 0 and count % 1 == 0):
            raise Unscorable(msg("the tankers of {vehicle} are shared in whole numbers, from 0", vehicle=ids[0]))
        counts[ids] = counts.get(ids, 0) + int(row["count"])
    pools = _pool_ids(problem)
    ample = DispatchDecisions(sequence, np.array([counts.get(ids, len(sequence)) for ids in pools], np.int64))
    needed = tankers_used(problem, sequence, tanker_numbers(problem, sequence, earliest_starts(problem, ample)[0]))
    return np.where([ids in counts for ids in pools], ample.tankers, needed)
