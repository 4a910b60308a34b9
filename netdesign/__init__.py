"""Plan fuel distribution networks. The names below are the whole public interface."""

from netdesign.api import export, load, save, solve
from netdesign.errors import InfeasibleError, InputError, NetdesignError, NoPlanError
from netdesign.project.model import Project
from netdesign.project.run import Plan, Run

__version__ = "0.1.0"
__all__ = [
    "InfeasibleError",
    "InputError",
    "NetdesignError",
    "NoPlanError",
    "Plan",
    "Project",
    "Run",
    "export",
    "load",
    "save",
    "solve",
]
