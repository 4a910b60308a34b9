"""The search's compiled moves, and the annealing loop that tries them."""

import math

import numpy as np

from netdesign.solving.compiled import below, compiled, uniform
from netdesign.studies.hubs.solve.search.state import BROKEN, NONE, Aim, Layout, Scratch, Terrain, price_hubs, score


@compiled
def copy_layout(source: Layout, target: Layout) -> None:
    target.size[0] = source.size[0]
    for slot in range(source.size[0]):
        target.hub[slot], target.parent[slot] = source.hub[slot], source.parent[slot]
        for product in range(source.load.shape[1]):
            target.load[slot, product] = source.load[slot, product]
    for site in range(len(source.slot_of)):
        target.slot_of[site] = source.slot_of[site]
    for part in range(len(source.tied)):
        target.tied[part] = source.tied[part]


@compiled
def _count_in(terrain: Terrain, layout: Layout, site: int, sign: float) -> None:
    slot = layout.slot_of[site]
    if slot != NONE:
        for product in range(layout.load.shape[1]):
            layout.load[slot, product] += sign * terrain.settled[site, product]
        for part in range(len(layout.tied)):
            layout.tied[part] += sign * terrain.tie[site, layout.hub[slot], part]


@compiled
def _tie(terrain: Terrain, layout: Layout, site: int, slot: int) -> None:
    _count_in(terrain, layout, site, -1.0)
    layout.slot_of[site] = slot
    _count_in(terrain, layout, site, 1.0)


@compiled
def _recount(terrain: Terrain, layout: Layout) -> None:
    """Running sums drift."""
    for slot in range(layout.size[0]):
        for product in range(layout.load.shape[1]):
            layout.load[slot, product] = 0
    for part in range(len(layout.tied)):
        layout.tied[part] = 0
    for site in terrain.active:
        _count_in(terrain, layout, site, 1.0)


@compiled
def _is_hub(terrain: Terrain, layout: Layout, site: int) -> bool:
    return layout.slot_of[site] != NONE and terrain.site_of[layout.hub[layout.slot_of[site]]] == site


@compiled
def _make_root(layout: Layout, slot: int) -> None:
    previous = NONE
    while slot != NONE:
        following = layout.parent[slot]
        layout.parent[slot] = previous
        previous, slot = slot, following


@compiled
def _near_slot(layout: Layout, scores: np.ndarray, other_than: int, random: np.ndarray) -> int:
    """The best of a few slots by their candidates' scores: often a near one, and now and then any."""
    size, best = layout.size[0], NONE
    for _ in range(1 + below(random, size)):
        slot = below(random, size)
        if slot != other_than and (best == NONE or scores[layout.hub[slot]] < scores[layout.hub[best]]):
            best = slot
    return best


@compiled
def _retie(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, changed: int, priced: bool) -> None:
    """Give the changed slot's sites and the untied ones their best hub, and let the others move to that slot.

    With NONE as the slot, every site looks at every hub.
    """
    for site in terrain.active:
        now = layout.slot_of[site]
        if _is_hub(terrain, layout, site):
            continue
        best, least = now, np.inf
        looks_round = now in (NONE, changed) or (changed == NONE and priced)
        for choice in range(layout.size[0] if looks_round else 0 if changed == NONE else 2):
            slot = choice if looks_round else changed if choice else now
            value = aim.pull[layout.hub[slot], site]
            for product in range(layout.load.shape[1] if priced else 0):
                value -= terrain.settled[site, product] * scratch.price[slot, product]
            if value < least:
                best, least = slot, value
        if best != now:
            _tie(terrain, layout, site, best)


