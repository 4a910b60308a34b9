"""The search's compiled moves. Each changes a state in place and tells its kind, or changes nothing."""

from enum import IntEnum

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.hubs.solve.search.scoring import price_hubs, score
from netdesign.studies.hubs.solve.search.state import (
    NONE,
    PARTS,
    Instance,
    ScaledGoal,
    Scratch,
    State,
    is_hub,
    make_root,
    tie,
)


class Move(IntEnum):
    NOT_MADE = 0
    MOVE_SITE = 1
    SWAP_SITES = 2
    RETIE_ALL = 3
    EXCHANGE_LINK = 4
    EXCHANGE_PLACES = 5
    REPLACE_HUB = 6
    CLOSE_AND_OPEN = 7
    CLOSE_HUB = 8
    OPEN_HUB = 9


# The first two keep the number of hubs.
_HUB_MOVES = (Move.REPLACE_HUB, Move.CLOSE_AND_OPEN, Move.CLOSE_HUB, Move.OPEN_HUB)
_MOVES_THAT_KEEP_THE_COUNT = 2

_SWAP_CHANCE = 0.2  # That a site which moves sends another the other way.
_ANY_CUT_CHANCE = 0.5  # That any link of a cycle is dropped, rather than the one beside the new link.
_TAKE_OVER_CHANCE = 0.7  # That a new hub takes over a link which it is better placed for.
_KEEP_TIES_CHANCE = 0.5  # That a replaced hub's sites stay with its successor.
_PRICING_CHANCE = 0.5  # That ties are chosen again with the cost of pumping, once hubs have changed.


@compiled
def retie(instance: Instance, goal: ScaledGoal, state: State, scratch: Scratch, changed: int, priced: bool) -> None:
    """Give the changed slot's sites and the untied ones their best hub, and let the others move to that slot.

    If `priced`, the hubs' prices in `scratch` count too, and with NONE as the slot every site looks at every hub.
    """
    for site in instance.active:
        now = state.slot_of[site]
        sees_all = now in (NONE, changed) or (changed == NONE and priced)
        if (changed == NONE and not sees_all) or is_hub(instance, state, site):
            continue
        best, least = now, np.inf
        for option in range(state.size[0] if sees_all else 2):
            slot = option if sees_all else changed if option else now
            value = goal.tie_score[state.hub[slot], site]
            if priced:
                for product in range(state.load.shape[1]):
                    value -= instance.fixed_net[site, product] * scratch.price[slot, product]
            if value < least:
                best, least = slot, value
        if best != now:
            tie(instance, state, site, best)


@compiled
def retie_all(instance: Instance, goal: ScaledGoal, state: State, scratch: Scratch, penalty: float) -> Move:
    """Tie each site to the hub that is best for it, with the cost of pumping there."""
    score(instance, goal, state, scratch, penalty)
    price_hubs(instance, goal, state, scratch)
    retie(instance, goal, state, scratch, NONE, True)
    return Move.RETIE_ALL


@compiled
def move_sites(instance: Instance, goal: ScaledGoal, state: State, random: np.ndarray) -> Move:
    """Re-tie one site, and at times send one of its new hub's sites the other way."""
    site = instance.active[below(random, len(instance.active))]
    before = state.slot_of[site]
    after = _near_slot(state, goal.tie_score[:, site], before, random)
    if after == NONE or is_hub(instance, state, site):
        return Move.NOT_MADE
    move = Move.MOVE_SITE
    if uniform(random) < _SWAP_CHANCE:
        for _ in range(state.size[0]):  # On average, one site in so many is the new hub's.
            other = instance.active[below(random, len(instance.active))]
            if state.slot_of[other] == after and not is_hub(instance, state, other):
                tie(instance, state, other, before)
                move = Move.SWAP_SITES
                break
    tie(instance, state, site, after)
    return move


@compiled
def exchange_link(goal: ScaledGoal, state: State, random: np.ndarray) -> Move:
    """Add a link, and drop another from the cycle that it closes."""
    first = below(random, state.size[0])
    second = _near_slot(state, goal.link_score[state.hub[first]], first, random)
    if second == NONE or state.parent[first] == second or state.parent[second] == first:
        return Move.NOT_MADE
    make_root(state, first)
    cut = second
    if uniform(random) < _ANY_CUT_CHANCE:
        slot, steps = second, 0
        while slot != first:  # Reservoir sampling, along the path.
            steps += 1
            if below(random, steps) == 0:
                cut = slot
            slot = state.parent[slot]
    state.parent[cut] = NONE
    make_root(state, second)
    state.parent[second] = first
    return Move.EXCHANGE_LINK


@compiled
def exchange_places(goal: ScaledGoal, state: State, random: np.ndarray) -> Move:
    """Two hubs, with their sites, take each other's place in the tree."""
    first = below(random, state.size[0])
    second = _near_slot(state, goal.link_score[state.hub[first]], first, random)
    if second == NONE:
        return Move.NOT_MADE
    state.parent[first], state.parent[second] = state.parent[second], state.parent[first]
    for slot in range(state.size[0]):
        if state.parent[slot] in (first, second):
            state.parent[slot] = first + second - state.parent[slot]
    return Move.EXCHANGE_PLACES


