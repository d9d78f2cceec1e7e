"""The tabulated strengths of extrusions and weld metal, and what welding does to them."""

from dataclasses import dataclass

from tablegen.units import MM, MPA, ROUND_OFF

MODULUS = 70_000 * MPA
TIG_FACTOR = 0.8
THICK_FACTOR = 0.8


@dataclass(frozen=True)
class Grade:
    """A row of Table 3.2b. The strengths of the heat-affected zone (HAZ) are for MIG welds."""

    name: str
    max_thickness: float
    proof: float
    ultimate: float
    haz_proof: float
    haz_ultimate: float


GRADES = tuple(
    Grade(name, thickness * MM, proof * MPA, ultimate * MPA, haz_proof * MPA, haz_ultimate * MPA)
    for name, thickness, proof, ultimate, haz_proof, haz_ultimate in (
        ("6061-T6", 20, 240, 260, 115, 175),
        ("6063-T6", 25, 160, 195, 65, 110),
        ("6082-T6", 5, 250, 290, 125, 185),
        ("6082-T6", 15, 260, 310, 125, 185),
    )
)

WELD_METAL = {
    "6061-T6": {"5356": 190 * MPA, "4043": 170 * MPA},
    "6063-T6": {"5356": 160 * MPA, "4043": 150 * MPA},
    "6082-T6": {"5356": 210 * MPA, "4043": 190 * MPA},
}
"""Table 8.8, by parent alloy and filler."""

_HAZ_WIDTHS = {"MIG": ((6, 20), (12, 30), (25, 35)), "TIG": ((6, 30),)}


def grade_of(alloy: str, thickness: float) -> Grade | None:
    return next((g for g in GRADES if g.name == alloy and thickness <= g.max_thickness + ROUND_OFF), None)


def haz_factor(process: str, thickness: float, tig_factor: float = TIG_FACTOR) -> float:
    """Table 3.2b, footnote 4: what multiplies the HAZ strengths of a 6xxx alloy."""
    factor, limit = (tig_factor, 6 * MM) if process == "TIG" else (1.0, 15 * MM)
    return factor * THICK_FACTOR if thickness > limit + ROUND_OFF else factor


def haz_width(process: str, thickness: float) -> float | None:
    """6.1.6.3: how far softening reaches from a weld, or None where no width is listed."""
    return next((b * MM for limit, b in _HAZ_WIDTHS[process] if thickness <= limit * MM + ROUND_OFF), None)
