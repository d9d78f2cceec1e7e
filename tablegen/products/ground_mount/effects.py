"""What the checks read from a solved row, besides its members' forces. It may be a stack of rows."""

import numpy as np

from tablegen.analysis.frame import Effects, Response
from tablegen.analysis.frame.model import vectors
from tablegen.analysis.frame.response import AXIAL, MOMENT_STRONG, MOMENT_WEAK
from tablegen.parts.foundations import ALONG
from tablegen.parts.framing.analysis import Select
from tablegen.parts.framing.supports import on_foundation
from tablegen.products.ground_mount.layout import Layout
from tablegen.products.ground_mount.loads import LoadedRow

PURLIN_INTERVALS = 10


def purlin_sag(overhangs: bool) -> Select[LoadedRow]:
    """Of the bays, or of the overhangs from the line through the bay next to each."""

    def select(loaded: LoadedRow, response: Response) -> Effects:
        ends, has_overhang = loaded.frame.ends, len(loaded.row.purlins[0]) > len(loaded.row.bents)
        if overhangs:
            pairs = [(p[tip], p[bay]) for p in loaded.row.purlins for tip, bay in ((0, 1), (-1, -2))]
        else:
            pairs = [(bay, bay) for p in loaded.row.purlins for bay in (p[1:-1] if has_overhang else p)]
        return response.sag([member for member, _ in pairs], [tuple(ends[bay]) for _, bay in pairs], 8)

    return select


def girder_sag(layout: Layout, start: int, stop: int, held: tuple[float, float]) -> Select[LoadedRow]:
    """Between two of the girder's joints, from the line through the bearings at `held`."""
    first, second = map(layout.joint_at, held)

    def select(loaded: LoadedRow, response: Response) -> Effects:
        bents = loaded.row.bents
        members = [member for bent in bents for member in bent.girder[start:stop]]
        chords = [(bent.joints[first], bent.joints[second]) for bent in bents for _ in range(start, stop)]
        return response.sag(members, chords, 3)

    return select


def _numbered(values: list[np.ndarray], name: str) -> Effects:
    return Effects(
        np.stack(values, axis=-3), tuple(f"{name} {number}" for number in range(1, len(values) + 1))
    )


def post_head(pulling: bool) -> Select[LoadedRow]:
    """What the girder does to the post's head: pulling on it, or shearing it along the girder and the row.

    A rating does not say which way it was pulled, so both square to the girder and upright are tried.
    """

    def select(loaded: LoadedRow, response: Response) -> Effects:
        x, y, _ = loaded.row.normal
        directions = vectors(
            [(x, y, 0), (0, 1, 0)] if pulling else [(y, -x, 0), (0, 0, 1)], loaded.frame.stack
        )
        heads = [bent.post_head for bent in loaded.row.bents]
        forces = [
            directions @ loaded.frame.axes[..., head, :, :].mT @ response.end_forces[..., head, 6:9, :]
            for head in heads
        ]
        if not pulling:
            return _numbered(forces, "post")
        places = (f"post {number}" for number in range(1, len(heads) + 1) for _ in range(2))
        return Effects(np.concatenate(forces, axis=-2)[..., None, :], tuple(places))

    return select


def post_head_moments(loaded: LoadedRow, response: Response) -> Effects:
    """The two that its pin does not release."""
    return _numbered([response.end_forces[..., bent.post_head, 9:11, :] for bent in loaded.row.bents], "post")


def on_purlin_clamps(*components: int) -> Select[LoadedRow]:
    """What each purlin does to each girder, in the purlin's axes: three forces, then three moments.

    The second is the uplift. A clamp holds less area than its purlin spans, so its own wind may be higher.
    """

    def select(loaded: LoadedRow, response: Response) -> Effects:
        row, wanted = loaded.row, np.array(components)
        purlins, bents = np.array(row.purlins), len(row.bents)
        starts, ends = (response.end_forces[..., purlins[..., None], wanted + end, :] for end in (0, 6))
        found = np.zeros((*starts.shape[:-3], purlins.shape[1] + 1, *starts.shape[-2:]))
        found[..., :-1, :, :] -= starts
        found[..., 1:, :, :] -= ends
        found = found if found.shape[-3] == bents else found[..., 1:-1, :, :]
        for case, wind in loaded.components.items():
            own = np.array([wind.end_clamp, *[wind.clamp] * (bents - 2), wind.end_clamp])
            found[..., loaded.loading.cases[case]] *= np.maximum(own / wind.bay, 1).T[..., None, :, None]
        places = (f"purlin {p + 1} on girder {b + 1}" for p in range(len(purlins)) for b in range(bents))
        return Effects(found.reshape(*row.frame.stack, -1, *found.shape[-2:]), tuple(places))

    return select


