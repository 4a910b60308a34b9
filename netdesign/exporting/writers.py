"""The writers whose libraries take a second to import. Each loads when it is first used.

Call one as `writers.write_figure(...)`: importing it by name would load it at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from netdesign.exporting.charts.methods import write_methods_chart as write_methods_chart
    from netdesign.exporting.charts.plan import write_charts as write_charts
    from netdesign.exporting.charts.sweep import write_sweep_chart as write_sweep_chart
    from netdesign.exporting.comparison import write_comparison as write_comparison
    from netdesign.exporting.figure import write_figure as write_figure
    from netdesign.exporting.gis import write_gis as write_gis
    from netdesign.exporting.report.document import write_report as write_report
    from netdesign.exporting.web_page import write_web_page as write_web_page
    from netdesign.exporting.workbook import write_template as write_template
    from netdesign.exporting.workbook import write_workbook as write_workbook
else:
    _MODULES = {
        "write_charts": "charts.plan",
        "write_comparison": "comparison",
        "write_figure": "figure",
        "write_gis": "gis",
        "write_methods_chart": "charts.methods",
        "write_report": "report.document",
        "write_sweep_chart": "charts.sweep",
        "write_template": "workbook",
        "write_web_page": "web_page",
        "write_workbook": "workbook",
    }

    def __getattr__(name: str) -> Any:
        if name not in _MODULES:
            raise AttributeError(name)
        return getattr(import_module(f"netdesign.exporting.{_MODULES[name]}"), name)
