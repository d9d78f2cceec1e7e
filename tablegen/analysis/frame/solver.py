"""Solves a frame's unit cases, and the first P-Δ correction for each pair of them.

Axial forces, and so the geometric stiffness, are linear in the loads. The correction to a combination
Σ aᵢ·(case i) is therefore Σ aᵢ·aⱼ·(what the axial forces of case i do to the shape of case j): one more
linear solve per pair, which superposes like the cases themselves. The corrections after it shrink by the
ratio of the load to the buckling load, which `Response.instability` bounds.

Members are Euler-Bernoulli beams. A released end has a rotation of its own. A stack of frames is solved at
once: `...` in an index stands for its axis.
"""

from typing import NamedTuple

import numpy as np

from tablegen.analysis.frame.effects import pairwise
from tablegen.analysis.frame.model import Frame, Loading
from tablegen.analysis.frame.response import Response

SOFTEST = 1e-11
"""A freedom with less than this share of its members' stiffness is taken to have none."""
ITERATIONS = 12

_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]], dtype=float)
_SLOPES = np.array([[-1, 0, 1, 0], [2, 1, -2, 1], [0, 1, 0, -1]]) / np.sqrt([[1], [20], [12]])
"""A member's lean, and its bowing in an S and in a C. `_SLOPES.T @ _SLOPES` is the geometric stiffness."""
_SPRING = np.array([[1.0, -1.0], [-1.0, 1.0]])
# The freedoms of strong and of weak bending, and the sign of the rotation that makes a positive slope.
_PLANES = ((np.array([1, 5, 7, 11]), 1.0), (np.array([2, 4, 8, 10]), -1.0))


class MechanismError(ArithmeticError):
    """The frame can move without straining a member. The message is a check's reason."""


_MOTIONS = (*(f"move along {axis}" for axis in "xyz"), *(f"turn about {axis}" for axis in "xyz"))


def _member_matrices(frame: Frame) -> tuple[np.ndarray, np.ndarray]:
    """In local axes: the elastic stiffness, and the six slopes through which an axial force does work."""
    length = frame.lengths[..., None, None]
    axial, torsional, *flexural = frame.rigidities[:, :, None, None]
    elastic, slopes = np.zeros((*frame.lengths.shape, 12, 12)), np.zeros((*frame.lengths.shape, 2, 3, 12))
    elastic[..., 0::6, 0::6] = axial / length * _SPRING
    elastic[..., 3::6, 3::6] = torsional / length * _SPRING
    for plane, ((freedoms, sign), rigidity) in enumerate(zip(_PLANES, flexural, strict=True)):
        scale = np.ones((*frame.lengths.shape, 1, 4))
        scale[..., 1::2] = sign * length
        elastic[..., freedoms[:, None], freedoms] = rigidity / length**3 * _BENDING * (scale.mT * scale)
        slopes[..., plane, :, :][..., freedoms] = _SLOPES * scale / np.sqrt(length)
    slopes[..., [member.bar for member in frame.members], :, 1:, :] = 0.0
    return elastic, slopes.reshape(*frame.lengths.shape, 6, 12)


def _equivalent_loads(frame: Frame, local: np.ndarray) -> np.ndarray:
    """End loads that do the work of linearly varying member loads."""
    shares = np.zeros((*frame.lengths.shape, 12, 2, 3))
    length = frame.lengths[..., None, None]
    shares[..., 0::6, :, 0] = length * np.array([[2, 1], [1, 2]]) / 6
    for axis, (freedoms, sign) in enumerate(_PLANES, 1):
        shares[..., axis][..., freedoms[0::2], :] = length * np.array([[7, 3], [3, 7]]) / 20
        shares[..., axis][..., freedoms[1::2], :] = sign * length**2 * np.array([[3, 2], [-2, -3]]) / 60
    return shares.reshape(*frame.lengths.shape, 12, 6) @ local.reshape(*frame.lengths.shape, 6, -1)


