import re
from collections import Counter

from helpers import ROOT, in_a_row
from helpers.driver import answer, type_into
from netdesign_desktop.actions.menus import TOOLBAR_GROUPS, declared_actions
from PySide6.QtGui import QKeySequence

from netdesign.language.current import language_code


def enabled(user):
    return {name for name, action in user.window.menus.actions.items() if action.isEnabled()}


def checked(user):
    return {name for name, action in user.window.menus.actions.items() if action.isChecked()}


def test_no_two_actions_share_an_id_or_a_key(user):
    assert max(Counter(action.id for action in declared_actions()).values()) == 1
    keys = Counter(key.toString() for action in user.window.menus.actions.values() for key in action.shortcuts())
    assert max(keys.values()) == 1


def test_the_toolbar_has_every_action_that_asks_for_it_with_an_icon(user):
    wanted = [action for action in declared_actions() if action.toolbar]
    assert {action.toolbar.group for action in wanted} == set(TOOLBAR_GROUPS)
    shown = [action.objectName() for action in user.window.menus.toolbar.actions() if not action.icon().isNull()]
    assert sorted(shown) == sorted(action.id for action in wanted)
    assert shown[-3:] == ["edit.settings", "file.import_tables", "file.export_map"]


def test_the_manuals_keys_are_those_of_actions(user):
    table = (ROOT / "docs" / "window.md").read_text("utf-8").partition("## Keys")[2].partition("\n## ")[0]
    told = set(re.findall(r"(?:Ctrl\+|Shift\+)+(?:F\d|.)|\bF\d", table))
    assert len(told) > 15
    bound = [key for action in user.window.menus.actions.values() for key in action.shortcuts()]
    assert [key for key in told if QKeySequence(key) not in bound] == []


def test_actions_follow_the_project_its_history_and_the_tool(user):
    at_first = enabled(user)
    assert {"file.new", "file.open", "help.manual", "view.theme.dark"} <= at_first
    assert not at_first & {"file.save", "study.run", "tools.depot", "view.dock.site", "view.digits.latin"}
    user.open(in_a_row())
    assert set(user.window.menus.actions) - enabled(user) == {
        "edit.undo",
        "edit.redo",
        "view.digits.persian",
        "view.digits.latin",
    }
    type_into(user.window.study.form.editors["hubs.alpha"], "0.25")
    assert user.window.menus.actions["edit.undo"].text() == "Undo Change alpha"
    user.trigger("edit.undo")
    assert enabled(user) & {"edit.undo", "edit.redo"} == {"edit.redo"}
    user.tool("depot")
    assert {name for name in checked(user) if name.startswith("tools.")} == {"tools.depot"}
    user.keys("Esc")
    assert {name for name in checked(user) if name.startswith("tools.")} == {"tools.select"}
    user.trigger("file.close")
    assert enabled(user) == at_first


def test_a_choice_that_is_cancelled_is_not_checked(user, monkeypatch):
    with monkeypatch.context() as solving, user.dialogs(answer("cancel")):
        solving.setattr(type(user.window.runner), "is_running", True)
        user.trigger("view.language.fa")
    assert checked(user) & {"view.language.en", "view.language.fa"} == {"view.language.en"}
    assert language_code() == "en"


def test_recent_projects_are_listed_when_the_menu_opens(user):
    user.open(in_a_row())
    path, menus = user.document.path, user.window.menus.menus
    user.trigger("file.close")
    for _ in range(2):
        menus["file"].aboutToShow.emit()
    (recent,) = menus["file.recent"].actions()
    recent.trigger()
    assert (user.window.has_project, user.document.path) == (True, path)
