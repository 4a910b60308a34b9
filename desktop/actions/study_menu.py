"""The Study menu."""

from netdesign.messages import msg

from .declaration import SEPARATOR, Action, Menu

STUDY = Menu(
    "study",
    msg("&Study"),
    [
        Action("study.run", msg("&Run"), lambda window: window.study.run(), keys="F5"),
        Action("study.stop", msg("&Stop"), lambda window: window.runner.stop(), keys="Shift+F5"),
        Action("study.sweep", msg("S&weep…"), lambda window: window.exports.sweep(window.study.request())),
        Action("study.adopt", msg("&Adopt this plan"), lambda window: window.decisions.adopt()),
        SEPARATOR,
        Action("study.pin", msg("&Pin the selected sites…"), lambda window: window.decisions.pin_selection()),
        Action(
            "study.enter_today",
            msg("&Enter who serves them today…"),
            lambda window: window.decisions.enter_todays_source(),
        ),
        Action(
            "study.copy_to_today",
            msg("&Copy this plan into today's network"),
            lambda window: window.decisions.copy_plan_to_today(),
        ),
        Action("study.score_today", msg("Score &today's network"), lambda window: window.decisions.score_today()),
        Action("study.failures", msg("What if it &fails?"), lambda window: window.decisions.try_failures()),
    ],
)
