import copy
import json
import pickle
from pathlib import Path

import numpy as np
import pytest

from netdesign.language.current import Language, speaking, tr
from netdesign.messages import Day, SiteName, as_data, from_data, in_lines, joined, lower_case, msg, plural, upper_first
from netdesign.text import brief, listing

PHRASE = in_lines(
    plural("breaks {count:,} rule", "breaks {count:,} rules", np.int64(1200)),
    upper_first(msg("on day {day}", day=Day(3))),
    listing([SiteName("Qom", "قم"), "{mine}", lower_case(msg("Cost")), brief(2e6)]),
    msg("{path}: its name must end in {endings}.", path=Path("a"), endings=""),
)


def test_a_phrase_is_its_english():
    assert PHRASE == "breaks 1,200 rules\nOn day 3\nQom, {mine}, cost and 2 million\na: its name must end in ."
    assert plural("{count} plan", "{count} plans", 1) == "1 plan"
    assert (joined(", ", ["", None]), joined(", ", ["a", "", "b"])) == ("", "a, b")


@pytest.mark.parametrize(
    "carried",
    [
        lambda phrase: pickle.loads(pickle.dumps(phrase)),
        lambda phrase: from_data(json.loads(json.dumps(as_data(phrase)))),
        copy.deepcopy,
    ],
    ids=["to a worker", "through a file", "copied"],
)
def test_a_phrase_keeps_its_template_and_values(carried):
    with speaking(Language.of("fa")):
        assert (carried(PHRASE), tr(carried(PHRASE))) == (PHRASE, tr(PHRASE))
        assert "قم" in tr(PHRASE)


@pytest.mark.parametrize("template", ["{a.__class__}", "{a[0]}", "{a:999999999}", "{a!r}", "{b}", "{a", "{}"])
def test_a_stored_template_can_only_name_its_values(template):
    with pytest.raises((KeyError, ValueError)):
        from_data({"template": template, "values": {"a": "text"}})
