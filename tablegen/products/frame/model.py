"""The tables of a frame's spec that describe its structure."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field, WrapValidator, model_validator

from tablegen.codes.adm import Method
from tablegen.codes.editions import ALUMINUM_CODE_HELP, Code
from tablegen.errors import InputError
from tablegen.parts.foundations import Ballast, Pier, Pile
from tablegen.parts.joints import JointParts
from tablegen.sections.aluminum import FillerName
from tablegen.spec.fields import Flag, KeyedError, Model, Size, SpanRatio, Text
from tablegen.spec.formula.grammar import Formula
from tablegen.spec.own_checks import CheckId, OwnCheck

Freedom = Literal["x", "y", "z", "rx", "ry", "rz"]
FREEDOMS: tuple[Freedom, ...] = ("x", "y", "z", "rx", "ry", "rz")
Release = Literal["twist", "weak", "strong"]
Number = Annotated[int, Field(strict=True, ge=1, le=21)]


def one_or_more(item: Any, most: int) -> Any:
    def listed(given: object) -> object:
        return given if isinstance(given, list | tuple) else [given]

    return Annotated[
        tuple[item, ...],
        Field(max_length=most),
        BeforeValidator(listed, json_schema_input_type=item | list[item]),
    ]


if TYPE_CHECKING:
    Names: TypeAlias = tuple[str, ...]
    Formulas: TypeAlias = tuple[Formula, ...]
    Pair: TypeAlias = tuple[Formula, ...]
    Numbers: TypeAlias = tuple[int, ...]
    Releases: TypeAlias = tuple[Release, ...]
else:
    Names, Formulas, Pair = one_or_more(Text, 40), one_or_more(Formula, 20), one_or_more(Formula, 2)
    Numbers, Releases = one_or_more(Number, 21), one_or_more(Release, 3)


class Repeat(Model):
    """The frame, repeated along z."""

    bays: int = Field(strict=True, ge=1, le=12, description="One fewer than the frames.")
    every: Formula = Field(description="From one frame to the next.")
    overhang: Formula | None = Field(None, description="Of the members that run through, at each end.")


class Basis(Model):
    """How the frame is analysed."""

    method: Method = Field(description="Of the strength checks.")
    repeat: Repeat | None = Field(None, description="Else there is one frame.")
    planar: Flag = Field(False, description="Something outside the product holds every node in its plane.")
    stability: Literal["direct", "effective length"] = Field(
        "direct", description="Direct analysis needs no effective lengths; the other takes each member's `k`."
    )
    aluminum_code: Code | None = Field(None, description=f"The edition of the ADM: {ALUMINUM_CODE_HELP}.")


class Node(Model):
    """A node by its coordinates, or a row of nodes along a member."""

    position: Formulas = Field((), description="x, y and optionally z; the node may be this list itself.")
    on: Text | None = Field(None, description="The member that it lies on, and is joined to.")
    at: Formulas = Field(
        (),
        description="From that member's start: a length, or a share. A list gives NAME.1, NAME.2 and so on.",
    )

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if not (len(self.position) in (2, 3) and not (self.on or self.at)) and not (
            self.on and self.at and not self.position
        ):
            raise InputError('expected [x, y], [x, y, z] or { on = "member", at = "length" }')
        return self


def _or_position(given: object, handler: Callable[[object], Node]) -> Node:
    return handler(given if isinstance(given, dict | Node) else {"position": given})


NodeSpec = Annotated[Node, WrapValidator(_or_position, json_schema_input_type=Node | list[Formula])]


class Member(Model):
    """A straight member, `from` one node `to` another in each frame, or `through` a node of every frame."""

    section: Text = Field(description="A name from `[sections]`, or a variable that chooses one.")
    start: Text | None = Field(None, alias="from", description="A node.")
    end: Text | None = Field(None, alias="to", description="A node.")
    through: Names = Field((), description="Nodes: one member runs along z through each, in every frame.")
    across: Numbers = Field((), description="Bays: it runs from its node in one frame to that in the next.")
    every: Formula | None = Field(
        None, description="A spacing: it repeats along the members that run through, not at the frames."
    )
    turn: Formula | None = Field(None, description="An angle: turns its section about its length.")
    pinned: Literal["start", "end", "both"] | None = Field(None, description="Ends that carry no bending.")
    free_start: Releases = Field((), description="What its start does not carry, for a pin with one axis.")
    free_end: Releases = Field((), description="The same, at its end.")
    seated: Flag = Field(False, description="It sits on what it crosses, and only its twist is held there.")
    hung: Flag = Field(False, description="It hangs below what it crosses, so gravity pulls on those joints.")
    tension_only: Flag = Field(False, description="A cable, strap or slender rod, which goes slack.")
    k: Pair = Field((), description="Multiplies its buckling length; or [strong, weak].")
    effective: Pair = Field((), description="Its buckling length; or [strong, weak].")
    unbraced: Formula | None = Field(None, description="Its length for lateral-torsional buckling.")
    held: Flag = Field(False, description="What it carries stops it twisting.")
    stiffened: Flag = Field(
        False, description="Where it crosses its supports, its web is joined or stiffened."
    )
    filler: FillerName | None = Field(None, description="It is aluminum, and welded with this filler.")
    drag: Pair = Field((), description="Its force coefficient in wind; or [along x, along z].")
    deflection: SpanRatio = Field(None, description="A limit; a cantilever's L is twice its length.")

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if bool(self.through) == bool(self.start or self.end) or bool(self.start) != bool(self.end):
            raise InputError("needs from and to, or else through")
        ways = [key for key in ("through", "across", "every") if getattr(self, key)]
        clashes = [
            ways,
            ["k", "effective"],
            ["across", "seated"],
            ["seated", "pinned"],
            ["tension_only", "seated"],
        ]
        clashes += [[key, other] for key in ("through", "every") for other in ("tension_only",)]
        for first, second in (pair[:2] for pair in clashes if len(pair) > 1):
            if getattr(self, first) and getattr(self, second):
                raise KeyedError(second, f"does not go with {first}")
        if self.hung and not self.passes_over:
            raise KeyedError("hung", "is for a member that passes its joints: continuous, seated or repeated")
        if self.through and (self.pinned not in (None, "both") or self.free_start or self.free_end):
            raise KeyedError(
                "pinned", 'a member that runs through is continuous, or pinned = "both" in each bay'
            )
        return self

    @property
    def passes_over(self) -> bool:
        """Whether its joints are where it crosses other members, and not at its ends."""
        return self.seated or bool(self.every) or (bool(self.through) and not self.pinned)

    def releases(self, end: str) -> str:
        """The local axes about which its "start" or "end" turns freely."""
        own = getattr(self, f"free_{end}")
        pinned = self.tension_only or self.pinned in (end, "both")
        free = ("twist" in own, pinned or "weak" in own, pinned or "strong" in own)
        return "".join(axis for axis, is_free in zip("xyz", free, strict=True) if is_free)


class Support(Model):
    """What holds a node in every frame. The support may be "pinned" or "fixed" itself."""

    holds: tuple[Freedom, ...] = Field((), description="Movements along, and turns about, the axes.")
    springs: dict[Freedom, Formula] = Field({}, description="Force per length, or moment per angle.")
    face: Literal["x", "-x", "y", "-y", "z", "-z"] | None = Field(
        None, description="Out of the wall or footing: a force this way is tension. See the frame's page."
    )

    @model_validator(mode="before")
    @classmethod
    def _by_word(cls, given: object) -> object:
        words = {"pinned": FREEDOMS[:3], "fixed": FREEDOMS}
        holds = given.get("holds") if isinstance(given, dict) else given
        if not isinstance(holds, str):
            return given
        if holds.strip().casefold() not in words:
            raise InputError('expected "pinned", "fixed", or holds = a list such as ["x", "y", "z", "rz"]')
        return (given if isinstance(given, dict) else {}) | {"holds": words[holds.strip().casefold()]}

    @model_validator(mode="after")
    def _holds_something(self) -> Self:
        if not (self.holds or self.springs):
            raise InputError("needs holds or springs")
        if both := [freedom for freedom in self.holds if freedom in self.springs]:
            raise KeyedError("springs", f"{both[0]} is also held")
        return self

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        found = handler(schema)
        holds = handler.resolve_ref_schema(found)["properties"]["holds"]
        if "anyOf" not in holds:
            holds["anyOf"] = [
                {"enum": ["pinned", "fixed"]},
                {key: holds.pop(key) for key in ("type", "items")},
            ]
        return found


SupportSpec = Annotated[
    Support, BeforeValidator(lambda given: given, json_schema_input_type=Support | Literal["pinned", "fixed"])
]

_AT = (
    'A support, a member (each of its joints), "member.start", "member.end", or a node where one member ends.'
)


class Joint(JointParts):
    """What makes a joint."""

    at: Names = Field(min_length=1, description=_AT)
    id: CheckId | None = Field(None, description="Starts the ids of its checks; else named for its place.")

    @property
    def name(self) -> str:
        return self.id or f"{self.at[0].replace('.', '_')}_joint"


class FrameCheck(OwnCheck):
    """A check of your own. With `at` or `along` it reads the forces there, in every combination."""

    at: Names = Field((), description=_AT)
    along: Names = Field((), description="Members: every place along them.")
    method: Method | None = Field(None, description="Of its combinations; else the frame's.")

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if self.at and self.along:
            raise KeyedError("along", "does not go with at")
        return self


class Foundation(Model):
    """What the supports stand on. One size serves them all."""

    at: Names = Field((), description="Supports; else all of them.")
    pier: Pier | None = Field(None, description="A drilled pier under each.")
    embedment: Size | None = Field(None, description="Of a post that is cast into its pier.")
    pile: Pile | None = Field(None, description="A rammed post or helical pile under each.")
    ballast: Ballast | None = Field(None, description="One block under each frame's one or two supports.")

    @model_validator(mode="after")
    def _one_sort(self) -> Self:
        if not (self.pier or self.pile or self.ballast):
            raise InputError("needs a pier, a pile or a ballast")
        if self.embedment and not self.pier:
            raise KeyedError("embedment", "goes only with a pier")
        return self
