"""The score of the search's state, in one pass over its tree."""

from netdesign.solving.compiled import compiled
from netdesign.studies.hubs.solve.search.state import (
    COST,
    NONE,
    RISK,
    VIOLATION,
    Instance,
    ScaledGoal,
    Scratch,
    State,
    find_throughputs,
)
from netdesign.studies.hubs.solve.search.surplus import choose_supply

# Rounding may fill a link or a hub to this multiple of its capacity, and beyond that by this share of all demand.
_FULL = 1 + 1e-9
_FLOW_NOISE = 1e-13
_LEAST_FLOW = 1e-12  # A link that carries less is priced as idle.
_LIMIT_TOLERANCE = 1e-9
_LEAST_VIOLATION = 1e-3  # Added to any, so that the slightest one costs something.
_SUPPLY_PASSES = 2  # On the second, products that took room first give way to those that had no other path.


@compiled
def _order_slots(state: State, scratch: Scratch) -> None:
    """Put children before their parents, and so the root last."""
    size, children = state.size[0], scratch.children
    for slot in range(size):
        children[slot] = 0
    for slot in range(size):
        if state.parent[slot] != NONE:
            children[state.parent[slot]] += 1
    placed = 0
    for leaf in range(size):
        slot = leaf
        while slot != NONE and children[slot] == 0:
            children[slot] = NONE
            scratch.order[placed] = slot
            placed += 1
            slot = state.parent[slot]
            if slot != NONE:
                children[slot] -= 1


@compiled
def _sum_demand(instance: Instance, state: State, scratch: Scratch) -> None:
    for slot in range(state.size[0]):
        scratch.taken[slot] = 0
    for site in instance.active:
        scratch.taken[state.slot_of[site]] += instance.demand[site]


@compiled
def _add_up(instance: Instance, state: State, scratch: Scratch) -> float:
    """Fill in the totals from the flows, and return the overload."""
    cost, risk, violation, overload = state.tie_totals[COST], state.tie_totals[RISK], state.tie_totals[VIOLATION], 0.0
    for product in range(scratch.flow.shape[1]):
        cost += scratch.given_totals[product, COST]
        risk += scratch.given_totals[product, RISK]
    for slot in range(state.size[0]):
        lower = state.hub[slot]
        cost += instance.fixed_cost[lower]
        if state.parent[slot] != NONE:
            upper, carried = state.hub[state.parent[slot]], 0.0
            for product in range(scratch.flow.shape[1]):
                flow = scratch.flow[slot, product]
                up, down = instance.unit_cost[lower, upper, product], instance.unit_cost[upper, lower, product]
                cost += max(flow * up, -flow * down)
                carried += abs(flow)
            cost += instance.build_cost[lower, upper]
            violation += instance.forbidden[lower, upper]
            overload += max(0.0, carried - instance.capacity[lower, upper] * _FULL - _FLOW_NOISE)
    if instance.limits_hubs:
        find_throughputs(state, scratch)
        for slot in range(state.size[0]):
            capacity = instance.hub_capacity[state.hub[slot]]
            overload += max(0.0, scratch.throughput[slot] - capacity * _FULL - _FLOW_NOISE)
    scratch.totals[COST], scratch.totals[RISK], scratch.totals[VIOLATION] = cost, risk, violation + overload
    return overload


@compiled
def score(instance: Instance, goal: ScaledGoal, state: State, scratch: Scratch, penalty: float) -> float:
    """The goal's value, plus `penalty` times how far the state is from keeping the rules and limits.

    It leaves the state's totals and flows in `scratch`.
    """
    size, flow, starts = state.size[0], scratch.flow, instance.choice_starts
    _order_slots(state, scratch)
    if instance.limits_hubs:
        _sum_demand(instance, state, scratch)
    for slot in range(size):
        for product in range(flow.shape[1]):
            flow[slot, product] = state.load[slot, product]
    for slot in scratch.order[: size - 1]:
        for product in range(flow.shape[1]):
            flow[state.parent[slot], product] += flow[slot, product]
    has_surplus = starts[-1] > 0
    if has_surplus:
        for product in range(flow.shape[1]):
            if starts[product] < starts[product + 1]:
                for slot in range(size):
                    flow[slot, product] = 0
    for _ in range(_SUPPLY_PASSES):
        if has_surplus:
            for product in range(flow.shape[1]):
                if starts[product] < starts[product + 1]:
                    choose_supply(instance, goal, state, scratch, product, penalty)
        if _add_up(instance, state, scratch) == 0 or not has_surplus:
            break
    totals, value = scratch.totals, 0.0
    for objective in (COST, RISK):
        value += goal.weights[objective] * totals[objective]
        excess = (totals[objective] - goal.limits[objective]) / goal.limit_scales[objective]
        if excess > _LIMIT_TOLERANCE:
            totals[VIOLATION] += excess
    return value + penalty * (totals[VIOLATION] + _LEAST_VIOLATION) if totals[VIOLATION] > 0 else value


@compiled
def price_hubs(instance: Instance, goal: ScaledGoal, state: State, scratch: Scratch) -> None:
    """What one more unit taken at each hub adds to the score, while the last scored flows keep their ways."""
    for place in range(state.size[0] - 1, -1, -1):
        slot = scratch.order[place]
        parent = state.parent[slot]
        for product in range(scratch.flow.shape[1]):
            price = 0.0
            if parent != NONE:
                lower, upper = state.hub[slot], state.hub[parent]
                up, down = instance.unit_cost[lower, upper, product], instance.unit_cost[upper, lower, product]
                step = -up if scratch.flow[slot, product] > _LEAST_FLOW else down
                price = scratch.price[parent, product] + goal.guide[COST] * step
            scratch.price[slot, product] = price
