"""Plan fuel distribution networks. The names below are the whole public interface."""

from netdesign.api.files import export, load, save
from netdesign.api.maps import graph, layers, web_map
from netdesign.api.runs import check, solve, sweep
from netdesign.errors import Finding, InfeasibleError, InputError, NetdesignError, NoPlanError
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run

__version__ = "0.1.0"
__all__ = [
    "Finding",
    "InfeasibleError",
    "InputError",
    "NetdesignError",
    "NoPlanError",
    "Plan",
    "Project",
    "Run",
    "check",
    "export",
    "graph",
    "layers",
    "load",
    "save",
    "solve",
    "sweep",
    "web_map",
]
