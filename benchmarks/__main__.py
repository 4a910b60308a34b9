"""Measure every target, and print a Markdown table. The exit status is 1 if any is missed."""

import argparse
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from . import dispatch, distribution, hubs, importing, routing, shipping, sweeps
from .harness import Bench, Row
from .window import window

GROUPS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "proven": hubs.proven_cases,
    "hubs-100": hubs.hundred_sites,
    "cab": hubs.cab,
    "thousand": hubs.thousand_sites,
    "stop": hubs.stopping,
    "routing": routing.small_cases,
    "prodhon-10": partial(routing.prodhon, seconds=10, target=0.6),
    "prodhon-60": partial(routing.prodhon, seconds=60, target=0.2),
    "or-tools-10": partial(routing.prodhon_by_or_tools, seconds=10),
    "or-tools-60": partial(routing.prodhon_by_or_tools, seconds=60),
    "routing-decimal": routing.decimal_distances,
    "routing-2000": routing.two_thousand,
    "distribution-small": distribution.small_cases,
    "distribution-30": distribution.month,
    "distribution-600": distribution.generated_cases,
    "dispatch": dispatch.published_cases,
    "dispatch-6000": dispatch.generated_cases,
    "shipping-small": shipping.small_cases,
    "shipping-20": shipping.twenty_days,
    "import": importing.tables,
    "roads": importing.roads,
    "limits": importing.refusals,
    "sweep": sweeps.two_workers,
    "window": window,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(GROUPS)}; all if none")
    usual = Path(__file__).resolve().parents[2] / "shared"
    parser.add_argument("--data", type=Path, default=usual, help="holds cases/, benchmarks/, maps/ and referee/")
    arguments = parser.parse_args()
    if unknown := set(arguments.groups) - set(GROUPS):
        parser.error(f"there is no group {', '.join(unknown)}")
    if not (arguments.data / "referee").is_dir():
        parser.error(f"{arguments.data} does not hold the benchmark data. Name its folder with --data.")
    print("| case | target | measured | met |\n|---|---|---|---|")
    all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.groups or GROUPS:
            for row in GROUPS[name](Bench(arguments.data.resolve(), Path(scratch))):
                print(f"| {row.case} | {row.target} | {row.measured} | {'yes' if row.is_met else 'NO'} |", flush=True)
                all_met &= row.is_met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
