from helpers import in_a_row


def test_the_study_panel_says_what_the_study_does_not_obey_until_the_row_is_kept_for_others(user):
    tank, notice = {"site": "b", "product": "fuel", "capacity": 5}, user.window.study.unobeyed
    user.open(in_a_row(storage=[tank]))
    user.settle()
    assert notice.isVisible() and notice.text().startswith("The hubs study does not obey the table storage.")
    user.document.edit("Keep it", user.project.with_rows("storage", [tank | {"studies": "distribution"}]))
    user.settle()
    assert not notice.isVisible()
