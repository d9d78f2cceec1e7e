"""The package's `dataclass` behaves as the standard one does: each test runs on both."""

import copy
import dataclasses
import math
from dataclasses import FrozenInstanceError, asdict, field, replace
from functools import cached_property

import pytest

from tablegen import records


@pytest.fixture(params=[dataclasses.dataclass, records.dataclass], ids=["standard", "ours"])
def dataclass(request):
    return request.param


@pytest.fixture
def Bar(dataclass):
    @dataclass(frozen=True)
    class Bar:
        length: float
        count: int = 2
        marks: list = field(default_factory=list, compare=False, repr=False)

        @cached_property
        def total(self):
            return self.length * self.count

    return Bar


def test_arguments_and_defaults(Bar):
    assert asdict(Bar(3.0)) == {"length": 3.0, "count": 2, "marks": []}
    assert vars(Bar(marks=["a"], length=1.0, count=5)) == {"length": 1.0, "count": 5, "marks": ["a"]}
    assert Bar(1.0).marks is not Bar(1.0).marks
    with pytest.raises(TypeError, match=r"Bar.__init__\(\) missing 1 required .* 'length'"):
        Bar()


def test_a_frozen_one_is_copied_but_not_changed(Bar):
    bar = Bar(3.0)
    assert (bar.total, replace(bar, count=4).total, copy.deepcopy(bar)) == (6.0, 12.0, bar)
    with pytest.raises(FrozenInstanceError):
        bar.length = 4.0
    with pytest.raises(FrozenInstanceError):
        del bar.length


def test_comparing_hashing_and_printing(Bar):
    assert Bar(3.0, 2, ["a"]) == Bar(3.0) != Bar(3.0, 1)
    assert Bar(3.0) != (3.0, 2)
    assert hash(Bar(3.0, 2, ["a"])) == hash((3.0, 2))
    assert repr(Bar(3.0)) == f"{Bar.__qualname__}(length=3.0, count=2)"


def test_one_field_is_hashed_as_a_tuple(dataclass):
    @dataclass(frozen=True)
    class One:
        value: float

    assert hash(One(math.pi)) == hash((math.pi,))


def test_a_subclass_adds_fields_and_equals_only_its_own_kind(dataclass, Bar):
    @dataclass(frozen=True, kw_only=True)
    class Bent(Bar):
        angle: float

    class Named(Bar):
        pass

    assert asdict(Bent(3.0, angle=1.0)) == {"length": 3.0, "count": 2, "marks": [], "angle": 1.0}
    assert Named(3.0) == Named(3.0) != Bar(3.0)
    assert Bent(3.0, angle=1.0) != Bent(3.0, angle=2.0)
    with pytest.raises(TypeError):
        Bent(3.0, 2, [], 1.0)


def test_one_that_can_change_has_no_hash(dataclass):
    @dataclass
    class Tally:
        count: int

        def __post_init__(self):
            self.count += 1

        def __repr__(self):
            return "own"

    assert (Tally(1).count, repr(Tally(1))) == (2, "own")
    with pytest.raises(TypeError):
        hash(Tally(1))


def test_without_eq_each_is_itself_alone(dataclass):
    @dataclass(frozen=True, eq=False)
    class Token:
        name: str

    assert len({Token("a"), Token("a")}) == 2
