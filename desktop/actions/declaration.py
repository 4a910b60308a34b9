"""How an action is declared, and what it may know of the window."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Protocol

from PySide6.QtGui import QIcon

from ..document.document import Document
from ..document.runner import Runner
from ..map.editor import MapEditor
from ..map.view import MapView
from ..panels.charts import ChartsPanel
from ..panels.docks import Docks
from ..panels.inputs import InputsPanel
from ..panels.layers import LayersPanel
from ..panels.problems import ProblemsPanel
from ..panels.results import ResultsPanel
from ..panels.scenarios import ScenariosPanel
from ..panels.site import SitePanel
from ..panels.study import StudyPanel
from ..widgets.controls import Keys
from .decisions import Decisions
from .help import Help
from .project_files import ProjectFiles

if TYPE_CHECKING:
    from .exports import Exports


class Window(Protocol):
    document: Document
    runner: Runner
    view: MapView
    map: MapEditor
    docks: Docks
    layers: LayersPanel
    site: SitePanel
    study: StudyPanel
    inputs: InputsPanel
    results: ResultsPanel
    charts: ChartsPanel
    scenarios: ScenariosPanel
    problems: ProblemsPanel
    files: ProjectFiles
    decisions: Decisions
    help: Help

    @property
    def exports(self) -> "Exports": ...

    @property
    def has_project(self) -> bool: ...

    def edit_settings(self) -> None: ...

    def use_theme(self, name: str) -> None: ...

    def use_language(self, code: str, digits: str) -> None: ...

    def close_project(self) -> None: ...

    def close(self) -> bool: ...


Condition = Callable[[Window], bool]


def always(window: Window) -> bool:
    return True


def has_project(window: Window) -> bool:
    return window.has_project


@dataclass(frozen=True)
class ToolbarPlace:
    group: str  # One of `menus.TOOLBAR_GROUPS`.
    order: int = 0  # Within the group. Equals stay in the order of the menus.
    with_text: bool = False


@dataclass(frozen=True)
class Action:
    """One command of the window. It stands in the menu whose entries it is declared among."""

    id: str
    title: str | Callable[[Window], str]  # A function, if it changes.
    run: Callable[[Window], object]
    _: KW_ONLY
    keys: Keys | None = None
    icon: str | Callable[[], QIcon] = ""  # A name in the icon font, or what draws it in the theme's colours.
    hint: str = ""  # For its tip, under its title.
    toolbar: ToolbarPlace | None = None
    enabled_when: Condition = has_project
    checked_when: Condition | None = None
    one_of: str = ""  # Of the actions that share this, one is checked at a time.


@dataclass(frozen=True)
class Menu:
    id: str
    title: str
    entries: Sequence["Entry"] = ()
    lists: Callable[[], Iterable[Action]] | None = None  # In place of `entries`, for those that come and go.


SEPARATOR = None
Entry = Action | Menu | None
