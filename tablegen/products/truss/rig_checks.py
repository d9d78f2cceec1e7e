"""The checks of a truss in a rig, and the factor by which its payload could grow."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise, product

import numpy as np

from tablegen.analysis.continuous import SAME_PLACE, Beam, Loads, Peak, Response, balance, respond
from tablegen.calc import Calc, Value
from tablegen.calc.sheet import PASSING
from tablegen.parts.truss.capacity import Capacity
from tablegen.parts.truss.model import Truss
from tablegen.products.truss.combined import HOGS
from tablegen.products.truss.rig_model import Rig
from tablegen.products.truss.rig_sections import check_sections
from tablegen.products.truss.rig_views import load_view, rig_diagrams
from tablegen.products.truss.span import check_deflection
from tablegen.products.truss.strength import Basis, bases_for, check_moment, check_shear
from tablegen.units import DEFLECTION, DISTANCE, FORCE, LINE_WEIGHT, MOMENT, RATIO, WEIGHT, Measure
from tablegen.wording import quantity_text

STEADYING_DEAD_FACTOR = 0.9
"""On self-weight that keeps a rig from tipping, under partial factors: EN 1990 Table A1.2(A)."""
STEPS_PER_UNIT = 100
LARGEST_PAYLOAD_FACTOR = 100

State = tuple[bytes, ...]
"""Which supports hold, in each combination."""


def check_rig(calc: Calc, truss: Truss, capacities: tuple[Capacity, ...], rig: Rig, use: str) -> None:
    calc.heading("Rig")
    length = calc.given("L_t", rig.length, DISTANCE, "Length of the truss")
    weight = calc.given("w_D", truss.weight, LINE_WEIGHT, "Self-weight")
    dynamic = calc.given("k_dyn", rig.dynamic_factor, RATIO, "Dynamic factor, on self-weight and payload")
    payload = calc.given("W_L", _list_loads(calc, rig), WEIGHT, "Total payload")
    calc.step("W", dynamic * (weight * length + payload), WEIGHT, "Total on the supports")
    bases = bases_for(calc, truss, capacities, use)
    _Trial(calc, truss, rig, 1.0).check(bases)

    @cache
    def attempt(steps: int) -> State | None:
        sheet = Calc()
        state = _Trial(sheet, truss, rig, steps / STEPS_PER_UNIT).check(bases)
        return state if all(check.ratio[0] <= PASSING for check in sheet.checks) else None

    start = STEPS_PER_UNIT if attempt(STEPS_PER_UNIT) else 0
    top = LARGEST_PAYLOAD_FACTOR * STEPS_PER_UNIT if start else STEPS_PER_UNIT
    factor = (_last_passing(attempt, start, top) if attempt(start) else 0) / STEPS_PER_UNIT
    if start and not attempt(0):
        calc.warn("The rig fails without its payload, so the order of loading and unloading matters.")
    calc.heading("Payload factor")
    calc.given("λ", factor, RATIO, "Factor on the whole payload up to which every check passes")
    calc.publish("rig.payload", payload, WEIGHT, "Total payload")
    calc.publish("rig.payload_factor", factor, RATIO, "Payload factor", "down")


def _last_passing(attempt: Callable[[int], State | None], low: int, high: int) -> int:
    """The end of the unbroken run of passing steps from `low`, which passes.

    While the same supports hold, results are linear in the payload and ratios convex, so two passes in
    one state vouch for all between them. Across a change of state nothing is assumed.
    """
    if attempt(high) == attempt(low):
        return high
    if high - low == 1:
        return high if attempt(high) else low
    middle = (low + high) // 2
    reached = _last_passing(attempt, low, middle)
    return reached if reached < middle else _last_passing(attempt, middle, high)


def _list_loads(calc: Calc, rig: Rig) -> float:
    def place(position: float) -> str:
        return quantity_text(position, DISTANCE, calc.system)

    for number, point in enumerate(rig.point_load, 1):
        calc.given(f"P_{number}", point.load, WEIGHT, f"{point.name}, at {place(point.at)}")
    for number, line in enumerate(rig.distributed_load, 1):
        meaning = f"{line.name}, from {place(line.start)} to {place(line.end)}"
        calc.given(f"w_{number}", line.load, LINE_WEIGHT, meaning)
    spread = sum(line.load * (line.end - line.start) for line in rig.distributed_load)
    return float(spread + sum(point.load for point in rig.point_load))


@dataclass(frozen=True)
class _Trial:
    """Every check of the rig with its payload multiplied by `scale`."""

    calc: Calc
    truss: Truss
    rig: Rig
    scale: float

    def check(self, bases: list[Basis]) -> State:
        """Returns the state, which is empty if the rig tips over."""
        beams = [self._beam(basis.capacity) for basis in bases]
        if not self._stands(beams[0], self._loads(1, 1), "D + L"):
            self.calc.figure(lambda: load_view(self.rig, self.calc.system))
            return ()
        service = [self._respond(beam, self._loads(1, 1)) for beam in beams]
        softest = min(service, key=lambda response: response.beam.stiffness)
        self._check_supports(softest)
        if self.calc.drawing:
            self.calc.heading("Diagrams under D + L, with the dynamic factor")
            self.calc.entries += rig_diagrams(self.rig, softest, self.calc.system)
        factored = []
        for basis, response in zip(bases, service, strict=True):
            factored += self._check_strength(basis, response)
            self._check_deflection(basis, response)
        self._publish(softest)
        rated = self.truss.rated
        if rated and rated.hogging_moment is None and any(case.peak_moment(-1).value for case in factored):
            self.calc.warn(HOGS)
        return tuple(response.holding.tobytes() for response in (*service, *factored))

    def _beam(self, capacity: Capacity) -> Beam:
        rig = self.rig
        return Beam(
            rig.length,
            np.array([min(support.at, rig.length) for support in rig.support]),
            np.array([support.can_push for support in rig.support]),
            float(capacity.modulus) * float(capacity.inertia),
            np.inf if capacity.shear_stiffness is None else float(capacity.shear_stiffness),
        )

    def _loads(self, dead: float, payload: float) -> Loads:
        return self.rig.loads(dead * self.truss.weight, payload * self.scale)

    def _place(self, position: float) -> str:
        return quantity_text(round(position, 6), DISTANCE, self.calc.system)

    def _stands(self, beam: Beam, loads: Loads, combination: str) -> bool:
        if balance(beam, loads) is not None:
            return True
        center = loads.resultant(beam.length)[1]
        pivot = min(self.rig.support, key=lambda support: abs(support.at - center))
        reason = (
            f"the rig tips over about {pivot.name}: under {combination} its center of gravity, "
            f"at {self._place(center)}, is not between the supports"
        )
        self.calc.require("rig.stability", False, reason)
        return False

    @staticmethod
    def _respond(beam: Beam, loads: Loads) -> Response:
        response = respond(beam, loads)
        assert response is not None, "only loads that the rig stands under are analyzed"
        return response

    def _check_supports(self, response: Response) -> None:
        calc = self.calc
        calc.heading("Reactions under D + L, with the dynamic factor")
        rows = list(zip(self.rig.support, response.reactions, response.holding, strict=True))
        for number, (support, reaction, holds) in enumerate(rows, 1):
            meaning = f"{support.name}, at {self._place(support.at)}{'' if holds else ' (slack)'}"
            calc.given(f"R_{number}", reaction, WEIGHT, meaning, "Beam analysis")
            calc.publish(f"support.{support.name}.reaction", reaction, WEIGHT, f"Reaction at {support.name}")
            if not holds:
                calc.warn(
                    f"{support.name} goes slack: the truss lifts there, and the others carry its share."
                )
            elif reaction < -1e-6 * response.reactions.sum():
                force = quantity_text(-reaction, WEIGHT, calc.system)
                calc.warn(f"{support.name} must hold the truss down with {force}.")
        for support, reaction, _ in rows:
            if support.capacity is not None:
                clause = f"Rating of {support.name}"
                calc.check("support.capacity", abs(reaction), support.capacity, WEIGHT, clause, "D + L")

    def _check_strength(self, basis: Basis, service: Response) -> list[Response]:
        """Self-weight and payload can each relieve the other, so each is taken factored and unfactored."""
        calc, capacity, beam = self.calc, basis.capacity, service.beam
        calc.heading(basis.titled("Strength checks"))
        dead, live = float(capacity.dead_factor), float(capacity.payload_factor)
        raised = live if basis.divisor is None else live / float(basis.divisor)
        if (dead, live) != (1, 1):
            combination = basis.combination(STEADYING_DEAD_FACTOR, live)
            self._stands(beam, self._loads(STEADYING_DEAD_FACTOR, raised), combination)
        cases, on_payload = {}, {}
        for by_dead, factored in product(dict.fromkeys((dead, 1.0)), (True, False)[: 1 + (raised != 1)]):
            combination = basis.combination(by_dead, live if factored else 1, divided=factored)
            loads = self._loads(by_dead, raised if factored else 1)
            if self._stands(beam, loads, combination):
                cases[combination] = self._respond(beam, loads)
                on_payload[combination] = (raised if factored else 1) * self.scale * self.rig.dynamic_factor
        for at, support in enumerate(self.rig.support):
            slack = [name for name, response in cases.items() if not response.holding[at]]
            if slack and service.holding[at]:
                calc.warn(f"{support.name} is close to slack: it lets go under {slack[0]}.")

        def worst(
            find: Callable[[Response], Peak], symbol: str, measure: Measure, what: str
        ) -> tuple[Value, str]:
            peaks = {name: find(response) for name, response in cases.items()}
            name = max(peaks, key=lambda name: peaks[name].value)
            meaning = f"Largest {what}, at {self._place(peaks[name].at)}"
            return calc.given(symbol, peaks[name].value, measure, meaning, name), name

        if any(response.peak_moment(1).value for response in cases.values()):
            check_moment(calc, basis, *worst(lambda case: case.peak_moment(1), "M", MOMENT, "sagging moment"))
        if any(response.peak_moment(-1).value for response in cases.values()):
            moment, name = worst(lambda case: case.peak_moment(-1), "M_h", MOMENT, "hogging moment")
            check_moment(calc, basis, moment, f"{name}, hogging", hogging=True)
        check_shear(calc, basis, *worst(Response.peak_shear, "V", FORCE, "shear"))
        if cases:
            check_sections(calc, self.truss, basis, self.rig, cases, on_payload)
        return list(cases.values())

    def _check_deflection(self, basis: Basis, response: Response) -> None:
        """A cantilever that rises is only following its back span, so its drop alone is limited."""
        calc = self.calc
        calc.heading(basis.titled("Deflection"))
        edges = [0.0, *np.sort(response.beam.supports[response.holding]), self.rig.length]
        for number, (start, end) in enumerate(pairwise(edges)):
            if end - start <= SAME_PLACE:
                continue
            overhangs = number in (0, len(edges) - 2)
            peaks = [response.peak_deflection(sign, start, end) for sign in ((1,) if overhangs else (1, -1))]
            peak = max(peaks, key=lambda peak: peak.value)
            if overhangs and peak.value <= SAME_PLACE:
                continue
            part = f"{'cantilever' if overhangs else 'span'} from {self._place(start)} to {self._place(end)}"
            length = calc.given("L", end - start, DISTANCE, f"The {part}")
            meaning = f"Its largest deflection, at {self._place(peak.at)}"
            deflection = calc.given("Δ", peak.value, DEFLECTION, meaning, "Beam analysis")
            check_deflection(calc, self.truss, deflection, length, overhangs, basis.titled(f"D + L, {part}"))

    def _publish(self, response: Response) -> None:
        calc = self.calc
        drop, rise = (round(response.peak_deflection(sign, 0, self.rig.length).value, 10) for sign in (1, -1))
        calc.publish("truss.deflection", drop, DEFLECTION, "Largest drop")
        calc.publish("truss.rise", rise, DEFLECTION, "Largest rise")
        calc.publish("truss.sagging_moment", response.peak_moment(1).value, MOMENT, "Sagging moment")
        calc.publish("truss.hogging_moment", response.peak_moment(-1).value, MOMENT, "Hogging moment")
        calc.publish("truss.shear", response.peak_shear().value, FORCE, "Shear")
