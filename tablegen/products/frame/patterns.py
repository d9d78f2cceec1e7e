"""A live load on some spans only (ASCE 7-16 4.3.3): alternate ones, or two neighbours and then those."""

from dataclasses import dataclass

import numpy as np

from tablegen.products.frame.tables import FrameTables

PATTERNED = ("L", "Lr")


@dataclass(frozen=True)
class Pattern:
    """Stretches lie between bearings, along z or else in the frame's plane. The first is a cantilever."""

    along_z: bool
    loaded: tuple[bool, ...]

    @property
    def label(self) -> str:
        numbers = " ".join(str(at) for at, loaded in enumerate(self.loaded, 1) if loaded)
        return f"on stretches {numbers} {'along z' if self.along_z else 'of the frame'}"

    def shares(self, bearings: np.ndarray, places: np.ndarray) -> np.ndarray:
        return np.array(self.loaded, float)[np.searchsorted(bearings, places).clip(max=len(self.loaded) - 1)]


def _stretches_in_plane(spec: FrameTables, member: str) -> int:
    """One, where there is nothing to pattern."""
    topology = spec.topology
    if spec.members[member].through:
        hosts = [topology.hosted[node][0] for node in topology.nodes_of[member] if node in topology.hosted]
        return max((_stretches_in_plane(spec, host) for host in hosts), default=1)
    held = topology.bearings(member)
    return 1 if set(held) <= set(topology.ends(member)) else len(held) + 1


def patterns_of(spec: FrameTables, case: str) -> list[Pattern]:
    if spec.type_of(case) not in PATTERNED:
        return []
    loads = [load for load in spec.load if load.case == case and load.on]
    repeat, found = spec.basis.repeat, list[Pattern]()
    through = any(spec.members[load.on or ""].through for load in loads)
    counts = {
        True: repeat.bays + 2 if repeat and through and (repeat.bays > 1 or repeat.overhang) else 1,
        False: max((_stretches_in_plane(spec, load.on or "") for load in loads), default=1),
    }
    for along_z, count in counts.items():
        for last in range(-1, count) if count > 1 else ():
            loaded = tuple((last - at if at <= last else at - last - 1) % 2 == 0 for at in range(count))
            found += [
                Pattern(along_z, each) for each in (loaded, tuple(not on for on in loaded))[: 1 + (last < 0)]
            ]
    return [pattern for pattern in dict.fromkeys(found) if not all(pattern.loaded)]