@compiled
def _exchange_link(aim: Aim, layout: Layout, random: np.ndarray) -> bool:
    """Add a link, and drop another from the cycle that it closes."""
    first = below(random, layout.size[0])
    second = _near_slot(layout, aim.span[layout.hub[first]], first, random)
    if second == NONE or layout.parent[first] == second or layout.parent[second] == first:
        return False
    _make_root(layout, first)
    slot, cut, steps = second, second, 0
    keeps_own_link = uniform(random) < 0.5
    while slot != first and keeps_own_link:
        steps += 1
        if below(random, steps) == 0:
            cut = slot
        slot = layout.parent[slot]
    layout.parent[cut] = NONE
    _make_root(layout, second)
    layout.parent[second] = first
    return True


@compiled
def _exchange_places(aim: Aim, layout: Layout, random: np.ndarray) -> bool:
    """Two hubs, with their sites, take each other's place in the tree."""
    first = below(random, layout.size[0])
    second = _near_slot(layout, aim.span[layout.hub[first]], first, random)
    if second == NONE:
        return False
    layout.parent[first], layout.parent[second] = layout.parent[second], layout.parent[first]
    for slot in range(layout.size[0]):
        if layout.parent[slot] in (first, second):
            layout.parent[slot] = first + second - layout.parent[slot]
    return True


@compiled
def _closed_candidate(terrain: Terrain, layout: Layout, random: np.ndarray) -> int:
    if layout.size[0] == len(terrain.site_of):
        return NONE
    while True:
        candidate = below(random, len(terrain.site_of))
        if not _is_hub(terrain, layout, terrain.site_of[candidate]):
            return candidate


@compiled
def _untie_all(terrain: Terrain, layout: Layout, slot: int) -> None:
    for site in range(len(layout.slot_of)):
        if layout.slot_of[site] == slot:
            _tie(terrain, layout, site, NONE)


@compiled
def _replace_hub(terrain: Terrain, layout: Layout, slot: int, candidate: int) -> None:
    """The slot keeps its links and its sites."""
    for site in terrain.active:
        for part in range(len(layout.tied) if layout.slot_of[site] == slot else 0):
            layout.tied[part] += terrain.tie[site, candidate, part] - terrain.tie[site, layout.hub[slot], part]
    former = terrain.site_of[layout.hub[slot]]
    layout.hub[slot] = candidate
    _tie(terrain, layout, terrain.site_of[candidate], slot)
    _tie(terrain, layout, former, NONE)


@compiled
def _open_hub(terrain: Terrain, aim: Aim, layout: Layout, candidate: int, random: np.ndarray) -> int:
    """Link it to a near hub, and take over some of the links that it is better placed for."""
    slot, anchor = layout.size[0], _near_slot(layout, aim.span[candidate], NONE, random)
    _make_root(layout, anchor)
    for other in range(slot):
        spans = aim.span[layout.hub[other]]
        is_nearer = layout.parent[other] == anchor and spans[candidate] < spans[layout.hub[anchor]]
        if is_nearer and uniform(random) < 0.7:
            layout.parent[other] = slot
    layout.size[0], layout.hub[slot], layout.parent[slot] = slot + 1, candidate, anchor
    for product in range(layout.load.shape[1]):
        layout.load[slot, product] = 0
    _tie(terrain, layout, terrain.site_of[candidate], slot)
    return slot


@compiled
def _close_hub(terrain: Terrain, layout: Layout, slot: int, random: np.ndarray) -> None:
    """One of its neighbours takes over its links, and the last slot moves into the gap."""
    last = layout.size[0] - 1
    _untie_all(terrain, layout, slot)
    _make_root(layout, (slot + 1 + below(random, last)) % (last + 1))
    for other in range(last + 1):
        if layout.parent[other] == slot:
            layout.parent[other] = layout.parent[slot]
    layout.size[0], layout.hub[slot], layout.parent[slot] = last, layout.hub[last], layout.parent[last]
    for product in range(layout.load.shape[1]):
        layout.load[slot, product] = layout.load[last, product]
    for other in range(last):
        if layout.parent[other] == last:
            layout.parent[other] = slot
    for site in range(len(layout.slot_of)):
        if layout.slot_of[site] == last:
            layout.slot_of[site] = slot