@compiled
def change_hubs(
    instance: Instance, goal: ScaledGoal, state: State, scratch: Scratch, penalty: float, random: np.ndarray
) -> Move:
    """Replace a hub by a candidate near it, or close one and open another, or do just one of the two."""
    candidate = _closed_candidate(instance, state, random)
    move = _HUB_MOVES[below(random, _MOVES_THAT_KEEP_THE_COUNT if instance.hub_count else len(_HUB_MOVES))]
    replaces = move == Move.REPLACE_HUB
    closes = move in (Move.CLOSE_AND_OPEN, Move.CLOSE_HUB)
    opens = move in (Move.CLOSE_AND_OPEN, Move.OPEN_HUB)
    if candidate == NONE and (replaces or opens):
        return Move.NOT_MADE
    slot = _near_slot(state, goal.link_score[candidate], NONE, random) if replaces else below(random, state.size[0])
    if ((replaces or closes) and instance.must[state.hub[slot]]) or (closes and state.size[0] == 1):
        return Move.NOT_MADE
    if replaces:
        _replace_hub(instance, state, slot, candidate)
    if closes:
        _close_hub(instance, state, slot, random)
        slot = NONE
    if opens:
        slot = _open_hub(instance, goal, state, candidate, random)
    retie(instance, goal, state, scratch, NONE if replaces and uniform(random) < _KEEP_TIES_CHANCE else slot, False)
    if uniform(random) < _PRICING_CHANCE:
        score(instance, goal, state, scratch, penalty)
        price_hubs(instance, goal, state, scratch)
        retie(instance, goal, state, scratch, slot, True)
    return move


@compiled
def _near_slot(state: State, scores: np.ndarray, other_than: int, random: np.ndarray) -> int:
    """The best of a few slots by their candidates' scores: often a near one, and now and then any."""
    size, best = state.size[0], NONE
    for _ in range(1 + below(random, size)):
        slot = below(random, size)
        if slot != other_than and (best == NONE or scores[state.hub[slot]] < scores[state.hub[best]]):
            best = slot
    return best


@compiled
def _closed_candidate(instance: Instance, state: State, random: np.ndarray) -> int:
    if state.size[0] == len(instance.site_of):
        return NONE
    while True:
        candidate = below(random, len(instance.site_of))
        if not is_hub(instance, state, instance.site_of[candidate]):
            return candidate


@compiled
def _replace_hub(instance: Instance, state: State, slot: int, candidate: int) -> None:
    """The slot keeps its links and its sites."""
    for site in instance.active:
        if state.slot_of[site] == slot:
            for part in range(PARTS):
                change = instance.tie[site, candidate, part] - instance.tie[site, state.hub[slot], part]
                state.tie_totals[part] += change
    former = instance.site_of[state.hub[slot]]
    state.hub[slot] = candidate
    tie(instance, state, instance.site_of[candidate], slot)
    tie(instance, state, former, NONE)


@compiled
def _open_hub(instance: Instance, goal: ScaledGoal, state: State, candidate: int, random: np.ndarray) -> int:
    """Link it to a near hub, take over some of the links that it is better placed for, and return its slot."""
    slot, anchor = state.size[0], _near_slot(state, goal.link_score[candidate], NONE, random)
    make_root(state, anchor)
    for other in range(slot):
        scores = goal.link_score[state.hub[other]]
        is_nearer = state.parent[other] == anchor and scores[candidate] < scores[state.hub[anchor]]
        if is_nearer and uniform(random) < _TAKE_OVER_CHANCE:
            state.parent[other] = slot
    state.size[0], state.hub[slot], state.parent[slot] = slot + 1, candidate, anchor
    for product in range(state.load.shape[1]):
        state.load[slot, product] = 0
    tie(instance, state, instance.site_of[candidate], slot)
    return slot


@compiled
def _close_hub(instance: Instance, state: State, slot: int, random: np.ndarray) -> None:
    """Its sites are untied, one of its neighbours takes over its links, and the last slot moves into the gap."""
    last = state.size[0] - 1
    for site in range(len(state.slot_of)):
        if state.slot_of[site] == slot:
            tie(instance, state, site, NONE)
    make_root(state, (slot + 1 + below(random, last)) % (last + 1))
    for other in range(last + 1):
        if state.parent[other] == slot:
            state.parent[other] = state.parent[slot]
    state.size[0], state.hub[slot], state.parent[slot] = last, state.hub[last], state.parent[last]
    for product in range(state.load.shape[1]):
        state.load[slot, product] = state.load[last, product]
    for other in range(last):
        if state.parent[other] == last:
            state.parent[other] = slot
    for site in range(len(state.slot_of)):
        if state.slot_of[site] == last:
            state.slot_of[site] = slot
