"""Which nodes lie on which members, and what holds each: all that follows from names alone."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from tablegen.errors import InputError, quoted, suggestion
from tablegen.products.frame.model import Member, Node, Support
from tablegen.spec.formula.grammar import Parsed


@dataclass(frozen=True)
class Place:
    """Where a joint's forces are read: a support, or a member's joints at the `nodes`."""

    support: str = ""
    member: str = ""
    nodes: tuple[str, ...] = ()


def known(name: str, valid: Iterable[str], noun: str) -> str:
    if name not in (options := list(valid)):
        hint = suggestion(name, options) if options else "the spec has none"
        raise InputError(f"{quoted(name)} is not {noun}; {hint}")
    return name


@dataclass(frozen=True)
class Topology:
    given: Mapping[str, Node]
    members: Mapping[str, Member]
    supports: Mapping[str, Support]

    @cached_property
    def rows(self) -> dict[str, tuple[str, ...]]:
        """The nodes that each name stands for."""
        rows = {
            name: tuple(f"{name}.{n}" for n in range(1, len(node.at) + 1)) if len(node.at) > 1 else (name,)
            for name, node in self.given.items()
        }
        return rows | {each: (each,) for row in rows.values() for each in row}

    @cached_property
    def hosted(self) -> dict[str, tuple[str, Parsed]]:
        """The member and the place along it, of each node that lies on one."""
        return {
            each: (node.on, at)
            for name, node in self.given.items()
            if node.on
            for each, at in zip(self.rows[name], node.at, strict=True)
        }

    def node(self, name: str) -> str:
        if len(row := self.rows[known(name, self.rows, "a node")]) > 1:
            raise InputError(f"{quoted(name)} is a row of nodes; name one, such as {quoted(row[0])}")
        return name

    def expanded(self, names: Iterable[str]) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(each for name in names for each in self.rows[known(name, self.rows, "a node")])
        )

    def ends(self, member: str) -> tuple[str, str]:
        return self.members[member].start or "", self.members[member].end or ""

    @cached_property
    def order(self) -> tuple[str, ...]:
        """Each node after those that place it."""
        nodes = self.expanded(self.given)
        needs = {name: self.ends(self.hosted[name][0]) if name in self.hosted else () for name in nodes}
        try:
            return tuple(TopologicalSorter(needs).static_order())
        except CycleError as error:
            raise InputError(f"these nodes place each other: {' → '.join(error.args[1][:8])}") from None

    @cached_property
    def nodes_of(self) -> dict[str, tuple[str, ...]]:
        return {
            name: self.expanded(member.through)
            or (*self.ends(name), *(node for node, (host, _) in self.hosted.items() if host == name))
            for name, member in self.members.items()
        }

    @cached_property
    def _meeting(self) -> dict[str, list[str]]:
        every = {node for nodes in self.nodes_of.values() for node in nodes}
        return {node: [name for name, nodes in self.nodes_of.items() if node in nodes] for node in every}

    def members_at(self, node: str) -> list[str]:
        return self._meeting.get(node, [])

    def bearings(self, member: str, besides: Iterable[str] = ()) -> tuple[str, ...]:
        """The nodes at which something holds a member, rather than rests on it."""
        is_rib, ignored = bool(self.members[member].every), {member, *besides}

        def holds(other: Member) -> bool:
            return bool(other.through) if is_rib else not (other.through or other.every)

        return tuple(
            node
            for node in self.nodes_of[member]
            if (node in self.supports and not is_rib)
            or any(holds(self.members[other]) for other in self.members_at(node) if other not in ignored)
        )

    def passes_over(self, member: str) -> bool:
        return self.members[member].passes_over

    def joints_of(self, member: str) -> tuple[str, ...]:
        own = self.members[member]
        if own.through or self.passes_over(member):
            return self.nodes_of[member] if own.through else self.bearings(member)
        return tuple(
            end for end in self.ends(member) if end in self.supports or len(self.members_at(end)) > 1
        )

    def place(self, name: str) -> Place:
        member, _, end = name.rpartition(".")
        if name in self.supports:
            return Place(support=name)
        if name in self.members:
            place = Place(member=name, nodes=self.joints_of(name))
        elif member in self.members and end in ("start", "end") and not self.members[member].through:
            node = self.ends(member)[end == "end"]
            place = Place(member=member, nodes=(node,) if node in self.joints_of(member) else ())
        else:
            known(name, (*self.rows, *self.members), "a node or a member")
            ending = [each for each in self.members if self.node(name) in self.ends(each)]
            if len(ending) != 1:
                options = [f"{each}.{'end' if self.ends(each)[1] == name else 'start'}" for each in ending]
                hint = " or ".join(map(quoted, options or self.members_at(name)))
                raise InputError(f"say whose joint at {quoted(name)} is meant: {hint}")
            place = Place(member=ending[0], nodes=(name,) if name in self.joints_of(ending[0]) else ())
        if not place.nodes:
            raise InputError(f"{quoted(name)} is joined to nothing")
        return place

    def unchecked(self, places: Iterable[Place]) -> list[str]:
        """The nodes with fewer checked joints than it takes to join all that meets there."""
        covered = {(node, place.member) for place in places for node in place.nodes or (place.support,)}
        short = []
        for node in self.order:
            needed = len(self.members_at(node)) - 1 + (node in self.supports)
            if sum(at == node for at, _ in covered) < needed:
                short.append(node.partition(".")[0])
        return list(dict.fromkeys(short))
