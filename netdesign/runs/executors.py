"""Where a batch's runs are made: in local processes, or on a Dask cluster. Poll an executor until it is done."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from netdesign.errors import InputError, NetdesignError
from netdesign.messages import msg
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.runs.batch import Batch, Job
from netdesign.runs.request import Request
from netdesign.runs.worker import Worker
from netdesign.solving.budget import usable_cores

Ended = Iterator[tuple[Job, Run | NetdesignError]]
_CONNECTING_SECONDS = 10


class LocalExecutor:
    """The processes share the cores."""

    def __init__(self, batch: Batch, size: int | None = None) -> None:
        self._project, self._waiting = batch.project, batch.waiting
        size = min(size or usable_cores(), len(self._waiting))
        self._jobs: dict[Worker, Job | None] = {Worker(): None for _ in range(size)}
        self._cores = max(1, usable_cores() // max(size, 1))

    def poll(self) -> Ended:
        for worker, job in self._jobs.items():
            try:
                result: Run | NetdesignError | None = worker.poll() if job else None
            except NetdesignError as error:
                result = error
            if result or not job:
                self._jobs[worker] = following = self._waiting.pop(0) if self._waiting else None
                if following:
                    worker.start(self._project, replace(following.request, cores=self._cores))
            if job and result:
                yield job, result

    def close(self) -> None:
        for worker in self._jobs:
            worker.close()


def _solve(project: Project, request: Request) -> Run | NetdesignError:
    from netdesign.runs.solve import solve_request

    try:
        return solve_request(project, request)
    except NetdesignError as error:
        return error


class DaskExecutor:
    """Each run takes one core. The scheduler gives a lost worker's runs to another."""

    def __init__(self, batch: Batch, address: str) -> None:
        try:
            import dask
            from distributed import Client
        except ImportError:
            raise InputError(
                "--scheduler needs Dask. Install netdesign with pip, and its extra: netdesign[cluster]."
            ) from None
        try:
            self._client = Client(address, timeout=_CONNECTING_SECONDS)
        except (OSError, ValueError) as error:
            raise InputError(
                msg("No Dask scheduler answers at {address}. Check the address, and that it runs.", address=address)
            ) from error
        # Part of the graph and not scattered, so that it outlives any worker.
        project = dask.delayed(batch.project, name=f"project-{self._client.id}", traverse=False)
        tasks = [
            dask.delayed(_solve)(project, dask.delayed(replace(job.request, cores=1), traverse=False))
            for job in batch.waiting
        ]
        self._jobs: dict[Any, Job] = dict(zip(self._client.compute(tasks), batch.waiting, strict=True))

    def poll(self) -> Ended:
        for future in [future for future in self._jobs if future.done()]:
            try:
                result = future.result()
            except Exception as error:  # Whatever went wrong on the cluster ends this run alone.
                result = NetdesignError(f"The run failed on the cluster: {error!r}.")
            yield self._jobs.pop(future), result

    def close(self) -> None:
        self._client.close()
