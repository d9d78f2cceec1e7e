"""The `[canopy]` table of the typical system, and the weight that follows from it."""

from typing import Annotated, Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Value
from tablegen.parts.canopy.members import Channel
from tablegen.parts.sections.material import ALUMINUM_DENSITY
from tablegen.parts.sections.tube import Tube
from tablegen.products.canopy.panel import Panel, Stiffener
from tablegen.products.canopy.soffit import Soffit
from tablegen.sections.aluminum import ALLOYS
from tablegen.sections.fasteners import Screw
from tablegen.spec.fields import Count, KeyedError, Measured, Model, Size, SpanRatio
from tablegen.units import COUNT, LINE_WEIGHT, PRESSURE, WEIGHT

Arrangement = Literal["standalone", "multi_span"]


class ChaseScrews(Screw):
    """Through an outrigger's web, into chases extruded in the front fascia. They stand in two columns."""

    count: Count = Field(description="Screws at each end of the fascia: an even number.")
    gauge: Size = Field(description="Horizontal distance between the two columns.")
    edge: Size = Field(description="Least distance from a screw's center to an edge.")
    engagement: Size = Field(description="Length of thread in a chase.")

    @model_validator(mode="after")
    def _paired(self) -> Self:
        if self.count % 2:
            raise KeyedError("count", "must be even")
        return self


class Infill(Model):
    """An allowance for what hangs under the top panel. A soffit counts against it."""

    per_length: Annotated[float, Measured(LINE_WEIGHT, "not negative")] = Field(description="Along the wall.")
    per_area: Annotated[float, Measured(PRESSURE, "not negative")] = Field(description="On plan.")


class Canopy(Model):
    """One bay: two outriggers, each on its own bracket, with a fascia at the wall and one at the front."""

    deflection_limit: SpanRatio = Field(description="For fascias, and on twice the outriggers' length.")
    welded_fascias: tuple[Arrangement, ...] = Field(
        description="Arrangements whose fascias have a weld near midspan."
    )
    weighed_stiffeners: Count = Field(
        1,
        description="The dead load allows for at least this many in a bay, so that a table's cell also holds "
        "with a neighbour's larger count. The allowance does not resist uplift.",
    )
    infill: Infill = Field(description="Weight allowed for under the top panel.")
    panel: Panel = Field(description="The top sheet.")
    stiffener: Stiffener = Field(description="Under the top sheet.")
    front_fascia: Tube = Field(description="Spans between the outriggers' tips.")
    fascia_screws: ChaseScrews = Field(description="Join the front fascia to the outriggers.")
    rear_fascia: Tube = Field(description="Spans between the brackets.")
    end_outrigger: Channel = Field(description="At a free end.")
    intermediate_outrigger: Channel = Field(description="Where two bays meet; each bay has its own.")
    soffit: Soffit = Field(description="The optional underside.")

    @property
    def outriggers(self) -> dict[str, Channel]:
        return {"end_outrigger": self.end_outrigger, "intermediate_outrigger": self.intermediate_outrigger}

    @property
    def weaker_web(self) -> Channel:
        """The outrigger that bolts and screws bear on least well."""
        return min(
            self.outriggers.values(), key=lambda channel: channel.wall * ALLOYS[channel.alloy].ultimate
        )

    @property
    def fascias(self) -> tuple[Tube, Tube]:
        return self.front_fascia, self.rear_fascia

    @property
    def outrigger_width(self) -> float:
        """The narrower, which leaves the longer spans."""
        return min(channel.width for channel in self.outriggers.values())

    def stiffener_inset(self, arrangement: str) -> float:
        """From a bay's end to the first panel's edge: an edge stiffener's center, or the outrigger's face."""
        return self.outrigger_width + (self.stiffener.width / 2 if arrangement == "standalone" else 0)


class DeadLoad(NamedTuple):
    """Per plan area. Only `least`, the members alone with the lighter outriggers, resists uplift."""

    most: Value
    least: Value


def dead_load(
    calc: Calc,
    canopy: Canopy,
    projection: Value,
    length: Value,
    span: Value,
    stiffeners: Value,
    soffit: bool,
    edges: int = 0,
) -> DeadLoad:
    """`stiffeners` counts the `edges` beside the outriggers too. Each is weighed at the full projection."""
    weights = sorted(channel.weight for channel in canopy.outriggers.values())
    fascias = calc.given("w_f", sum(t.extrusion.weight for t in canopy.fascias), LINE_WEIGHT, "Both fascias")
    heavy = calc.given("w_o", weights[1], LINE_WEIGHT, "The heavier outrigger, with its cover")
    light = calc.given("w_ol", weights[0], LINE_WEIGHT, "The lighter outrigger")
    stiffener = calc.given("w_s", canopy.stiffener.extrusion.weight, LINE_WEIGHT, "A stiffener")
    count = calc.given("n_s", stiffeners, COUNT, "Stiffeners, with any at the edges")
    sheet = calc.given("D_p", ALUMINUM_DENSITY * canopy.panel.thickness, PRESSURE, "Top panel")
    shared = sheet + fascias / projection + count * stiffener / length
    shared = calc.step("D_m", shared, PRESSURE, "Panel, fascias and stiffeners")
    per_length = calc.given("w_i", canopy.infill.per_length, LINE_WEIGHT, "Infill allowance along the wall")
    per_area = calc.given("D_a", canopy.infill.per_area, PRESSURE, "Infill allowance on plan")
    hung, least = per_area + per_length / projection, shared + 2 * light / length
    if soffit:
        weight = canopy.soffit.weight(np.asarray(span), np.asarray(length))
        own = calc.given("W_s", weight, WEIGHT, "Soffit, its stiffeners and its strips") / (
            projection * length
        )
        hung, least = np.maximum(hung, own), least + own
    if np.any(unfitted := np.maximum(canopy.weighed_stiffeners + edges - stiffeners, 0)):
        hung = (
            hung + calc.given("n_a", unfitted, COUNT, "Further stiffeners allowed for") * stiffener / length
        )
    hung = calc.step("D_h", hung, PRESSURE, "Hung under the panel")
    return DeadLoad(
        calc.step("D", shared + 2 * heavy / length + hung, PRESSURE, "Dead load"),
        calc.step("D_min", least, PRESSURE, "Dead load that resists uplift"),
    )
