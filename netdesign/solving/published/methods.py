"""Each published method's name and parameters. This loads no solver, so the window may read it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from netdesign.messages import msg
from netdesign.project.fields import Field, Value

Parameters = Mapping[str, float]


@dataclass(frozen=True)
class PublishedMethod:
    name: str
    meaning: str
    fields: tuple[Field, ...]
    on_small_cases: tuple[tuple[str, float], ...] = ()  # In place of the fields' defaults.

    @property
    def parameters(self) -> dict[str, Field]:
        """As a form shows them."""
        shown = {field.name: field for field in self.fields}
        for name, value in self.on_small_cases:
            shown[name] = replace(
                shown[name],
                when_blank=msg("{default}, or {value} on a small case", default=shown[name].default, value=value),
            )
        return shown

    def values(self, chosen: Mapping[str, Value], *, is_small: bool) -> Parameters:
        usual = {field.name: field.default for field in self.fields} | dict(self.on_small_cases if is_small else ())
        return {name: value for name, value in {**usual, **chosen}.items() if isinstance(value, int | float)}


def _members(default: int) -> Field:
    return Field("members", "integer", msg("The size of the population."), default=default, minimum=4, maximum=5000)


def _generations(default: int) -> Field:
    return Field("generations", "integer", msg("Where it stops without a time limit."), default=default, minimum=1)


def _crossover(default: float, meaning: str = "The chance that parents are crossed.") -> Field:
    return Field("crossover", "number", meaning, default=default, maximum=1)


def _mutation(default: float) -> Field:
    return Field("mutation", "number", msg("The chance that a child is mutated."), default=default, maximum=1)


def _pull(name: str, meaning: str, default: float) -> Field:
    return Field(name, "number", meaning, default=default, maximum=10)


def _swarm(inertia: float, pull: float) -> tuple[Field, ...]:
    return (
        _pull("inertia", msg("The share of its speed that a particle keeps."), inertia),
        _pull("c1", msg("The pull towards a particle's own best."), pull),
        _pull("c2", msg("The pull towards the best that it knows of."), pull),
    )


_SIZE, _SMALL_SIZE = (_members(80), _generations(300)), (("members", 40), ("generations", 200))
_EVALUATIONS = Field("evaluations", "integer", msg("Where it stops without a time limit."), default=40_000, minimum=1)

NSGA2 = PublishedMethod(
    "nsga2",
    msg("Published: the genetic algorithm NSGA-II."),
    (_members(100), _generations(500), _crossover(0.8), _mutation(0.9)),
)
GA = PublishedMethod(
    "ga", msg("Published: a genetic algorithm."), (*_SIZE, _crossover(0.6), _mutation(0.4)), _SMALL_SIZE
)
GA_MPC = PublishedMethod(
    "ga-mpc",
    msg("Published: a genetic algorithm that crosses three parents."),
    (*_SIZE, _crossover(0.5), _mutation(0.5)),
    _SMALL_SIZE,
)
PSO = PublishedMethod("pso", msg("Published: a particle swarm."), (*_SIZE, *_swarm(0.3, 3)), _SMALL_SIZE)
SPSO = PublishedMethod("spso", msg("Published: Standard PSO 2011."), (*_SIZE, *_swarm(0.721, 1.193)), _SMALL_SIZE)
SA = PublishedMethod(
    "sa",
    msg("Published: simulated annealing."),
    (
        _EVALUATIONS,
        Field("temperature", "number", msg("At the start, in per cent of the cost."), default=12, positive=True),
        Field("cooling", "number", msg("What each step multiplies the temperature by."), default=0.95, maximum=1),
        Field("neighbours", "integer", msg("The plans tried in each step."), default=8, minimum=1, maximum=5000),
    ),
)
DE = PublishedMethod(
    "de",
    msg("Published: differential evolution."),
    (
        _EVALUATIONS,
        _members(300),
        Field("f", "number", msg("The weight of the difference between two members."), default=0.8, maximum=2),
        _crossover(0.3, msg("The chance that a gene is taken from the mutant.")),
    ),
)
