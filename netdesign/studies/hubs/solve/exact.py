"""The exact model: one flow for each product on the arcs between candidates.

Flows are shares of a product's whole demand, so the model is the same whatever the unit of quantity.
"""

from dataclasses import dataclass

import numpy as np

from netdesign.solving.milp import NO_VARIABLE, ONE_ROW, Programme
from netdesign.studies.hubs.plan import UNTIED, HubTree
from netdesign.studies.hubs.problem import HubProblem


@dataclass(frozen=True, eq=False)
class HubModel:
    """The programme, and the numbers of its variables."""

    problem: HubProblem
    programme: Programme
    demand: np.ndarray  # By product; 1 for one that nobody needs.
    is_hub: np.ndarray  # By candidate.
    tie: np.ndarray  # By [site, candidate]. A candidate's tie to itself is its `is_hub`.
    link: np.ndarray  # By [candidate, candidate], the same both ways.
    pumped: np.ndarray  # By [product, from, to].
    given: np.ndarray  # By [choice, candidate]: the share of a surplus supply that goes to that hub.

    def tree(self, values: np.ndarray) -> HubTree:
        """The one that a solver's values choose."""
        sites, tied = self.problem.candidates, values[self.tie] > 0.5
        links = sites[np.argwhere(np.triu(values[self.link] > 0.5))].tolist()
        return HubTree(np.where(tied.any(axis=1), sites[tied.argmax(axis=1)], UNTIED), tuple(map(tuple, links)))


def model_size(problem: HubProblem) -> int:
    """About how many variables the model has."""
    ties = int(problem.is_active.sum()) + len(problem.choices[0])
    return ties * len(problem.candidates) + int(problem.links.allowed.sum()) * (len(problem.products) + 3)


def build_model(problem: HubProblem, *, elastic: bool = False) -> HubModel:
    """An elastic model lets links and hubs carry too much, and has the excess as the objective `overload`."""
    model = declare_variables(problem)
    tie_each_site_to_one_hub(model)
    open_as_many_hubs_as_asked_for(model)
    join_hubs_in_a_tree(model)
    give_only_to_own_hub(model)
    conserve_each_product(model)
    pump_only_through_links(model)
    respect_link_capacities(model, elastic)
    respect_hub_capacities(model, elastic)
    charge_objectives(model)
    return model


def declare_variables(problem: HubProblem) -> HubModel:
    programme, allowed = Programme(), problem.links.allowed
    itself = problem.candidate_of[:, None] == np.arange(len(allowed))
    is_hub = programme.variables(np.ones(len(allowed), bool), low=problem.must, integer=True, name="is_hub")
    needs_tie = problem.is_active & ~itself[:, problem.must].any(axis=1)
    tie = programme.variables(problem.can_tie & ~itself & needs_tie[:, None], integer=True, name="tie")
    tie = np.where(itself, is_hub, tie)
    link = programme.variables(np.triu(allowed), integer=True, name="link")
    demand = problem.demand.sum(axis=0)
    pumped = programme.variables((demand > 0)[:, None, None] & allowed, name="pumped")
    given = programme.variables(tie[problem.choices[1]] != NO_VARIABLE, name="given")
    demand = np.where(demand > 0, demand, 1)
    return HubModel(problem, programme, demand, is_hub, tie, np.maximum(link, link.T), pumped, given)


def tie_each_site_to_one_hub(model: HubModel) -> None:
    programme, tie, is_hub = model.programme, model.tie, model.is_hub
    programme.equate(model.problem.is_active, (1, tie), to=1)
    programme.require((tie != NO_VARIABLE) & (tie != is_hub), (1, tie), (-1, is_hub[None]), high=0)


def open_as_many_hubs_as_asked_for(model: HubModel) -> None:
    if model.problem.count is not None:
        model.programme.equate(ONE_ROW, (1, model.is_hub), to=model.problem.count)


