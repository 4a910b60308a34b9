"""Why no distribution plan exists, in the planner's terms."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from netdesign.errors import Finding
from netdesign.messages import msg, plural
from netdesign.solving.budget import Budget
from netdesign.solving.goals import Goal
from netdesign.studies.distribution.nodes import DAILY, SOURCE, TANK
from netdesign.studies.distribution.plan import Evaluation, evaluate
from netdesign.studies.distribution.problem import DistributionProblem
from netdesign.studies.distribution.reasons import why_nothing_arrives
from netdesign.studies.distribution.solve.search.anneal import Chain, Search
from netdesign.text import listing, readable

_MOST_NAMED = 20


def _amount(problem: DistributionProblem, quantity: float) -> str:
    return f"{readable(quantity)} {problem.inputs.project.setting('unit')}"


def _runs_short(problem: DistributionProblem, node: int, day: int) -> str:
    return msg(
        "{site} runs short of {product} on day {day}",
        site=problem.site_name(node),
        product=problem.product_name(problem.nodes.product[node]),
        day=day,
    )


def _finding(problem: DistributionProblem, message: str, node: int | None, table: str | None = None) -> Finding:
    site = None if node is None else problem.inputs.places[problem.nodes.site[node]].id
    return Finding(message, severity="infeasible", table=table, site=site)


def obstacles(problem: DistributionProblem) -> list[Finding]:
    """What arithmetic shows."""
    return list(_short_products(problem)) or list(_short_nodes(problem))[:_MOST_NAMED] or list(_short_fleet(problem))


def _short_products(problem: DistributionProblem) -> Iterator[Finding]:
    nodes = problem.nodes
    ships = np.isin(np.arange(len(nodes)), problem.ways.origin) & (nodes.kind == TANK)
    needed = np.where((nodes.kind == DAILY)[:, None] | ships[:, None], np.cumsum(nodes.need, axis=1), nodes.owed)
    needed[ships, -1] += nodes.final[ships]
    for product, quota in enumerate(problem.quota):
        mine = nodes.product == product
        supply, stock = (nodes.initial[mine & kind].sum() for kind in (nodes.kind == SOURCE, ships))
        by_day = needed[mine & (nodes.kind <= DAILY)].sum(axis=0)
        if by_day[-1] > stock + min(supply, quota) + problem.tolerance:
            day = int((by_day > stock + min(supply, quota) + problem.tolerance).argmax())
            node = int((np.diff(needed, axis=1)[:, day - 1] * (mine & (nodes.kind <= DAILY))).argmax())
            limit, table = ("quota", "products") if quota < supply else ("refineries' supply", "supply")
            message = msg(
                "The {limit} of {product} runs out on day {day}, when {site} still needs it. The horizon "
                "takes {amount}; the {limit} is {amount2}, and hubs and depots start with {amount3}. Raise "
                "it by at least {amount4}, or lower the demand.",
                limit=limit,
                product=problem.product_name(product),
                day=day,
                site=problem.site_name(node),
                amount=_amount(problem, by_day[-1]),
                amount2=_amount(problem, min(supply, quota)),
                amount3=_amount(problem, stock),
                amount4=_amount(problem, by_day[-1] - stock - min(supply, quota)),
            )
            yield _finding(problem, message, node, table)


def _short_nodes(problem: DistributionProblem) -> Iterator[Finding]:
    """Each by itself, as if it had all the trucks and pipelines."""
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance
    way, day = np.nonzero(problem.is_open)
    smallest, by_carrier = np.full(nodes.need.shape, np.inf), np.zeros((*nodes.need.shape, len(problem.limit)))
    arrival = (ways.target[way], day + ways.lag[way])
    np.minimum.at(smallest, arrival, problem.smallest[way])
    by_carrier[(*arrival, ways.carrier[way])] = problem.limit[ways.carrier[way]] * ways.size[way]
    ships = np.isin(np.arange(len(nodes)), ways.origin)
    for node in np.flatnonzero(nodes.kind <= DAILY).tolist():
        is_tank, stock, full_on = nodes.kind[node] == TANK, nodes.initial[node], 0
        room = nodes.capacity[node] * (1 + ships[node])
        for today in range(1, problem.days + 1):
            need = nodes.need[node, today]
            fits = smallest[node, today] <= room + need + tolerance
            most = by_carrier[node, today].sum() if fits else 0
            stock = (stock if is_tank else 0) + most - need
            if stock >= nodes.capacity[node]:
                stock, full_on = nodes.capacity[node], today
            if (lacking := nodes.final[node] * (today == problem.days) - stock) > tolerance:
                if most:
                    why = msg("All the trucks and pipelines that reach it bring too little. Add trucks or capacity.")
                elif smallest[node, today] < np.inf:
                    why = msg(
                        "Its storage of {amount} cannot take the smallest delivery, {amount2}. Raise its "
                        "capacity, or add a smaller truck.",
                        amount=_amount(problem, nodes.capacity[node]),
                        amount2=_amount(problem, smallest[node, today]),
                    )
                else:
                    why = why_nothing_arrives(problem, node, today, today)
                full = f", even with full storage on day {full_on}" * bool(full_on)
                message = f"{_runs_short(problem, node, today)}, by {_amount(problem, lacking)}{full}. {why}"
                yield _finding(problem, message, node)
                break


def _short_fleet(problem: DistributionProblem) -> Iterator[Finding]:
    """The sites that no pipeline serves, against every truck arriving once a day."""
    nodes, trucks = problem.nodes, len(problem.trucks)
    by_truck = ~np.isin(np.arange(len(nodes)), problem.ways.target[problem.is_pumped]) & (nodes.kind <= DAILY)
    owed = np.where((nodes.kind == DAILY)[:, None], np.cumsum(nodes.need, axis=1), nodes.owed) * by_truck[:, None]
    daily = sum(count * row["capacity"] for count, row in zip(problem.limit[:trucks], problem.trucks, strict=True))
    for day in range(1, problem.days + 1):
        if (total := owed[:, day].sum()) > daily * day + problem.tolerance:
            node = int(np.diff(owed, axis=1)[:, day - 1].argmax())
            message = msg(
                "The fleet is too small: by day {day}, {site} and the other sites without a pipeline need "
                "{amount} of {product} and other products, and the trucks can bring {amount2}. Raise a "
                "vehicle's count.",
                day=day,
                site=problem.site_name(node),
                amount=_amount(problem, total),
                product=problem.product_name(nodes.product[node]),
                amount2=_amount(problem, daily * day),
            )
            yield _finding(problem, message, node, "vehicles")
            return


def _lifted(problem: DistributionProblem, rules: tuple[str, ...]) -> DistributionProblem:
    nodes, is_truck = problem.nodes, np.arange(len(problem.limit)) < len(problem.trucks)
    plenty = 10 * (nodes.need.sum() + nodes.final.sum() + nodes.need.size * problem.usual_load)
    nodes = replace(
        nodes,
        initial=nodes.initial + plenty * (nodes.kind == SOURCE) * ("supply" in rules),
        capacity=nodes.capacity + plenty * ("storage" in rules),
    )
    return replace(
        problem,
        nodes=nodes,
        quota=problem.quota + plenty * ("products" in rules),
        is_closed=problem.is_closed & ("closures" not in rules),
        limit=np.where(np.where(is_truck, "vehicles" in rules, "pipelines" in rules), np.inf, problem.limit),
    )


def _what_gave(problem: DistributionProblem, found: Evaluation) -> Iterator[tuple[str, str]]:
    """The table, and what the plan takes of it."""
    nodes, ways, tolerance = problem.nodes, problem.ways, problem.tolerance
    refined = found.sent.sum(axis=1) * (nodes.kind == SOURCE)

    def more(taken: float, given: float) -> str:
        return msg("{amount} instead of {amount2}", amount=_amount(problem, taken), amount2=_amount(problem, given))

    def at(node: int) -> str:
        return msg(
            "{product} at {site}", product=problem.product_name(nodes.product[node]), site=problem.site_name(node)
        )

    for node in np.flatnonzero(refined > nodes.initial + tolerance).tolist():
        yield "supply", msg("a supply of {at} of {more}", at=at(node), more=more(refined[node], nodes.initial[node]))
    for product, total in enumerate(np.bincount(nodes.product, refined, len(problem.quota))):
        if total > problem.quota[product] + tolerance:
            yield (
                "products",
                msg(
                    "a quota for {product} of {more}",
                    product=problem.product_name(product),
                    more=more(total, problem.quota[product]),
                ),
            )
    for node in np.flatnonzero((peak := found.stock.max(axis=1)) > nodes.capacity + tolerance).tolist():
        yield "storage", msg("storage for {at} of {more}", at=at(node), more=more(peak[node], nodes.capacity[node]))
    for load in (load for load in found.loads if problem.is_closed[load.way, load.day]):
        lane = " – ".join(problem.site_name(end[load.way]) for end in (ways.origin, ways.target))
        yield "closures", msg("the closed lane {lane} open for a trip on day {day}", lane=lane, day=load.day)
    for carrier in np.flatnonzero((peak := found.used.max(axis=1)) > problem.limit + tolerance).tolist():
        name, day = problem.carrier_name(carrier), found.used[carrier].argmax()
        if carrier < len(problem.trucks):
            fleet = plural(
                "{count:,} truck of {name} instead of {limit:.0f}",
                "{count:,} trucks of {name} instead of {limit:.0f}",
                int(peak[carrier]),
                name=name,
                limit=problem.limit[carrier],
            )
            yield "vehicles", msg("a fleet of {fleet} on day {day}", fleet=fleet, day=day)
        else:
            yield (
                "pipelines",
                msg(
                    "the pipeline {name} carrying {more} on day {day}",
                    name=name,
                    more=more(peak[carrier], problem.limit[carrier]),
                    day=day,
                ),
            )


def _attempt(problem: DistributionProblem, budget: Budget, start: Chain | None = None) -> Chain:
    search = Search(problem)
    chain = Chain(
        search, search.guide(Goal({"cost": 1}), np.ones(len(problem.limit), bool), None, (0,)), lambda _: None
    )
    if start:
        chain.start_from(start.plan())
    chain.complete(budget)
    return chain


def explain(problem: DistributionProblem, budget: Budget) -> list[Finding]:
    """Find the plan that lacks least, and then complete it with one kind of limit lifted at a time."""
    nearest = _attempt(problem, budget.share(0.25).at_most(0.5 + 1e-5 * problem.is_open.size))
    lacking = -nearest.state.slack * (problem.nodes.kind <= DAILY)[:, None]
    node = int(lacking.max(axis=1).argmax()) if lacking.max() > problem.tolerance else None
    opening = msg("No plan meets all the demand.")
    if node is not None:
        day = int((lacking[node] > problem.tolerance).argmax())
        opening += f" In the nearest one found, {_runs_short(problem, node, max(day, 1))}."
    kinds = ("supply", "products", "closures", "storage", "pipelines", "vehicles")
    remedies: list[tuple[str, str]] = []
    for place, rules in enumerate([*((kind,) for kind in kinds), kinds]):
        if remedies and rules is kinds:
            break
        lifted = _lifted(problem, rules)
        share = budget.share(1 / (len(kinds) + 1 - place)).at_most(0.2 + 1e-5 * problem.is_open.size)
        chain = _attempt(lifted, share, nearest)
        if chain.best and (gave := dict.fromkeys(_what_gave(problem, evaluate(lifted, chain.best.decisions)))):
            remedies.append(
                (next(iter(gave))[0], msg("A plan exists with {value}.", value=listing([text for _, text in gave], 4)))
            )
    if not remedies:
        remedies = [
            ("storage", msg("Stock cannot get there in time. Raise the initial stocks, or start the demand later."))
        ]
    return [_finding(problem, opening, node), *(_finding(problem, text, None, table) for table, text in remedies)]
