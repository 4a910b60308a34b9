"""A report in the format that its file's ending names."""

from pathlib import Path

from netdesign.exporting.plotting import plotting
from netdesign.exporting.report import content, pages, web, word
from netdesign.files import replacing
from netdesign.geo.sphere import Extent
from netdesign.presentation.report import report_sections
from netdesign.presentation.scene import Shown
from netdesign.project.model import Project
from netdesign.views.scene import Scene

_WRITERS = {".pdf": pages.write, ".html": web.write, ".docx": word.write}


def write_report(project: Project, shown: Shown, scene: Scene, extent: Extent, path: Path) -> None:
    sections = report_sections(project, shown, scene.credits)
    report = content.Report(list(map(content.translated, sections)), shown, scene, extent)
    with plotting(), replacing(path) as scratch:
        _WRITERS[path.suffix.lower()](report, scratch)