def at_strut_ends(part: str) -> Select[LoadedRow]:
    """The two moments that a strut's bolts do not release."""

    def select(loaded: LoadedRow, response: Response) -> Effects:
        # Each strut is two pieces, from its foot up.
        members = loaded.frame.groups[part]
        ends, names = (
            response.end_forces.take(members, axis=-3),
            [loaded.frame.members[m].name for m in members[0::2]],
        )
        places = tuple(f"the {end} of {name}" for end in ("foot", "top") for name in names)
        return Effects(np.concatenate([ends[..., 0::2, 3:5, :], ends[..., 1::2, 9:11, :]], axis=-3), places)

    return select


def beside_other_diagonal(layout: Layout) -> Select[LoadedRow]:
    """Axial force and moments in the rear struts at the brace, when the diagonal not modelled acts.

    Passing the force from one diagonal to the other adds its upright part to both struts.
    """

    def select(loaded: LoadedRow, response: Response) -> Effects:
        frame = loaded.frame
        braces, struts = frame.groups["brace"], frame.groups["rear_strut"]
        members = [
            struts[2 * bent + piece] for pair in layout.braced_bents for bent in pair for piece in (0, 1)
        ]
        forces = response.forces(members, 1, (AXIAL, MOMENT_STRONG, MOMENT_WEAK))
        upright = np.abs(np.vecdot(frame.axes[..., braces[0], 0, :], frame.axes[..., members[0], 0, :]))
        added = upright[..., None, None] * response.end_forces[..., 6, :].take(braces, axis=-2)
        values = forces.values.copy()
        values[..., 0, :] += np.repeat(added, len(forces.places) // len(braces), axis=-2)
        return Effects(values, forces.places)

    return select


def drift(layout: Layout) -> Select[LoadedRow]:
    """The horizontal movement of each bent's share of the array: the mean of its purlins'."""

    def select(loaded: LoadedRow, response: Response) -> Effects:
        joints = [layout.joint_at(position) for position in layout.purlins]
        nodes = [[bent.joints[joint] for joint in joints] for bent in loaded.row.bents]
        moved = response.movements[..., ::2, :].take(nodes, axis=-3).mean(axis=-3)
        return _numbered(list(np.moveaxis(moved, -3, 0)), "bent")

    return select


def on_feet(layout: Layout, *feet: int) -> Select[LoadedRow]:
    """The foundation loads of some of each bent's feet together, about the point midway between them.

    The braced bents come twice: with the diagonal that is not modelled, the other foot takes the thrust.
    """

    def select(loaded: LoadedRow, response: Response) -> Effects:
        frame, bents = loaded.frame, loaded.row.bents
        found = _numbered([on_foundation(response, [bent.feet[f] for f in feet]) for bent in bents], "bent")
        if not (layout.brace and 1 in feet):
            return found
        braces, braced = frame.groups["brace"], [bent for pair in layout.braced_bents for bent in pair]
        thrust = (-frame.axes[..., 0, 2, None] * response.end_forces[..., 6, :]).take(braces, axis=-2)
        other = found.values.take(braced, axis=-3)
        other[..., 0::2, ALONG, :] += thrust
        other[..., 1::2, ALONG, :] -= thrust
        places = found.places + tuple(found.places[bent] for bent in braced)
        return Effects(np.concatenate([found.values, other], axis=-3), places)

    return select


def on_end_girders(loaded: LoadedRow, response: Response) -> Effects:
    """The uplift of each purlin on the row's first and last girder."""
    every, bents = on_purlin_clamps(1)(loaded, response), len(loaded.row.bents)
    ends = [at for at in range(len(every.places)) if at % bents in (0, bents - 1)]
    return Effects(every.values.take(ends, axis=-3), tuple(every.places[at] for at in ends))
