"""Measure every target, and write the figures into docs/benchmarks.md. The exit status is 1 if any is missed."""

import argparse
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from netdesign.studies.catalog import STUDIES

from . import (
    dispatch,
    distribution,
    fixed_depots,
    hubs,
    importing,
    page,
    rivals,
    routing,
    shipping,
    sizes,
    steadiness,
    sweeps,
    window,
)
from .harness import Bench, MissingSet, Row

GROUPS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "rivals": rivals.published_methods,
    "pyvrp": fixed_depots.beside_pyvrp,
    "sizes": sizes.one_and_ten_times,
    "steadiness": steadiness.steadiness,
    "proven": hubs.proven_cases,
    "hubs-100": hubs.hundred_sites,
    "cab": hubs.cab,
    "thousand": hubs.thousand_sites,
    "stop": hubs.stopping,
    "routing": routing.small_cases,
    "prodhon-10": partial(routing.prodhon, seconds=10, target=0.6),
    "prodhon-60": partial(routing.prodhon, seconds=60, target=0.1),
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
    "window": window.opening,
    "panning": window.panning,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=f"any of {', '.join(GROUPS)}; all if none")
    parser.add_argument("--data", type=Path, metavar="FOLDER", help="holds the public sets: see docs/benchmarks.md")
    parser.add_argument("--dry-run", action="store_true", help="only print the figures")
    arguments = parser.parse_args()
    if unknown := set(arguments.groups) - set(GROUPS):
        parser.error(f"there is no group {', '.join(unknown)}")
    if arguments.data and not arguments.data.is_dir():
        parser.error(f"there is no folder {arguments.data}")
    for study in STUDIES.values():
        study.warm_up()  # Or the first run of each would count its compiling in its time and memory.
    print(page.HEAD)
    all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        for name in arguments.groups or GROUPS:
            rows = []
            try:
                for row in GROUPS[name](Bench(arguments.data and arguments.data.resolve(), Path(scratch))):
                    print(page.line(row), flush=True)
                    rows.append(row)
            except MissingSet as missing:
                print(f"Skipped {name}: it needs the public set {missing} under --data. See docs/benchmarks.md.")
                continue
            all_met &= all(row.is_met for row in rows)
            if not arguments.dry_run:
                page.write_section(name, rows, list(GROUPS))
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
