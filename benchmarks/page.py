"""The figures in docs/benchmarks.md: a section for each group, with the hardware that it was measured on."""

import platform
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from netdesign.files import write_text
from netdesign.solving.budget import usable_cores

from .harness import Row

PAGE = Path(__file__).resolve().parents[1] / "docs" / "benchmarks.md"
HEAD = "| case | target | measured | met |\n|---|---|---|---|"
_FIGURES = "\n## Figures\n"


def line(row: Row) -> str:
    return f"| {row.case} | {row.target} | {row.measured} | {'yes' if row.is_met else 'NO'} |"


def _hardware() -> str:
    processor = platform.processor() or platform.machine()
    with suppress(OSError, IndexError):
        processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text("utf-8"))[0]
    python = ".".join(platform.python_version_tuple()[:2])
    return f"On {usable_cores()} cores of {processor}, with {platform.system()} and Python {python}."


def write_section(group: str, rows: Sequence[Row], order: Sequence[str], page: Path = PAGE) -> None:
    """The text above the figures stays, and so do the other groups that are in `order`."""
    method, _, figures = page.read_text("utf-8").partition(_FIGURES)
    sections = dict(re.findall(r"^### (\S+)\n\n(.*?)\n*(?=^### |\Z)", figures, re.DOTALL | re.MULTILINE))
    sections[group] = "\n".join([_hardware(), "", HEAD, *map(line, rows)])
    write_text(
        page, method + _FIGURES + "".join(f"\n### {name}\n\n{sections[name]}\n" for name in order if name in sections)
    )
