"""What the commands that make many runs share."""

import time
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer
from typer import Option

from netdesign.cli.printing import say
from netdesign.errors import InputError
from netdesign.exporting.formats import check_chart_ending
from netdesign.files import check_writable
from netdesign.runs.batch import Batch
from netdesign.runs.executors import DaskExecutor, LocalExecutor
from netdesign.text import counted

Jobs = Annotated[int | None, Option(metavar="N", min=1, help="Local processes, if not one a core.")]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run on this Dask cluster.")]
Json = Annotated[Path | None, Option(metavar="FILE", help="Write the runs, or resume from them.")]
Chart = Annotated[Path | None, Option(metavar="FILE", help="Write the charts: PNG, SVG or PDF.")]
_POLL_SECONDS = 0.02
_INTERRUPTED = 130


def work_through(
    work: Batch, source: str, jobs: int | None, scheduler: str | None, json: Path | None, chart: Path | None
) -> None:
    if jobs and scheduler:
        raise InputError("Give either --jobs or --scheduler.")
    for path in filter(None, (json, chart)):
        check_writable(path, other_than=Path(source))
    if chart:
        check_chart_ending(chart)
    work.check()
    if json and json.exists():
        work.resume(json)
        say(f"{counted(len(work.outcomes), 'run')} from {json} need not be made again.", errors=True)
    try:
        with closing(DaskExecutor(work, scheduler) if scheduler else LocalExecutor(work, jobs)) as executor:
            while work.waiting:
                for job, result in executor.poll():
                    work.record(job, result)
                    if json:
                        work.save(json)
                    say(f"{len(work.runs())} of {counted(len(work.jobs), 'run')} done", "dim", errors=True)
                time.sleep(_POLL_SECONDS)
    except KeyboardInterrupt:
        say("Interrupted. " + ("The same command resumes it." if json else "With --json it could resume."), errors=True)
        raise typer.Exit(_INTERRUPTED) from None
    if json:
        work.save(json)
