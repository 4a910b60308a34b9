"""A dispatch plan's Gantt charts."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from netdesign.messages import msg
from netdesign.project.run import ResultRow, Run
from netdesign.studies.dispatch.view.map import lateness
from netdesign.text import clock, readable
from netdesign.views.charts import Chart, Span, Timeline
from netdesign.views.palette import Palette, blend


def _tip(run: Run, row: ResultRow) -> str:
    depot, site = run.place[row["depot"]].name, run.place[row["site"]].name
    return (
        f"Order {row['order']}, {lateness(row)}\n"
        f"{readable(row['quantity'])} {run.settings['unit']} of {row['product']}, {depot} → {site}\n"
        f"Arm {row['arm']}, tanker {row['vehicle']} {row['unit']}\n"
        f"Loads {clock(row['load_start'])} to {clock(row['load_end'])}, due {clock(row['due'])}\n"
        f"Delivers {clock(row['delivered'])}, back {clock(row['back'])}"
    )


def gantt_charts(run: Run, rows: Sequence[ResultRow], colours: Mapping[str, str], palette: Palette) -> list[Chart]:
    rank, products = {depot: n for n, depot in enumerate(colours)}, {row["product"] for row in rows}
    phases = {
        msg("Loading"): ("load_start", "load_end", palette.accent),
        msg("Driving out"): ("load_end", "arrives", blend(palette.accent, palette.paper, 0.5)),
        msg("Waiting"): ("arrives", "delivered", palette.selection),
        msg("Unloading"): ("delivered", "unloaded", palette.new),
        msg("Driving home"): ("unloaded", "back", blend(palette.unused, palette.paper, 0.3)),
    }

    def arms() -> dict[str, list[Span]]:
        spans = defaultdict[str, list[Span]](list)
        for row in sorted(rows, key=lambda row: (rank[row["depot"]], row["product"], row["arm"])):
            name = ", ".join(
                [names[row["depot"]], *[row["product"]] * (len(products) > 1), msg("arm {arm}", arm=row["arm"])]
            )
            times, sites = (row["load_start"], row["load_end"]), (row["depot"], row["site"])
            spans[name].append(Span(*times, colours[row["depot"]], _tip(run, row), sites, row["minutes_late"] > 0))
        return spans

    def tankers() -> dict[str, list[Span]]:
        spans = defaultdict[str, list[Span]](list)
        for row in sorted(rows, key=lambda row: (rank[row["depot"]], row["vehicle"], row["unit"])):
            tip, sites = _tip(run, row), (row["depot"], row["site"])
            spans[f"{row['vehicle']} {row['unit']}"] += [
                Span(row[start], row[end], colour, tip, sites, is_marked)
                for start, end, colour in phases.values()
                if (is_marked := start == "delivered" and row["minutes_late"] > 0)
                or row[end] > row[start] + 1e-6
                or start == "load_start"
            ]
        return spans

    def extent(end: str) -> tuple[float, float]:
        first = 30 * (min(row["load_start"] for row in rows) // 30)
        return first, max(first + 30, 30 * math.ceil(max(row[end] for row in rows) / 30))

    names = {depot: run.place[depot].name for depot in colours}
    if len(set(names.values())) < len(names):
        names = {depot: depot for depot in colours}
    by_depot, by_phase = {names[d]: c for d, c in colours.items()}, {name: phase[2] for name, phase in phases.items()}
    return [
        Timeline(msg("Arms"), arms, extent("load_end"), msg("Time"), by_depot, msg("Late order"), is_clock=True),
        Timeline(msg("Tankers"), tankers, extent("back"), msg("Time"), by_phase, msg("Late order"), is_clock=True),
    ]