@compiled
def _change_hubs(terrain: Terrain, aim: Aim, layout: Layout, scratch: Scratch, fine: float, random: np.ndarray) -> bool:
    """Replace a hub by a candidate near it, or close one and open another, or do just one of the two."""
    candidate, kind = _closed_candidate(terrain, layout, random), below(random, 2 if terrain.hub_count else 4)
    replaces, closes, opens = kind == 0, kind in (1, 2), kind in (1, 3)
    if candidate == NONE and kind != 2:
        return False
    slot = _near_slot(layout, aim.span[candidate], NONE, random) if replaces else below(random, layout.size[0])
    if (kind != 3 and terrain.must[layout.hub[slot]]) or (closes and layout.size[0] == 1):
        return False
    if replaces:
        _replace_hub(terrain, layout, slot, candidate)
    if closes:
        _close_hub(terrain, layout, slot, random)
        slot = NONE
    if opens:
        slot = _open_hub(terrain, aim, layout, candidate, random)
    _retie(terrain, aim, layout, scratch, NONE if replaces and uniform(random) < 0.5 else slot, False)
    if uniform(random) < 0.5:
        score(terrain, aim, layout, scratch, fine)
        price_hubs(terrain, aim, layout, scratch)
        _retie(terrain, aim, layout, scratch, slot, True)
    return True


@compiled
def _move_sites(terrain: Terrain, aim: Aim, layout: Layout, random: np.ndarray) -> bool:
    """Re-tie one site, and at times send one of its new hub's sites the other way."""
    site = terrain.active[below(random, len(terrain.active))]
    before = layout.slot_of[site]
    after = _near_slot(layout, aim.pull[:, site], before, random)
    if after == NONE or _is_hub(terrain, layout, site):
        return False
    for _ in range(layout.size[0] if uniform(random) < 0.2 else 0):
        other = terrain.active[below(random, len(terrain.active))]
        if layout.slot_of[other] == after and not _is_hub(terrain, layout, other):
            _tie(terrain, layout, other, before)
            break
    _tie(terrain, layout, site, after)
    return True


@compiled
def anneal(
    terrain: Terrain,
    aim: Aim,
    current: Layout,
    trial: Layout,
    best: Layout,
    scratch: Scratch,
    random: np.ndarray,
    best_score: float,
    moves: int,
    temperature: float,
    fine: float,
) -> float:
    """Try moves at one temperature. Keep in `best` any lawful layout below `best_score`, and return its score."""
    _recount(terrain, current)
    _retie(terrain, aim, current, scratch, NONE, False)
    copy_layout(current, trial)
    current_score = np.inf
    # A site weighs less than a hub. At the hubs' temperature its tie would be noise that hides their merit.
    site_temperature = temperature * min(1.0, 2 * current.size[0] / len(terrain.active))
    for move in range(moves + 1):
        draw, heat = uniform(random), temperature
        if move == 0:
            moved = True
        elif draw < 0.5:
            moved, heat = _move_sites(terrain, aim, trial, random), site_temperature
        elif draw < 0.72:
            moved = _exchange_link(aim, trial, random)
        elif draw < 0.76:
            moved = _exchange_places(aim, trial, random)
        elif draw < 0.995:
            moved = _change_hubs(terrain, aim, trial, scratch, fine, random)
        else:
            score(terrain, aim, trial, scratch, fine)
            price_hubs(terrain, aim, trial, scratch)
            _retie(terrain, aim, trial, scratch, NONE, True)
            moved, heat = True, site_temperature
        if not moved:
            continue
        value = score(terrain, aim, trial, scratch, fine)
        if value < best_score - 1e-12 and scratch.totals[BROKEN] == 0:
            best_score = value
            copy_layout(trial, best)
        if value <= current_score - heat * math.log(uniform(random)):
            current_score = value
            copy_layout(trial, current)
        else:
            copy_layout(current, trial)
    return best_score
