"""The pole mount kind: its spec and its design variables."""

from dataclasses import replace

from pydantic import Field

from tablegen.calc import Calc
from tablegen.drawing import Drawing
from tablegen.products.array_loads import TILT, ArrayWind, Seismic, wind_variable
from tablegen.products.foundations import Pier, Soil, soils
from tablegen.products.pole_mount.calculation import MountCalculation
from tablegen.products.pole_mount.layout import Layout
from tablegen.products.pole_mount.model import Array, Duty, Framing, Pole
from tablegen.products.pole_mount.notes import mount_notes, mount_parts
from tablegen.products.pole_mount.views import rear_view, side_view
from tablegen.products.site import Site, site_variables
from tablegen.sections.steel import steel_shape
from tablegen.spec.fields import OptionName
from tablegen.spec.model import Notes, Part, ProductSpec
from tablegen.spec.variables import Choice, Continuous, Point, Search, Variable, Whole, open_choice
from tablegen.units import DISTANCE

ARRAY_VARIABLES = (
    Whole(name="rows", title="Rows", least=2, most=10),
    Whole(name="columns", title="Columns", most=24),
    Whole(name="poles", title="Poles", most=6, more_is_stronger=True),
    TILT,
    Continuous(
        name="clearance",
        title="Clearance",
        measure=DISTANCE,
        geometry=True,
        us=Search(2, 15, 0.5),
        si=Search(0.6, 4.5, 0.1),
    ),
)


def _shape_name(given: str) -> str:
    return steel_shape(given).name


class PoleMountSpec(ProductSpec):
    array: Array = Field(description="The modules.")
    frame: Framing = Field(description="What every duty class shares.")
    pole: Pole = Field(description="The poles on offer.")
    duty: dict[OptionName, Duty] = Field(min_length=1, max_length=20, description="Frame classes by name.")
    pier: Pier = Field(description="Under each pole.")
    soils: dict[OptionName, Soil] = Field(
        {}, max_length=100, description="Soils by name, besides the classes of the IBC."
    )
    site: Site = Field(description="Wind and snow factors.")
    wind: ArrayWind = Field(description="Pressure coefficients.")
    seismic: Seismic = Field(description="The seismic system.")

    @property
    def duties(self) -> dict[str, Duty]:
        """Lightest first: by the beams, which weigh most, then the arms, the core and the rails."""

        def weights(name: str) -> tuple[float, ...]:
            duty = self.duty[name]
            return (
                *(steel_shape(s).weight for s in (duty.beam, duty.arm, duty.core)),
                duty.rail.extrusion.weight,
            )

        return {name: self.duty[name] for name in sorted(self.duty, key=weights)}

    def variables(self) -> tuple[Variable, ...]:
        poles = tuple(sorted(dict.fromkeys(self.pole.candidates), key=lambda name: steel_shape(name).weight))
        duties = tuple(self.duties)
        return (
            *ARRAY_VARIABLES,
            Choice(name="pole", title="Pole", options=poles, candidates=poles, lookup=_shape_name),
            Choice(name="duty", title="Duty class", options=duties, candidates=duties),
            replace(wind_variable(self.wind), default=None if self.wind.tunnel else "free_roof"),
            *site_variables(tuple(soils(self.soils))),
        )

    @classmethod
    def draft_variables(cls) -> tuple[Variable, ...]:
        named = map(open_choice, ("pole", "duty", "wind_coefficients", "soil"))
        return (*ARRAY_VARIABLES, *named, *site_variables())

    def layout(self, point: Point) -> Layout:
        counts = point["rows"], point["columns"], point["poles"]
        return Layout(self.array, self.frame, self.pole, self.duty[point["duty"]], point["pole"], *counts)

    def calculate(self, point: Point, calc: Calc) -> None:
        soil = soils(self.soils)[point["soil"]]
        MountCalculation(
            calc, point, self.layout(point), self.site, self.wind, self.seismic, self.pier, soil
        ).run()

    def notes(self) -> Notes:
        return mount_notes(self.frame, self.pole, self.duties, self.site, self.seismic, self.pier, self.units)

    def parts(self) -> tuple[Part, ...]:
        return mount_parts(self.array, self.frame, self.pole, self.duties, self.pier, self.units)

    def drawings(self, point: Point) -> tuple[Drawing, ...]:
        placed = self.layout(point), self.pier, point["tilt"], point["clearance"], self.units
        return side_view(*placed), rear_view(*placed)
