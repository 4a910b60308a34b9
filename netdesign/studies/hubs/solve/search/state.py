"""The arrays that the compiled search works on, and the steps that keep a state's running sums true.

Hubs sit in numbered slots, so that the tree's arrays stay as short as the number of hubs.
"""

from typing import NamedTuple

import numpy as np

from netdesign.solving.compiled import compiled

OBJECTIVE_NAMES = ("cost", "risk")
COST, RISK, VIOLATION = 0, 1, 2  # The parts of a total. The last is how far it is from keeping the rules.
PARTS = 3
NONE = -1  # No slot, candidate or offer.


class Instance(NamedTuple):
    """What no move changes. Quantities are shares of all demand."""

    hub_count: int  # 0 if it is free.
    limits_hubs: bool  # Whether any `hub_capacity` is finite.
    site_of: np.ndarray  # By candidate, like the next three.
    must: np.ndarray
    fixed_cost: np.ndarray
    hub_capacity: np.ndarray
    active: np.ndarray  # The sites that need a tie.
    demand: np.ndarray  # By site, of all products.
    fixed_net: np.ndarray  # By [site, product]: supply less demand, without the supply of surplus products.
    tie: np.ndarray  # By [site, candidate, COST | RISK | VIOLATION].
    build_cost: np.ndarray  # By [candidate, candidate], like the next two.
    forbidden: np.ndarray
    capacity: np.ndarray
    unit_cost: np.ndarray  # By [from, to, product].
    choice_starts: np.ndarray  # Product k's choices of supply are choice_starts[k]:choice_starts[k + 1].
    choice_site: np.ndarray
    choice_amount: np.ndarray
    choice_rates: np.ndarray  # By [choice, candidate, COST | RISK].


class ScaledGoal(NamedTuple):
    """A goal, scaled so that a good state scores about 1."""

    weights: np.ndarray  # By COST | RISK, like the next three.
    limits: np.ndarray
    limit_scales: np.ndarray  # An excess over a limit counts as a share of this.
    guide: np.ndarray  # The weights by which suppliers and ties are chosen.
    tie_score: np.ndarray  # By [candidate, site], weighed by the guide.
    link_score: np.ndarray  # By [candidate, candidate]: the cost of the link with a typical flow.


class State(NamedTuple):
    """The hubs, their rooted tree and the ties, with running sums over the ties."""

    size: np.ndarray  # One number, how many slots are in use. It is an array so that moves can change it.
    hub: np.ndarray  # By slot: the candidate.
    parent: np.ndarray  # By slot, or NONE for the root.
    slot_of: np.ndarray  # By site, or NONE.
    load: np.ndarray  # By [slot, product]: the sum of its sites' `fixed_net`.
    tie_totals: np.ndarray  # By COST | RISK | VIOLATION: the sum over all ties.


class Scratch(NamedTuple):
    """Working room, since compiled code allocates nothing. It holds the figures of the last state scored."""

    totals: np.ndarray  # By COST | RISK | VIOLATION.
    order: np.ndarray  # The slots, children before parents.
    flow: np.ndarray  # By [slot, product]: towards the parent.
    price: np.ndarray  # By [slot, product]: what `price_hubs` gives.
    children: np.ndarray  # By slot: how many are not yet in the order.
    taken: np.ndarray  # By slot: its sites' demand. Like the next, it is kept only where hubs are limited.
    throughput: np.ndarray
    given_totals: np.ndarray  # By [product, COST | RISK]: of trucking surplus supply to the hubs.
    # Sorted linked lists of offers, each a stretch of one supply at one marginal score.
    first_offer: np.ndarray  # By slot, like the next. The rest are by offer.
    first_relief: np.ndarray  # Of a limited hub: the offers that spare it pumping to the hubs below.
    next_offer: np.ndarray
    offer_choice: np.ndarray
    offer_amount: np.ndarray
    offer_score: np.ndarray


@compiled
def copy_state(source: State, target: State) -> None:
    """This is how a move is accepted, or undone."""
    target.size[0] = source.size[0]
    for slot in range(source.size[0]):
        target.hub[slot], target.parent[slot] = source.hub[slot], source.parent[slot]
        for product in range(source.load.shape[1]):
            target.load[slot, product] = source.load[slot, product]
    for site in range(len(source.slot_of)):
        target.slot_of[site] = source.slot_of[site]
    for part in range(PARTS):
        target.tie_totals[part] = source.tie_totals[part]


@compiled
def _count_in(instance: Instance, state: State, site: int, sign: float) -> None:
    slot = state.slot_of[site]
    if slot != NONE:
        for product in range(state.load.shape[1]):
            state.load[slot, product] += sign * instance.fixed_net[site, product]
        for part in range(PARTS):
            state.tie_totals[part] += sign * instance.tie[site, state.hub[slot], part]


@compiled
def tie(instance: Instance, state: State, site: int, slot: int) -> None:
    """Tie the site to the slot's hub, or with NONE, untie it."""
    _count_in(instance, state, site, -1.0)
    state.slot_of[site] = slot
    _count_in(instance, state, site, 1.0)


@compiled
def recount(instance: Instance, state: State) -> None:
    """Work the running sums out anew, since they drift."""
    for slot in range(state.size[0]):
        for product in range(state.load.shape[1]):
            state.load[slot, product] = 0
    for part in range(PARTS):
        state.tie_totals[part] = 0
    for site in instance.active:
        _count_in(instance, state, site, 1.0)


@compiled
def find_throughputs(state: State, scratch: Scratch) -> None:
    """What each hub's sites take and what it pumps on, from `taken` and `flow`."""
    for slot in range(state.size[0]):
        scratch.throughput[slot] = scratch.taken[slot]
    for slot in range(state.size[0]):
        if state.parent[slot] != NONE:
            for product in range(scratch.flow.shape[1]):
                flow = scratch.flow[slot, product]
                scratch.throughput[slot if flow > 0 else state.parent[slot]] += abs(flow)


@compiled
def is_hub(instance: Instance, state: State, site: int) -> bool:
    return state.slot_of[site] != NONE and instance.site_of[state.hub[state.slot_of[site]]] == site


@compiled
def make_root(state: State, slot: int) -> None:
    """Hang the same links from this slot."""
    previous = NONE
    while slot != NONE:
        following = state.parent[slot]
        state.parent[slot] = previous
        previous, slot = slot, following