def join_hubs_in_a_tree(model: HubModel) -> None:
    """Each hub but a root points along one link, and sends a token that way which must reach the root."""
    programme, problem, is_hub = model.programme, model.problem, model.is_hub
    allowed, each = problem.links.allowed, np.ones(len(is_hub), bool)
    first_must = problem.must & (np.cumsum(problem.must) == 1)
    is_root = programme.variables(first_must if first_must.any() else each)
    points, tokens = programme.variables(allowed), programme.variables(allowed)
    programme.equate(ONE_ROW, (1, is_root), to=1)
    programme.equate(np.triu(allowed), (1, points), (1, points.T), (-1, model.link))
    programme.equate(each, (1, points), (1, is_root), (-1, is_hub))
    programme.require(allowed, (1, model.link), (-1, is_hub[None]), high=0)
    programme.require(allowed, (1, tokens), (-1, points), high=0)
    token = 1 / (problem.count or len(is_hub))
    programme.require(each, (1, tokens), (-1, tokens.T), (-token, is_hub), (1, is_root), low=0)


def _most_given(model: HubModel) -> np.ndarray:
    """By choice: nobody can give more than all that is needed."""
    products, sites = model.problem.choices
    return np.minimum(model.problem.supply[sites, products], model.demand[products])


def give_only_to_own_hub(model: HubModel) -> None:
    _, sites = model.problem.choices
    model.programme.require(model.given != NO_VARIABLE, (1, model.given), (-1, model.tie[sites]), high=0)


def conserve_each_product(model: HubModel) -> None:
    """At each hub, what its sites give and pipelines bring is what its sites take and pipelines carry on."""
    programme, problem, pumped = model.programme, model.problem, model.pumped
    products, _ = problem.choices
    # A balanced product's supply counts in shares of itself, so that its rounding cannot unbalance the model.
    supply = problem.supply / np.maximum(problem.supply.sum(axis=0), 1e-300) * ~problem.has_surplus
    fixed_net = supply - problem.demand / model.demand
    each, most_given = np.ones(len(model.is_hub), bool), _most_given(model)
    for product in np.flatnonzero(problem.demand.any(axis=0)):
        mine = products == product
        programme.equate(
            each,
            (fixed_net[None, :, product], model.tie.T),
            (most_given[None, mine] / model.demand[product], model.given[mine].T),
            (1, pumped[product].T),
            (-1, pumped[product]),
        )


def pump_only_through_links(model: HubModel) -> None:
    programme, problem, pumped = model.programme, model.problem, model.pumped
    upper = np.triu(problem.links.allowed)
    each = np.ones(len(model.is_hub), bool)
    for product in np.flatnonzero(problem.demand.any(axis=0)):
        programme.require(upper, (1, pumped[product]), (1, pumped[product].T), (-1, model.link), high=0)
        # Not a rule, but it tightens the bound: what a hub delivers and passes on is at most all there is.
        needs = problem.demand[None, :, product] / model.demand[product]
        programme.require(each, (1, pumped[product]), (needs, model.tie.T), (-1, model.is_hub), high=0)


def respect_link_capacities(model: HubModel, elastic: bool) -> None:
    programme, links, total = model.programme, model.problem.links, model.problem.demand.sum() or 1
    limited = np.triu(links.allowed & (links.capacity < total))
    excess = programme.variables(limited & elastic)
    shares = model.demand[None, None] / total
    programme.require(
        limited,
        (shares, model.pumped.transpose(1, 2, 0)),
        (shares, model.pumped.transpose(2, 1, 0)),
        (-np.where(limited, links.capacity, 0) / total, model.link),
        (-1, excess),
        high=0,
    )
    programme.charge("overload", (total, excess))


def respect_hub_capacities(model: HubModel, elastic: bool) -> None:
    """A hub's throughput is what its sites take, itself included, and what it pumps on."""
    programme, problem, limited = model.programme, model.problem, model.problem.is_limited
    if not limited.any():
        return
    total, excess = problem.demand.sum(), programme.variables(limited & elastic)
    programme.require(
        limited,
        (problem.demand.sum(axis=1)[None] / total, model.tie.T),
        (model.demand[None, :, None] / total, model.pumped.transpose(1, 0, 2)),
        (-np.where(limited, problem.capacity, 0) / total, model.is_hub),
        (-1, excess),
        high=0,
    )
    programme.charge("overload", (total, excess))


def charge_objectives(model: HubModel) -> None:
    programme, problem = model.programme, model.problem
    programme.charge(
        "cost",
        (problem.fixed_cost, model.is_hub),
        (np.triu(problem.links.build_cost), model.link),
        (problem.links.unit_cost * model.demand[:, None, None], model.pumped),
    )
    for name, of_ties in problem.tie_objectives.items():
        of_giving = problem.choice_objectives[name] * _most_given(model)[:, None]
        programme.charge(name, (of_ties, model.tie), (of_giving, model.given))
