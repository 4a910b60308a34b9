"""What a study gives the published methods: the meaning of a row of genes."""

from collections.abc import Sequence
from typing import Protocol, runtime_checkable

import numpy as np

from netdesign.solving.budget import Budget
from netdesign.solving.goals import Solution


class Decoder(Protocol):
    highest: np.ndarray  # By gene. The lowest is 0.
    is_small: bool

    def score(self, genes: np.ndarray) -> Sequence[float]:
        """How far the plan is from keeping the rules, and then the study's objectives."""

    def solution(self, genes: np.ndarray) -> Solution | None:
        """The same plan, as the study's `evaluate` finds it."""


@runtime_checkable
class Breeder(Protocol):
    """A decoder whose method was published with operators of its own."""

    def first_member(self, random: np.random.Generator, budget: Budget) -> np.ndarray: ...

    def crossed(self, mother: np.ndarray, father: np.ndarray, random: np.random.Generator) -> np.ndarray:
        """Two children."""

    def mutated(self, genes: np.ndarray, random: np.random.Generator) -> np.ndarray: ...
