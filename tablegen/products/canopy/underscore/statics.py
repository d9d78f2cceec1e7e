"""The load path: panel, stiffeners, outriggers, fascias, screws into the canopy. Down is positive."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tablegen.calc import Calc, Value
from tablegen.products.canopy.panel import CONTINUITY
from tablegen.products.canopy.underscore.layout import Layout
from tablegen.units import DEFLECTION, LINE_LOAD, PRESSURE, SMALL_FORCE, SMALL_MOMENT, Measure

STRIP_MOMENT = Measure("a moment", "lb·in", "N·m", 2, 3)


@dataclass(frozen=True)
class Structure:
    """What the statics needs besides the layout. Weights are per area, per length or whole, as fits."""

    modulus: Value
    loaded_width: Value
    strip: Value
    strip_inertia: Value
    stiffener_inertia: Value
    frame_inertia: Value
    frame_height: Value
    panel_weight: Value
    stiffener_weight: Value
    frame_weight: Value
    light_weight: Value
    weight: Value
    light_position: Value
    overhang: Value
    hanger_spacing: Value
    exposed_ends: Value
    exposed_front: Value


@dataclass(frozen=True)
class Statics:
    """The effects of one combination, or of all at once. Each is printed when it is first used."""

    calc: Calc
    layout: Layout
    parts: Structure
    dead: Value
    """The factor on weights, with vertical earthquake."""
    pressure: Value
    ledge: Value
    """The pressure on top of what the canopy does not cover."""
    lateral_wind: Value
    seismic: Value
    """Horizontal, per weight."""

    @cached_property
    def panel_load(self) -> Value:
        load = self.pressure + self.dead * self.parts.panel_weight
        return self.calc.step("p_n", load, PRESSURE, "Net pressure on the panel")

    @cached_property
    def panel_moment(self) -> Value:
        moment = self.panel_load * self.parts.strip * self.layout.panel_span**2 / 8
        return self.calc.step("M_p", moment, STRIP_MOMENT, "Moment in the strip")

    @cached_property
    def panel_deflection(self) -> Value:
        parts = self.parts
        load = 5 * self.panel_load * parts.strip * self.layout.panel_span**4
        return self._deflection("Δ_p", load / (384 * parts.modulus * parts.strip_inertia))

    @cached_property
    def stiffener_load(self) -> Value:
        load = self.panel_load * self.parts.loaded_width + self.dead * self.parts.stiffener_weight
        return self.calc.step("w_s", load, LINE_LOAD, "Load on a stiffener")

    @cached_property
    def light(self) -> Value:
        return self.calc.step("P_l", self.dead * self.parts.light_weight, SMALL_FORCE, "Each of two lights")

    @cached_property
    def stiffener_moment(self) -> Value:
        uniform = self.stiffener_load * self.layout.stiffener_span**2 / 8
        moment = uniform + self.light * self.parts.light_position
        return self.calc.step("M_s", moment, SMALL_MOMENT, "Moment at midspan")

    @cached_property
    def stiffener_deflection(self) -> Value:
        span, at = self.layout.stiffener_span, self.parts.light_position
        loads = 5 * self.stiffener_load * span**4 / 384 + self.light * at * (3 * span**2 - 4 * at**2) / 24
        return self._deflection("Δ_s", loads / (self.parts.modulus * self.parts.stiffener_inertia))

    @cached_property
    def stiffener_reaction(self) -> Value:
        force = self.stiffener_load * self.layout.stiffener_span / 2 + self.light
        return self.calc.step("R_s", force, SMALL_FORCE, "Reaction of a stiffener")

    @cached_property
    def channel_load(self) -> Value:
        load = self.pressure * self.layout.frame_width + self.dead * self.parts.frame_weight
        return self.calc.step("w_c", load, LINE_LOAD, "Load on a channel itself")

    @cached_property
    def outrigger_load(self) -> Value:
        load = self.channel_load + self.ledge * self.parts.exposed_ends
        return self.calc.step("w_o", load, LINE_LOAD, "Uniform load on an outrigger")

    @cached_property
    def outrigger_moment(self) -> Value:
        uniform = self.outrigger_load * self.layout.panel_width**2 / 8
        moment = uniform + self.stiffener_reaction * self.layout.levers
        return self.calc.step("M_o", moment, SMALL_MOMENT, "Moment at midspan")

    @cached_property
    def outrigger_deflection(self) -> Value:
        span, levers = self.layout.panel_width, self.layout.levers
        # For equally spaced loads Σx³ = s(Σx)².
        points = self.stiffener_reaction * levers * (3 * span**2 - 4 * self.layout.spacing * levers) / 24
        loads = 5 * self.outrigger_load * span**4 / 384 + points
        return self._deflection("Δ_o", loads / (self.parts.modulus * self.parts.frame_inertia))

    @cached_property
    def outrigger_reaction(self) -> Value:
        layout = self.layout
        force = (layout.stiffeners * self.stiffener_reaction + self.outrigger_load * layout.panel_width) / 2
        return self.calc.step("R_o", force, SMALL_FORCE, "Reaction of an outrigger")

    @cached_property
    def tip_load(self) -> Value:
        force = self.outrigger_reaction + self.ledge * self.parts.exposed_ends * self.layout.frame_width
        return self.calc.step("R_t", force, SMALL_FORCE, "Load on a fascia's tip, with its exposed corner")

    @cached_property
    def rear_load(self) -> Value:
        load = self.channel_load + self.panel_load * self.layout.spacing / 2
        return self.calc.step("w_r", load, LINE_LOAD, "Load on the rear fascia")

    @cached_property
    def front_load(self) -> Value:
        load = self.rear_load + self.ledge * self.parts.exposed_front
        return self.calc.step("w_f", load, LINE_LOAD, "Load on the front fascia")

    @cached_property
    def hanger_shear(self) -> Value:
        face = self.parts.frame_height * np.maximum(self.layout.length, self.layout.projection)
        force = (self.seismic * self.parts.weight + self.lateral_wind * face) / 4
        return self.calc.step("V_h", force, SMALL_FORCE, "Horizontal force at each corner")

    def _fascia_loads(self, front: bool) -> tuple[Value, Value]:
        """As magnitudes, so that one never relieves the other."""
        return np.abs(self.tip_load), np.abs(self.front_load if front else self.rear_load)

    def fascia_moment(self, front: bool) -> Value:
        (tip, line), overhang = self._fascia_loads(front), self.parts.overhang
        moment = tip * overhang + line * np.maximum(self.parts.hanger_spacing**2 / 8, overhang**2 / 2)
        return self.calc.step("M_f", moment, SMALL_MOMENT, "Overhang and span moments, added")

    def fascia_deflection(self, front: bool) -> Value:
        """The tip's, as if one bay lay between both overhangs, plus that of a simply supported bay."""
        (tip, line), overhang, bay = self._fascia_loads(front), self.parts.overhang, self.parts.hanger_spacing
        at_tip = (tip + line * overhang / 2) * overhang**2 * (2 * overhang + 3 * bay) / 6
        loads = at_tip + 5 * line * bay**4 / 384
        return self._deflection("Δ_f", loads / (self.parts.modulus * self.parts.frame_inertia))

    def hanger_force(self, front: bool) -> Value:
        return self._front_hanger if front else self._rear_hanger

    @cached_property
    def _front_hanger(self) -> Value:
        return self._hanger(True)

    @cached_property
    def _rear_hanger(self) -> Value:
        return self._hanger(False)

    def _hanger(self, front: bool) -> Value:
        """At the first screw, which levers the overhang against the next, or else at an inner one."""
        (tip, line), overhang, bay = self._fascia_loads(front), self.parts.overhang, self.parts.hanger_spacing
        end = tip * (1 + overhang / bay) + line * (overhang + bay) ** 2 / (2 * bay)
        force = np.maximum(end, CONTINUITY * line * bay)
        return self.calc.step("R_h", force, SMALL_FORCE, "Largest force at a screw")

    def _deflection(self, symbol: str, value: Value) -> Value:
        return self.calc.step(symbol, value, DEFLECTION, "Deflection")
