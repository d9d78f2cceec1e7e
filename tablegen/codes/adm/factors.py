"""Safety and resistance factors for building-type structures."""

from dataclasses import dataclass
from typing import Literal

from tablegen.calc import Value

Method = Literal["ASD", "LRFD"]


def clause(number: str) -> str:
    return f"ADM 2020 {number}"


@dataclass(frozen=True)
class Factors:
    safety: float
    resistance: float

    def available(self, nominal: Value, method: Method) -> Value:
        """ADM 2020 B.3.2: Rn/Ω or φRn."""
        return {"ASD": nominal / self.safety, "LRFD": self.resistance * nominal}[method]


YIELDING = BUCKLING = Factors(1.65, 0.90)
RUPTURE = Factors(1.95, 0.75)
