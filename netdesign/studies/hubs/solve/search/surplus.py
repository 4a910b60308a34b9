"""Who gives how much of a product in surplus, on the search's tree.

A subtree's score is convex and piecewise linear in what it gives. Its pieces are the offers, sorted by their slopes,
so merging the children's lists gives the parent's.
"""

import numpy as np

from netdesign.solving.compiled import compiled
from netdesign.studies.hubs.solve.search.state import (
    COST,
    NONE,
    RISK,
    Instance,
    ScaledGoal,
    Scratch,
    State,
    find_throughputs,
)


@compiled
def _merged(scratch: Scratch, first: int, second: int) -> int:
    """The head of one sorted list of offers, made from the two with these heads."""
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
    scratch: Scratch, offer: int, spare: int, flow: float, down: float, up: float, room: float, penalty: float
) -> int:
    """Reprice a subtree's offers as its parent sees them, cutting them where the link's marginal score steps.

    `flow` is the flow upwards with no offer taken, and `spare` the first unused offer, which is returned.
    """
    while offer != NONE:
        if flow < -room:
            step, extra = -room, -down - penalty
        elif flow < 0:
            step, extra = 0.0, -down
        elif flow < room:
            step, extra = room, up
        else:
            step, extra = np.inf, up + penalty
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
def _set_relief_aside(scratch: Scratch, offer: int, flow: float, parent: int) -> int:
    """Move the offers that only lessen a link's flow downwards to the parent's relief, and return the rest's head."""
    head, last = offer, NONE
    while offer != NONE and flow + scratch.offer_amount[offer] / 2 < 0:  # One ends where the flow turns, or nearly.
        flow += scratch.offer_amount[offer]
        last, offer = offer, scratch.next_offer[offer]
    if last != NONE:
        scratch.next_offer[last] = NONE
        scratch.first_relief[parent] = _merged(scratch, scratch.first_relief[parent], head)
    return offer


@compiled
def _through_hub(
    instance: Instance, state: State, scratch: Scratch, slot: int, product: int, spare: int, penalty: float
) -> int:
    """Reprice the offers that meet at a limited hub, and return the first unused offer.

    Its throughput is the greater of two: its subtree's demand less the relief taken, and the other offers taken.
    So each list meets the hub's room as it would a link's.
    """
    others = scratch.throughput[slot] + state.load[slot, product]
    room = max(0.0, instance.hub_capacity[state.hub[slot]] - others)
    relief, rest = scratch.first_relief[slot], scratch.first_offer[slot]
    spare = _across_link(scratch, relief, spare, scratch.flow[slot, product], 0.0, 0.0, room, penalty)
    spare = _across_link(scratch, rest, spare, 0.0, 0.0, 0.0, room, penalty)
    scratch.first_offer[slot] = _merged(scratch, relief, rest)
    return spare


@compiled
def choose_supply(
    instance: Instance, goal: ScaledGoal, state: State, scratch: Scratch, product: int, penalty: float
) -> None:
    """The cheapest flow of one surplus product on the tree, in the room that the other products leave.

    It fills in the product's `flow` and `given_totals`, and needs the slots' `order`.
    """
    size, flow = state.size[0], scratch.flow
    if instance.limits_hubs:
        for slot in range(size):
            scratch.first_relief[slot], flow[slot, product] = NONE, 0
        find_throughputs(state, scratch)  # With none of this product pumped.
    for slot in range(size):
        scratch.first_offer[slot], flow[slot, product] = NONE, state.load[slot, product]
    spare = 0
    # Each supplier makes an offer at its hub.
    for choice in range(instance.choice_starts[product], instance.choice_starts[product + 1]):
        slot = state.slot_of[instance.choice_site[choice]]
        rates = instance.choice_rates[choice, state.hub[slot]]
        scratch.offer_score[spare] = goal.guide[COST] * rates[COST] + goal.guide[RISK] * rates[RISK]
        scratch.offer_choice[spare], scratch.offer_amount[spare] = choice, instance.choice_amount[choice]
        scratch.next_offer[spare] = NONE
        scratch.first_offer[slot] = _merged(scratch, scratch.first_offer[slot], spare)
        spare += 1
    # The offers go up to the root.
    for slot in scratch.order[:size]:
        if instance.limits_hubs and instance.hub_capacity[state.hub[slot]] < np.inf:
            spare = _through_hub(instance, state, scratch, slot, product, spare, penalty)
        parent = state.parent[slot]
        if parent == NONE:
            break
        lower, upper = state.hub[slot], state.hub[parent]
        room = instance.capacity[lower, upper]
        if room < np.inf:
            for other in range(flow.shape[1]):
                if other != product:
                    room = max(0.0, room - abs(flow[slot, other]))
        down = goal.guide[COST] * instance.unit_cost[upper, lower, product]
        up = goal.guide[COST] * instance.unit_cost[lower, upper, product]
        offer = scratch.first_offer[slot]
        spare = _across_link(scratch, offer, spare, flow[slot, product], down, up, room, penalty)
        if instance.limits_hubs and instance.hub_capacity[upper] < np.inf:
            offer = _set_relief_aside(scratch, offer, flow[slot, product], parent)
        scratch.first_offer[parent] = _merged(scratch, scratch.first_offer[parent], offer)
        flow[parent, product] += flow[slot, product]
    # There the cheapest are taken, until the demand is met.
    root = scratch.order[size - 1]
    wanted, offer = -flow[root, product], scratch.first_offer[root]
    for slot in range(size):
        flow[slot, product] = state.load[slot, product]
    scratch.given_totals[product, COST] = scratch.given_totals[product, RISK] = 0
    while offer != NONE and wanted > 0:
        choice, amount = scratch.offer_choice[offer], min(wanted, scratch.offer_amount[offer])
        slot = state.slot_of[instance.choice_site[choice]]
        flow[slot, product] += amount
        for objective in (COST, RISK):
            scratch.given_totals[product, objective] += (
                amount * instance.choice_rates[choice, state.hub[slot], objective]
            )
        wanted, offer = wanted - amount, scratch.next_offer[offer]
    for slot in scratch.order[: size - 1]:
        flow[state.parent[slot], product] += flow[slot, product]