class _Freedoms:
    """Ties each member's twelve local freedoms to the frame's: those of the nodes, then of released ends.

    A member reads a few freedoms, `slots`, and turns them into its own with its matrix in `turn`.
    """

    def __init__(self, frame: Frame) -> None:
        count, nodal = len(frame.members), 6 * len(frame.nodes)
        released = [
            [6 * end + 3 + "xyz".index(axis) for end, axes in enumerate(member.releases) for axis in axes]
            for member in frame.members
        ]
        self.stack = frame.stack
        self.turn = np.zeros((*frame.stack, count, 12, 12))
        for block in range(0, 12, 3):
            self.turn[..., block : block + 3, block : block + 3] = frame.axes
        self.turn = np.concatenate([self.turn, np.zeros_like(self.turn[..., : max(map(len, released))])], -1)
        self.slots = np.zeros((count, self.turn.shape[-1]), dtype=np.intp)
        self.of_nodes = np.arange(nodal).reshape(-1, 6)
        for node, (host, shared) in frame.seats.items():
            self.of_nodes[node, shared] = self.of_nodes[host, shared]
        self.slots[:, :12] = self.of_nodes[frame.ends].reshape(count, 12)
        self.size = nodal
        for member, freedoms in enumerate(released):
            for slot, freedom in enumerate(freedoms, 12):
                self.turn[..., member, freedom, :] = 0.0
                self.turn[..., member, freedom, slot] = 1.0
                self.slots[member, slot] = self.size
                self.size += 1
        self.held = np.zeros(self.size, dtype=bool)
        self.held[:nodal] = self.of_nodes.ravel() != np.arange(nodal)  # given up for a host's
        for node, holds in frame.supports.items():
            self.held[self.of_nodes[node]] |= holds
        self.springs = np.zeros(self.size)
        for node, stiffnesses in frame.springs.items():
            self.springs[self.of_nodes[node]] += stiffnesses
        self.supported = self.held | (self.springs > 0)
        self.free = np.flatnonzero(~self.held)
        number = np.full(self.size, len(self.free))
        number[self.free] = np.arange(len(self.free))
        self.unknowns = number[self.slots]
        """Each slot's place among the free freedoms. Those that are held share one more, after them."""

    def at_slots(self, by_unknown: np.ndarray) -> np.ndarray:
        return by_unknown.take(self.unknowns, axis=-2)

    def _added(self, places: np.ndarray, entries: np.ndarray, columns: int) -> np.ndarray:
        count = (len(self.free) + 1) * columns
        starts = count * np.arange(np.prod(self.stack, dtype=int))
        sums = np.bincount((starts[:, None] + places.ravel()).ravel(), entries.ravel(), count * len(starts))
        return sums.astype(float, copy=False).reshape(*self.stack, -1, columns)

    def summed(self, on_members: np.ndarray) -> np.ndarray:
        """Members' local end loads, added up on each unknown."""
        columns = on_members.shape[-1]
        return self._added(
            self.unknowns[..., None] * columns + np.arange(columns), self.turn.mT @ on_members, columns
        )

    def on_supports(self, forces: np.ndarray) -> np.ndarray:
        """Members' local end forces, added up on each supported freedom."""
        member, slot = np.nonzero(self.supported[self.slots[:, :12]])
        freedoms, which = np.unique(self.slots[member, slot], return_inverse=True)
        members, at = np.unique(member, return_inverse=True)
        turned = self.turn.take(members, axis=-3).mT @ forces.take(members, axis=-3)
        sums = np.zeros((*self.stack, self.of_nodes.size, forces.shape[-1]))
        sums[..., freedoms, :] = (which == np.arange(len(freedoms))[:, None]) @ turned[..., at, slot, :]
        return sums

    def stiffness(self, elastic: np.ndarray) -> np.ndarray:
        """Among the free freedoms."""
        size = len(self.free)
        places = self.unknowns[:, :, None] * (size + 1) + self.unknowns[:, None, :]
        stiffness = self._added(places, self.turn.mT @ elastic @ self.turn, size + 1)[..., :size, :size]
        stiffness[..., np.arange(size), np.arange(size)] += self.springs[self.free]
        return stiffness


