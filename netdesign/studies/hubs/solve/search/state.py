"""The search's compiled form of a design, and its score.

Hubs sit in numbered slots, so that the tree's arrays stay as short as the number of hubs.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled

COST, RISK, BROKEN = 0, 1, 2
NONE = -1
_FULL = 1 + 1e-9


class Terrain(NamedTuple):
    """What no move changes. Quantities are shares of all demand."""

    hub_count: int  # 0 if it is free.
    site_of: np.ndarray  # By candidate.
    must: np.ndarray
    fixed_cost: np.ndarray
    active: np.ndarray  # The sites that need a tie.
    settled: np.ndarray  # By [site, product]: net supply, without that of surplus products.
    tie: np.ndarray  # By [site, candidate, COST | RISK | BROKEN].
    build_cost: np.ndarray
    forbidden: np.ndarray
    capacity: np.ndarray
    unit_cost: np.ndarray  # By [from, to, product].
    choice_starts: np.ndarray  # Product k's choices of supply are choice_starts[k]:choice_starts[k + 1].
    choice_site: np.ndarray
    choice_amount: np.ndarray
    choice_rates: np.ndarray  # By [choice, candidate, COST | RISK].


class Aim(NamedTuple):
    """A goal, scaled so that a good design scores about 1."""

    weights: np.ndarray  # By COST | RISK, like the next three.
    limits: np.ndarray
    limit_scales: np.ndarray
    guide: np.ndarray  # The weights by which suppliers and ties are chosen.
    pull: np.ndarray  # By [candidate, site]: a tie's score by the guide.
    span: np.ndarray  # By [candidate, candidate]: how unpromising a link is.


class Layout(NamedTuple):
    size: np.ndarray  # One number: how many slots are in use.
    hub: np.ndarray  # By slot: the candidate.
    parent: np.ndarray  # By slot, or NONE for the root.
    slot_of: np.ndarray  # By site, or NONE.
    load: np.ndarray  # By [slot, product]: the sum of its sites' `settled`.
    tied: np.ndarray  # The sum of all ties' COST, RISK and BROKEN.


class Scratch(NamedTuple):
    totals: np.ndarray  # COST, RISK and BROKEN of the last layout scored.
    order: np.ndarray  # Its slots, children before parents.
    flow: np.ndarray  # Its flow towards the parent, by [slot, product].
    price: np.ndarray
    children: np.ndarray
    given_totals: np.ndarray  # By [product, COST | RISK].
    # Sorted linked lists of offers, each a stretch of one supply at one marginal score.
    first_offer: np.ndarray
    next_offer: np.ndarray
    offer_choice: np.ndarray
    offer_amount: np.ndarray
    offer_score: np.ndarray


@compiled
def _order_slots(layout: Layout, scratch: Scratch) -> None:
    size, children = layout.size[0], scratch.children
    for slot in range(size):
        children[slot] = 0
    for slot in range(size):
        if layout.parent[slot] != NONE:
            children[layout.parent[slot]] += 1
    placed = 0
    for leaf in range(size):
        slot = leaf
        while slot != NONE and children[slot] == 0:
            children[slot] = NONE
            scratch.order[placed] = slot
            placed += 1
            slot = layout.parent[slot]
            if slot != NONE:
                children[slot] -= 1


@compiled
def _merged(scratch: Scratch, first: int, second: int) -> int:
    head = last = NONE
    while first != NONE and second != NONE:
        if scratch.offer_score[second] < scratch.offer_score[first]:
            first, second = second, first
        if last == NONE:
            head = first
        else:
            scratch.next_offer[last] = first
        last, first = first, scratch.next_offer[first]
    rest = max(first, second)
    if last == NONE:
        return rest
    scratch.next_offer[last] = rest
    return head


@compiled
def _across_link(
    scratch: Scratch, offer: int, spare: int, flow: float, down: float, up: float, room: float, fine: float
) -> int:
    """Reprice a subtree's offers as its parent sees them, cutting them where the link's marginal score steps.

    `flow` is the flow upwards with no offer taken, and `spare` the first unused offer, which is returned.
    """
    while offer != NONE:
        if flow < -room:
            step, extra = -room, -down - fine
        elif flow < 0:
            step, extra = 0.0, -down
        elif flow < room:
            step, extra = room, up
        else:
            step, extra = np.inf, up + fine
        if flow + scratch.offer_amount[offer] > step:
            scratch.offer_amount[spare] = flow + scratch.offer_amount[offer] - step
            scratch.offer_score[spare] = scratch.offer_score[offer]
            scratch.offer_choice[spare] = scratch.offer_choice[offer]
            scratch.next_offer[spare] = scratch.next_offer[offer]
            scratch.offer_amount[offer], scratch.next_offer[offer] = step - flow, spare
            flow, spare = step, spare + 1
        else:
            flow += scratch.offer_amount[offer]
        scratch.offer_score[offer] += extra
        offer = scratch.next_offer[offer]
    return spare


@compiled
def _choose_supply(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, product: int, fine: float) -> None:
    """The cheapest flow of one surplus product on the tree, in the room that the other products leave."""
    size, flow = layout.size[0], scratch.flow
    for slot in range(size):
        scratch.first_offer[slot], flow[slot, product] = NONE, layout.load[slot, product]
    spare = 0
    for choice in range(terrain.choice_starts[product], terrain.choice_starts[product + 1]):
        slot = layout.slot_of[terrain.choice_site[choice]]
        rates = terrain.choice_rates[choice, layout.hub[slot]]
        scratch.offer_score[spare] = aim.guide[COST] * rates[COST] + aim.guide[RISK] * rates[RISK]
        scratch.offer_choice[spare], scratch.offer_amount[spare] = choice, terrain.choice_amount[choice]
        scratch.next_offer[spare] = NONE
        scratch.first_offer[slot] = _merged(scratch, scratch.first_offer[slot], spare)
        spare += 1
    for slot in scratch.order[: size - 1]:
        parent = layout.parent[slot]
        lower, upper = layout.hub[slot], layout.hub[parent]
        room = terrain.capacity[lower, upper]
        for other in range(flow.shape[1] if room < np.inf else 0):
            if other != product:
                room = max(0.0, room - abs(flow[slot, other]))
        down = aim.guide[COST] * terrain.unit_cost[upper, lower, product]
        up = aim.guide[COST] * terrain.unit_cost[lower, upper, product]
        spare = _across_link(scratch, scratch.first_offer[slot], spare, flow[slot, product], down, up, room, fine)
        scratch.first_offer[parent] = _merged(scratch, scratch.first_offer[parent], scratch.first_offer[slot])
        flow[parent, product] += flow[slot, product]
    root = scratch.order[size - 1]
    wanted, offer = -flow[root, product], scratch.first_offer[root]
    for slot in range(size):
        flow[slot, product] = layout.load[slot, product]
    scratch.given_totals[product, COST] = scratch.given_totals[product, RISK] = 0
    while offer != NONE and wanted > 0:
        choice, amount = scratch.offer_choice[offer], min(wanted, scratch.offer_amount[offer])
        slot = layout.slot_of[terrain.choice_site[choice]]
        flow[slot, product] += amount
        for objective in (COST, RISK):
            scratch.given_totals[product, objective] += (
                amount * terrain.choice_rates[choice, layout.hub[slot], objective]
            )
        wanted, offer = wanted - amount, scratch.next_offer[offer]
    for slot in scratch.order[: size - 1]:
        flow[layout.parent[slot], product] += flow[slot, product]


@compiled
def _add_up(terrain: Terrain, layout: Layout, scratch: Scratch) -> float:
    """Fill in the totals from the flows, and return the overload."""
    cost, risk, broken, overload = layout.tied[COST], layout.tied[RISK], layout.tied[BROKEN], 0.0
    for product in range(scratch.flow.shape[1]):
        cost += scratch.given_totals[product, COST]
        risk += scratch.given_totals[product, RISK]
    for slot in range(layout.size[0]):
        lower = layout.hub[slot]
        cost += terrain.fixed_cost[lower]
        if layout.parent[slot] != NONE:
            upper, carried = layout.hub[layout.parent[slot]], 0.0
            for product in range(scratch.flow.shape[1]):
                flow = scratch.flow[slot, product]
                up, down = terrain.unit_cost[lower, upper, product], terrain.unit_cost[upper, lower, product]
                cost += max(flow * up, -flow * down)
                carried += abs(flow)
            cost += terrain.build_cost[lower, upper]
            broken += terrain.forbidden[lower, upper]
            overload += max(0.0, carried - terrain.capacity[lower, upper] * _FULL - 1e-13)
    scratch.totals[COST], scratch.totals[RISK], scratch.totals[BROKEN] = cost, risk, broken + overload
    return overload


@compiled
def score(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, fine: float) -> float:
    """The goal's value, plus `fine` times how far the layout is from keeping the rules and limits."""
    size, flow, starts = layout.size[0], scratch.flow, terrain.choice_starts
    _order_slots(layout, scratch)
    for slot in range(size):
        for product in range(flow.shape[1]):
            flow[slot, product] = layout.load[slot, product]
    for slot in scratch.order[: size - 1]:
        for product in range(flow.shape[1]):
            flow[layout.parent[slot], product] += flow[slot, product]
    for product in range(flow.shape[1] if starts[-1] else 0):
        for slot in range(size if starts[product] < starts[product + 1] else 0):
            flow[slot, product] = 0
    # On a second pass, products that took room first give way to those that had no other path.
    for _ in range(2):
        for product in range(flow.shape[1] if starts[-1] else 0):
            if starts[product] < starts[product + 1]:
                _choose_supply(terrain, aim, layout, scratch, product, fine)
        if _add_up(terrain, layout, scratch) == 0 or not starts[-1]:
            break
    totals, value = scratch.totals, 0.0
    for objective in (COST, RISK):
        value += aim.weights[objective] * totals[objective]
        excess = (totals[objective] - aim.limits[objective]) / aim.limit_scales[objective]
        if excess > 1e-9:
            totals[BROKEN] += excess
    return value + fine * (totals[BROKEN] + 1e-3) if totals[BROKEN] > 0 else value


@compiled
def price_hubs(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch) -> None:
    """What one more unit taken at each hub adds to the score, while the last scored flows keep their ways."""
    for place in range(layout.size[0] - 1, -1, -1):
        slot = scratch.order[place]
        parent = layout.parent[slot]
        for product in range(scratch.flow.shape[1]):
            price = 0.0
            if parent != NONE:
                lower, upper = layout.hub[slot], layout.hub[parent]
                up, down = terrain.unit_cost[lower, upper, product], terrain.unit_cost[upper, lower, product]
                step = -up if scratch.flow[slot, product] > 1e-12 else down
                price = scratch.price[parent, product] + aim.guide[COST] * step
            scratch.price[slot, product] = price
