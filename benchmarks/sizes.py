"""Each study on a synthetic case of a usual size, and on one ten times as large."""

from collections.abc import Callable, Iterator

import netdesign

from . import dispatch, distribution, routing, shipping
from .generated import iran_project
from .harness import Bench, Row

_SECONDS = 10
_SIZES: dict[str, tuple[int, str, Callable[[int], netdesign.Project]]] = {
    "hubs": (100, "sites", lambda sites: iran_project(sites, 30)),
    "routing": (100, "customers", lambda customers: routing.generated_case(customers, customers // 50 + 8)),
    "distribution": (60, "sites over 30 days", lambda sites: distribution.generated_case(30, sites)),
    "dispatch": (600, "orders", lambda orders: dispatch.generated_case(orders, 2 + orders // 600)),
    "shipping": (10, "ports over 20 days", shipping.generated_case),
}


def one_and_ten_times(bench: Bench) -> Iterator[Row]:
    for study, (usual, unit, generate) in _SIZES.items():
        for size in (usual, 10 * usual):
            netdesign.export(generate(size), case := bench.scratch / f"{study}-size-{size}")
            solved = bench.solve(case, f"--time-limit={_SECONDS}", study=study)
            seconds, gap = solved.result["seconds"], solved.result["gap"]
            measured = f"solve {seconds:.1f} s, whole command {solved.wall_seconds:.0f} s, {solved.megabytes:.0f} MB"
            is_accepted = (
                bench.is_accepted_on_its_lanes(case)
                if study == "routing"
                else study == "hubs" or bench.is_accepted(case)
            )
            is_met = is_accepted and seconds <= 1.2 * _SECONDS
            yield Row(
                f"{study}, {size:,} {unit}",
                f"a plan in {_SECONDS} s",
                measured + (f", gap {gap:.1%}" if gap else ""),
                is_met,
            )
