from helpers import in_a_row
from helpers.driver import choose, click, press


def served_from(source):
    def respond(dialog):
        choose(dialog.source, source)
        press(dialog, "OK")

    return respond


def use(user, command):
    user.window.commands.named[command].trigger()


def result_titles(user):
    names = user.window.results.names
    return [names.item(row).text() for row in range(names.count())]


def test_todays_network_is_entered_scored_and_set_beside_the_plan(user):
    user.open(in_a_row({"hubs.count": 2}))
    user.click_map("c")
    with user.dialogs(served_from("a")):
        use(user, "Enter who serves them today")
    use(user, "Score today's network")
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
        use(user, "Pin the selected sites")
    user.run()
    assert user.project.runs[-1].plans[0].objectives["cost"] == 1100
    with user.dialogs(served_from("anywhere: remove their rows")):
        use(user, "Pin the selected sites")
    assert not user.project.rows("pins")


def test_failures_are_ranked_and_mapped(user):
    user.open(in_a_row())
    user.run()
    use(user, "What if it fails?")
    user.wait(lambda: "failures" in user.project.runs[0].plans[0].tables)
    user.settle()
    assert len(user.project.runs) == 1 and result_titles(user)[0].startswith("What if it fails?")
    assert "Failure adds cost" in [key.text for key in user.window.map.scene.keys]
