"""Whether gravity pulls on a member's joint or presses on it. Each of two joints takes half of the load."""

import math

import pytest

from tablegen.errors import InputError
from tests.products.frame.frames import frame, ratios

IN_A_V = """
sections.pipe = { material = "A53 B", shape = "Pipe2STD" }
frame = { method = "ASD", repeat = { bays = 1, every = "60 in" } }
nodes = { low = ["0 in", "0 in"], left = ["-reach", "40 in"], right = ["reach", "40 in"] }
members.batten = { through = "low", section = "pipe" }
members.one = { from = "left", to = "low", section = "pipe" }
members.other = { from = "low", to = "right", section = "pipe" }
supports = { left = { holds = "fixed", face = "-y" }, right = { holds = "fixed", face = "-y" } }
load = [{ case = "D", on = "batten", line = "100 lb/in" }]
"""
HALF = (100 + 3.66 / 12) * 60 / 2


def pull_and_push(reach=0.0, **changes):
    """On the batten's clamp, over half of the load."""
    clamp = {"reference": "Test", "at": "batten", "capacity": "1 lb"}
    checks = [clamp | {"id": f"clamp.{force}", "demand": force} for force in ("tension", "compression")]
    found = ratios(frame(IN_A_V, let={"reach": f"{reach} in"}, check=checks, **changes).check())
    return pytest.approx((found["clamp.tension"] / HALF, found["clamp.compression"] / HALF), abs=0.005)


@pytest.mark.parametrize(("degrees", "presses"), [(17.5, 0), (19, 1), (59, 1), (61, 1), (70, 1)])
def test_legs_that_may_be_hangers_or_a_valleys_rafters_are_taken_as_both(degrees, presses):
    assert pull_and_push(40 * math.tan(math.radians(degrees))) == (1, presses)


@pytest.mark.parametrize(
    ("left", "right", "pulls"),
    [
        pytest.param((0, 40), (40, 0), 1, id="a hanger and a level tie"),
        pytest.param((0, 40), (40, -5), 1, id="a hanger and a falling tie"),
        pytest.param((0, 40), (0, -40), 1, id="a hanger that goes on below"),
        pytest.param((-40, 0), (40, 0), 0, id="a level beam"),
        pytest.param((-40, -10), (40, 10), 0, id="a rafter"),
        pytest.param((-40, -10), (40, -10), 0, id="a ridge"),
        pytest.param((0, -40), (40, 10), 0, id="a post and a rafter"),
    ],
)
def test_it_only_sits_where_nothing_can_be_a_hanger(left, right, pulls):
    left, right = ([f"{each} in" for each in end] for end in (left, right))
    assert pull_and_push(nodes__left=left, nodes__right=right) == (pulls, 1)


def test_a_batten_that_is_hung_under_a_level_beam_pulls_on_it():
    level = {"nodes__left": ["-40 in", "0 in"], "nodes__right": ["40 in", "0 in"]}
    assert pull_and_push(members__batten__hung=True, **level) == (1, 0)
    with pytest.raises(InputError, match=r"members\.one\.hung: is for a member that passes"):
        pull_and_push(members__one__hung=True)


@pytest.mark.parametrize(("face", "pulls"), [("y", 0), ("-y", 1)])
def test_a_batten_under_a_ceiling_pulls_on_its_supports(face, pulls):
    alone = {
        "nodes": {"low": ["0 in", "0 in"]},
        "members": {"batten": {"through": "low", "section": "pipe"}},
        "supports": {"low": {"holds": "fixed", "face": face}},
    }
    assert pull_and_push(**alone) == (pulls, 1)
