from helpers import in_a_row
from helpers.driver import click, pick, press
from netdesign_desktop.actions.decisions import ANYWHERE


def served_from(source):
    def respond(dialog):
        pick(dialog.source, source)
        press(dialog, "ok")

    return respond


def result_titles(user):
    names = user.window.results.names
    return [names.item(row).text() for row in range(names.count())]


def test_todays_network_is_entered_scored_and_set_beside_the_plan(user):
    user.open(in_a_row({"hubs.count": 2}))
    user.click_map("c")
    with user.dialogs(served_from("a")):
        user.trigger("study.enter_today")
    user.trigger("study.score_today")
    user.wait(lambda: user.project.runs)
    user.settle()
    assert result_titles(user)[0].startswith("Broken rules")
    user.run()
    assert ("Saving on today", "400") in [(figure.label, figure.value) for figure in user.window.map.scene.headline]
    user.tab(panel := user.window.scenarios)
    with user.dialogs(lambda page: page.reject()):
        click(panel.maps_button)


def test_a_pin_changes_the_plan_and_can_be_removed(user):
    user.open(in_a_row())
    user.click_map("c")
    with user.dialogs(served_from("a")):
        user.trigger("study.pin")
    user.run()
    assert user.project.runs[-1].plans[0].objectives["cost"] == 1100
    with user.dialogs(served_from(ANYWHERE)):
        user.trigger("study.pin")
    assert not user.project.rows("pins")


def test_failures_are_ranked_and_mapped(user):
    user.open(in_a_row())
    user.run()
    user.trigger("study.failures")
    user.wait(lambda: "failures" in user.project.runs[0].plans[0].tables)
    user.settle()
    assert len(user.project.runs) == 1 and result_titles(user)[0].startswith("What if it fails?")
    assert "Failure adds cost" in [key.text for key in user.window.map.scene.keys]
