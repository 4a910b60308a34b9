"""The View menu."""

from netdesign.language.catalog import language_codes
from netdesign.language.current import Digits, has_own_digits, language_code
from netdesign.messages import msg

from ..panels.docks import DOCKS, TABS
from ..preferences import chosen_digits, chosen_theme
from ..widgets.language import native_name
from ..widgets.theme import THEMES
from .declaration import SEPARATOR, Action, Menu, always


def _use_theme(name: str) -> Action:
    return Action(
        f"view.theme.{name}",
        THEMES[name],
        lambda window: window.use_theme(name),
        enabled_when=always,
        checked_when=lambda _: chosen_theme() == name,
        one_of="themes",
    )


def _use_language(code: str) -> Action:
    return Action(
        f"view.language.{code}",
        native_name(code),
        lambda window: window.use_language(code, chosen_digits()),
        enabled_when=always,
        checked_when=lambda _: language_code() == code,
        one_of="languages",
    )


def _use_digits(digits: Digits, title: str) -> Action:
    return Action(
        f"view.digits.{digits}",
        title,
        lambda window: window.use_language(language_code(), digits),
        enabled_when=lambda _: has_own_digits(language_code()),
        checked_when=lambda _: chosen_digits() == digits,
        one_of="digits",
    )


def _toggle_dock(name: str) -> Action:
    return Action(
        f"view.dock.{name}",
        DOCKS[name].title,
        lambda window: window.docks.toggle(name),
        checked_when=lambda window: not window.docks.by_id[name].isHidden(),
    )


def _go_to_tab(name: str, number: int) -> Action:
    return Action(f"view.tab.{name}", TABS[name], lambda window: window.docks.focus_tab(name), keys=f"Ctrl+{number}")


_LANGUAGE = Menu(
    "view.language",
    msg("&Language · زبان"),  # In two languages, for a user who cannot read the one in use.
    [
        *map(_use_language, language_codes()),
        SEPARATOR,
        _use_digits("persian", msg("Persian digits")),
        _use_digits("latin", msg("Latin digits")),
    ],
)
VIEW = Menu(
    "view",
    msg("&View"),
    [
        Action("view.whole_project", msg("The &whole project"), lambda window: window.view.show_all(), keys="Ctrl+0"),
        Action(
            "view.online_tiles",
            msg("&Online map tiles"),
            lambda window: window.map.show_tiles(window.map.tiles is None),
            checked_when=lambda window: window.map.tiles is not None,
        ),
        Menu("view.theme", msg("&Theme"), [_use_theme(name) for name in THEMES]),
        _LANGUAGE,
        SEPARATOR,
        *map(_toggle_dock, DOCKS),
        Action("view.reset_layout", msg("&Reset the layout"), lambda window: window.docks.reset()),
        SEPARATOR,
        Action("view.next_panel", msg("&Next panel"), lambda window: window.docks.focus_next(window.map), keys="F6"),
        *(_go_to_tab(name, number) for number, name in enumerate(TABS, start=1)),
    ],
)
