"""The typical canopy kind: its spec, its design variables and its load path."""

from collections.abc import Mapping
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from tablegen.calc import Calc, Value, plain
from tablegen.drawing import Drawing
from tablegen.loads.canopy import Building, canopy_variables, publish_governing, site_loads
from tablegen.loads.site import Site, edition_warnings
from tablegen.parts.canopy.anchor_spec import WallAnchors
from tablegen.parts.canopy.anchors import check_wall_anchors
from tablegen.parts.canopy.bracket import Bracket, check_bracket
from tablegen.parts.canopy.members import weakest
from tablegen.parts.sections.library import SectionedSpec
from tablegen.products.canopy import panel
from tablegen.products.canopy.fit import check_fit
from tablegen.products.canopy.frame import Frame
from tablegen.products.canopy.membrane import edge_hold
from tablegen.products.canopy.model import Canopy, dead_load
from tablegen.products.canopy.notes import canopy_notes, canopy_parts
from tablegen.products.canopy.soffit import check_soffit
from tablegen.products.canopy.spreading import Bay, either_weight
from tablegen.products.canopy.steps import bay_steps, snow_steps
from tablegen.products.canopy.views import plan_view, section_view
from tablegen.sections.aluminum import ALLOYS
from tablegen.spec.fields import KeyedError
from tablegen.spec.model import Notes, Part
from tablegen.spec.variables import AUTO, Choice, Continuous, Point, Search, Variable, Whole
from tablegen.units import COUNT, SIZE

BAY_VARIABLES = (
    Continuous(
        name="projection", title="Projection", measure=SIZE, us=Search(18, 72, 1), si=Search(450, 1800, 25)
    ),
    Continuous(name="length", title="Length", measure=SIZE, us=Search(24, 144, 2), si=Search(600, 3600, 50)),
    Choice(
        name="arrangement",
        title="Arrangement",
        options=("standalone", "multi_span"),
        titles={"standalone": "Standalone", "multi_span": "Multi-span"},
        basis={"multi_span": "Multi-span: the length is one bay's, and every bay has its own two brackets."},
    ),
    Choice(
        name="soffit",
        title="Soffit",
        options=("with", "without"),
        titles={"with": "fitted", "without": "omitted"},
    ),
    Whole(name="stiffeners", title="Stiffeners", most=12, more_is_stronger=True, default=AUTO, as_array=True),
)


class CanopySpec(SectionedSpec):
    canopy: Canopy = Field(description="The members of one bay.")
    bracket: Bracket = Field(description="Joins each outrigger to the rear fascia.")
    anchors: WallAnchors = Field(description="Fix each bracket to the wall.")
    site: Site = Field(description="Wind and snow factors.")
    building: Building = Field(description="The building, and the loads that hold for every table.")

    @model_validator(mode="after")
    def _bracket_fits(self) -> Self:
        for name, channel in self.canopy.outriggers.items():
            if self.bracket.channel.depth > channel.depth - 2 * channel.wall + 1e-6:
                raise KeyedError("bracket.channel.depth", f"does not fit inside canopy.{name}")
        return self

    def variables(self) -> tuple[Variable, ...]:
        return (*BAY_VARIABLES, *canopy_variables())

    def calculate(self, point: Point, calc: Calc) -> None:
        canopy, arrangement = self.canopy, point["arrangement"]
        standalone, has_soffit = arrangement == "standalone", point["soffit"] == "with"
        if point["loading"] == "site":
            edition_warnings(calc, self.design, point)
        calc.heading("Geometry and dead load")
        projection = calc.given("P", point["projection"], SIZE, "Projection")
        length = calc.given("L", point["length"], SIZE, "Length of a bay")
        count = calc.given("n", point["stiffeners"], COUNT, "Stiffeners inside the bay")
        inset = calc.given(
            "e", canopy.stiffener_inset(arrangement), SIZE, "From the bay's end to a panel's edge"
        )
        spacing = calc.step("s", (length - 2 * inset) / (count + 1), SIZE, "Stiffener spacing")
        rear = calc.given("b_r", canopy.rear_fascia.width, SIZE, "Rear fascia width")
        front = calc.given("b_f", canopy.front_fascia.width, SIZE, "Front fascia width")
        bay = Bay(calc, projection, rear, front, spacing)
        fits = (plain(spacing) > canopy.stiffener.width) & (plain(bay.span) > self.bracket.length)
        calc.require("panel.fit", fits, "the bay is too small for its members")
        if not np.any(fits):
            return
        check_fit(calc, canopy, self.bracket, self.anchors, point)
        every = point["stiffeners"] + 2 * standalone
        dead = dead_load(calc, canopy, projection, length, bay.span, every, has_soffit, 2 * standalone)
        calc.publish("stiffener.count", point["stiffeners"], COUNT, "Stiffeners")
        calc.publish("stiffener.spacing", spacing, SIZE, "Stiffener spacing", "down")
        loads = site_loads(calc, self.site, self.building, point, projection, length)

        calc.heading("Wind on the top panel")
        # The screws have the smallest wind area, and the panel and stiffeners are given the same.
        top = either_weight(calc, loads, *dead, plain(bay.reach) * canopy.panel.screws.spacing, "top")
        supports = {"stiffener": canopy.stiffener, "fascia": weakest(canopy.fascias)}
        outrigger = {} if standalone else {"outrigger": canopy.weaker_web}
        panel.check_panel_screws(calc, canopy.panel, bay, top, {**supports, **outrigger})
        panel.check_diaphragm(calc, canopy.panel, bay, top, length, canopy.rear_fascia)
        panel.check_stiffener(calc, canopy.stiffener, bay, top, canopy.fascias)
        if standalone:
            panel.check_edge_stiffener(calc, canopy.stiffener, bay, top, canopy.weaker_web)
        if has_soffit:
            check_soffit(calc, canopy.soffit, loads, bay.span, canopy.fascias)

        calc.heading("Wind on the frame")
        pressures = either_weight(calc, loads, *dead, plain(projection * length) / 2, "frame")
        publish_governing(calc, pressures)
        welded = arrangement in canopy.welded_fascias
        forces = Frame(calc, canopy, bay, pressures, length, count, self.bracket.length, welded).check()
        panel.check_panel(calc, canopy.panel, bay, top, edge_hold(calc, canopy, bay, count + 1, standalone))
        check_bracket(calc, self.bracket, canopy.weaker_web.wall, ALLOYS[canopy.weaker_web.alloy], forces)
        check_wall_anchors(calc, self.anchors, self.bracket, forces)

    def clause_steps(self, point: Point) -> Mapping[str, Value]:
        bay = bay_steps(self.canopy, point, point["arrangement"])
        return snow_steps(self.site, self.building, point) | bay

    def notes(self) -> Notes:
        return canopy_notes(self.canopy, self.site, self.building, self.units)

    def parts(self) -> tuple[Part, ...]:
        return canopy_parts(self.canopy, self.bracket, self.anchors, self.units)

    def drawings(self, point: Point) -> tuple[Drawing, ...]:
        canopy, projection, length = self.canopy, point["projection"], point["length"]
        inset = canopy.stiffener_inset(point["arrangement"])
        lines = np.linspace(inset, length - inset, point["stiffeners"] + 2).tolist()
        stiffeners = lines if point["arrangement"] == "standalone" else lines[1:-1]
        return (
            plan_view(projection, length, canopy.outrigger_width, stiffeners, self.units),
            section_view(projection, canopy.front_fascia.depth, canopy.front_fascia.width, self.units),
        )