def _fill_root(stiffness: np.ndarray, root: np.ndarray) -> None:
    """The inverse of the Cholesky factor, by halves: products are several times quicker than inverses."""
    if stiffness.shape[-1] <= 20:
        root[:] = np.linalg.inv(np.linalg.cholesky(stiffness))
        return
    first, second = slice(stiffness.shape[-1] // 2), slice(stiffness.shape[-1] // 2, None)
    _fill_root(stiffness[..., first, first], root[..., first, first])
    factor = stiffness[..., second, first] @ root[..., first, first].mT
    _fill_root(stiffness[..., second, second] - factor @ factor.mT, root[..., second, second])
    np.matmul(root[..., second, second], -factor @ root[..., first, first], out=root[..., second, first])


def _flexibility(stiffness: np.ndarray) -> np.ndarray:
    """With a last row and column of zeros, for the freedoms that are held."""
    size, diagonal = stiffness.shape[-1], np.diagonal(stiffness, axis1=-2, axis2=-1)
    if not (np.isfinite(diagonal) & (diagonal > 0)).all():
        raise MechanismError
    root = np.zeros((*stiffness.shape[:-1], size + 1))
    try:
        _fill_root(stiffness, root[..., :size])
    except np.linalg.LinAlgError:
        raise MechanismError from None
    flexibility = root.mT @ root
    if not (np.diagonal(flexibility, axis1=-2, axis2=-1)[..., :size] * diagonal < 1 / SOFTEST).all():
        raise MechanismError
    return flexibility


def _mechanism(frame: Frame, freedoms: _Freedoms, stiffness: np.ndarray) -> MechanismError:
    """Names the labelled node that moves most in the softest modes or, if none moves, that turns most."""
    if not (frame.labels and np.isfinite(stiffness).all()):
        return MechanismError("the frame is a mechanism")
    stiffness = stiffness[0] if frame.stack else stiffness
    scale = 1 / np.sqrt(np.maximum(stiffness.diagonal(), 1e-12 * stiffness.max()))
    softness, modes = np.linalg.eigh(stiffness * scale * scale[:, None])
    moved = np.zeros(freedoms.size)
    moved[freedoms.free] = scale * np.linalg.norm(modes[:, softness <= max(softness[0], SOFTEST)], axis=1)
    moved = moved[freedoms.of_nodes[list(frame.labels)]]
    moved[:, 3:] *= 1e-4 * frame.lengths.max()
    node, motion = divmod(int(np.argmax(moved >= 0.999 * moved.max())), 6)
    label = list(frame.labels.values())[node]
    return MechanismError(f"the frame is a mechanism: {label} is free to {_MOTIONS[motion]}")


def _instability(start: np.ndarray, leaning: np.ndarray, axial: np.ndarray) -> np.ndarray:
    """For each case, its load over its buckling load, by power iteration. Tension is given no credit.

    `leaning` gives the members' slopes that a push on each slope causes. `start` is a first guess at them.
    """
    compression, slopes = np.repeat(np.maximum(-axial.mT, 0.0), 6, axis=-1), start
    for step in range(1, ITERATIONS + 1):
        pushes = compression * slopes
        slopes = pushes @ leaning
        if (ITERATIONS - step) % 4 == 1 or step == ITERATIONS:
            growth = np.sqrt(np.maximum(np.vecdot(pushes, slopes), 0.0))
            slopes /= np.maximum(growth, 1e-150)[..., None]
    # The last shape had unit energy, so this is the growth of its energy norm in one step.
    return growth


class Solution(NamedTuple):
    """The costly part of a response, which is also small: (unknowns, terms), and one figure for each case."""

    movements: np.ndarray
    instability: np.ndarray


class Equations:
    """Of a loaded frame. `pairs` lists the cases (i, j), i ≤ j, that act together."""

    def __init__(self, frame: Frame, loading: Loading, pairs: np.ndarray) -> None:
        self.frame, self.pairs, self.cases = frame, pairs, len(loading.cases)
        self.elastic, self.slopes = _member_matrices(frame)
        self.freedoms = _Freedoms(frame)
        self.distributed = frame.axes[..., None, :, :] @ loading.distributed
        self.equivalent = _equivalent_loads(frame, self.distributed)
        self.applied = loading.nodal.reshape(*frame.stack, -1, self.cases)
        if frame.seats:
            by_freedom, self.applied = np.moveaxis(self.applied, -2, 0), np.zeros_like(self.applied)
            np.add.at(np.moveaxis(self.applied, -2, 0), self.freedoms.of_nodes.ravel(), by_freedom)
        self._leaning: tuple[np.ndarray, np.ndarray] | None = None

    def _first_order(self, movements: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each member's axial force in each case, and how each pair of cases pushes on its slopes."""
        if self._leaning is None:
            first = self.freedoms.turn @ self.freedoms.at_slots(movements[..., : self.cases])
            ends = self.elastic[..., 0::6, :] @ first - self.equivalent[..., 0::6, :]
            axial = (ends[..., 1, :] - ends[..., 0, :]) / 2
            axial[..., [member.tie for member in self.frame.members], :] = 0.0
            self._leaning = axial, pairwise(axial, self.slopes @ first, self.pairs)
        return self._leaning

    def solution(self) -> Solution:
        """Raises `MechanismError`. In a stack any frame can, and the message is of the first."""
        frame, freedoms, size = self.frame, self.freedoms, len(self.freedoms.free)
        stiffness = freedoms.stiffness(self.elastic)
        try:
            flexibility = _flexibility(stiffness)
        except MechanismError:
            raise _mechanism(frame, freedoms, stiffness) from None
        loads, at_nodes = (
            freedoms.summed(self.equivalent),
            freedoms.free[freedoms.free < freedoms.of_nodes.size],
        )
        loads[..., : len(at_nodes), :] += self.applied[..., at_nodes, :]
        first = flexibility @ loads
        axial, pushes = self._first_order(first)

        by_slope, of_slots = (*frame.stack, 6 * len(frame.members), -1), self.slopes @ freedoms.turn
        # By reciprocity, the slopes under a unit load on a freedom are its movement under a push on each.
        moved = np.ascontiguousarray((of_slots @ freedoms.at_slots(flexibility)).reshape(by_slope).mT)
        second = moved @ pushes.reshape(by_slope)
        # Any start with a share of every mode will do, and a fixed one keeps results repeatable.
        shake = np.sin(np.arange(1.0, size + 1) ** 2) / np.sqrt(
            np.diagonal(flexibility, 0, -2, -1)[..., :size]
        )
        leaning = (of_slots @ freedoms.at_slots(moved)).reshape(by_slope)
        instability = _instability(shake[..., None, :] @ moved[..., :size, :], leaning, axial)
        return Solution(np.concatenate([first, -second], axis=-1), instability)

    def response(self, solution: Solution) -> Response:
        frame, freedoms, cases = self.frame, self.freedoms, self.cases
        axial, pushes = self._first_order(solution.movements)
        displacements = freedoms.turn @ freedoms.at_slots(solution.movements)
        forces = self.elastic @ displacements
        forces[..., :cases] -= self.equivalent
        forces[..., cases:] += self.slopes.mT @ pushes
        reactions = freedoms.on_supports(forces)
        reactions[..., :cases] -= self.applied * freedoms.supported[: freedoms.of_nodes.size, None]
        reactions = reactions.reshape(*frame.stack, len(frame.nodes), 6, -1)
        return Response(
            frame, self.pairs, axial, self.distributed, displacements, forces, reactions, solution.instability
        )


def solve(frame: Frame, loading: Loading, pairs: np.ndarray) -> Response:
    """Raises `MechanismError`."""
    equations = Equations(frame, loading, pairs)
    return equations.response(equations.solution())
