"""The shipping study's targets."""

import json
import math
from collections.abc import Iterator
from pathlib import Path

from .harness import Bench, Row, Solved


def _solve(bench: Bench, case: Path, seconds: float, *options: str) -> tuple[Solved, bool]:
    return bench.solve(case, f"--time-limit={seconds}", *options, study="shipping"), bench.is_accepted(case)


def _expected(case: Path) -> float:
    return float(json.loads((case / "expected.json").read_text("utf-8"))[0]["objectives"]["cost"])


def _described(solved: Solved) -> str:
    ending = f"proven in {solved.result['seconds']:.1f} s" if solved.is_proven else f"gap {solved.result['gap']:.1%}"
    return f"{solved.objectives['cost']:,.1f}, {ending}"


def small_cases(bench: Bench) -> Iterator[Row]:
    for name, seconds in (("shipping-8", 5), ("shipping-10", 60)):
        solved, is_accepted = _solve(bench, case := bench.data / "cases" / name, seconds)
        is_met = is_accepted and solved.is_proven and math.isclose(solved.objectives["cost"], _expected(case))
        yield Row(name, f"{_expected(case):,.1f}, proven in {seconds} s", _described(solved), is_met)
    runs = [_solve(bench, case, 10, f"--seed={seed}") for seed in range(6)]
    excess = [solved.objectives["cost"] / _expected(case) - 1 if accepted else math.inf for solved, accepted in runs]
    reached = sum(share < 1e-9 for share in excess)
    measured = f"{reached} of 6, and {max(excess):.2%} above it at most"
    yield Row("shipping-10, six seeds", "the optimum in 10 s", measured, reached == 6)


def twenty_days(bench: Bench) -> Iterator[Row]:
    solved, is_accepted = _solve(bench, case := bench.data / "cases" / "shipping-20", 1.5)
    measured = f"{solved.objectives['cost']:,.1f} in {solved.result['seconds']:.1f} s"
    yield Row("shipping-20", "a plan in 2 s", measured, is_accepted and solved.result["seconds"] <= 2)
    solved, is_accepted = _solve(bench, case, 60)
    is_met = is_accepted and solved.objectives["cost"] < _expected(case) and solved.megabytes <= 2000
    measured = f"{_described(solved)}, {solved.megabytes:.0f} MB"
    yield Row("shipping-20", f"below {_expected(case):,.1f} in 60 s, in 2 GB", measured, is_met)
