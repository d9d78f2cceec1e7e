"""The sets of combinations that a frame's checks need."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product

from tablegen.analysis.cases import Combination, Load
from tablegen.analysis.scheme import Scheme
from tablegen.codes.asce7.combinations import combinations, ice_combinations, name_of
from tablegen.products.frame.actions import Way

DEAD, LEAST_DEAD = "dead", "least dead"
LEANS = {"leaning +": 1.0, "leaning −": -1.0}
DRIFT = "drift"
REDUCED_STIFFNESS = 0.8
"""AISC 360-16 C2.3 and ADM 2020 C.2. AISI S100-16 C1.1.1.3 has 0.9."""
_LATERAL = ("W", "Wi", "Eh")

Ways = tuple[tuple[str, tuple[Way, ...]], ...]
Sums = tuple[tuple[tuple[str, float], ...], ...]


def set_name(method: str, for_strength: bool = True, part: str = "") -> str:
    """A set for strength has notional loads, and its second-order effects at strength level."""
    return " ".join(filter(None, (method, "strength" * for_strength, part)))


@dataclass(frozen=True)
class Request:
    """`sets` are each (method, for strength, part). `own` are a user's sums, by method."""

    standard: str
    sets: tuple[tuple[str, bool, str], ...]
    ways: Ways
    components: Ways
    own: tuple[tuple[str, Sums], ...]
    redundancy: float
    direct: bool
    drift: bool


def _sums(request: Request, method: str) -> list[dict[str, float]]:
    if request.own:
        return [dict(terms) for terms in dict(request.own)[method]]
    acting = {"E" if symbol == "Eh" else symbol for symbol, _ in request.ways}
    found = list(combinations(request.standard, method, acting))
    if "L" in acting:  # a live load can relieve, and need not act
        found += combinations(request.standard, method, acting - {"L"})
    if "Di" in acting:
        found += ice_combinations(request.standard, method)
    return found


def _scaled(way: Way, factor: float) -> Way:
    return replace(
        way, loads=tuple(Load(load.case, load.amplitude, load.factor * factor) for load in way.loads)
    )


def _combined(
    factors: Mapping[str, float], ways: Mapping[str, tuple[Way, ...]], redundancy: float
) -> Iterator[tuple[str, list[str], list[Load]]]:
    factors = {symbol: factor * (redundancy if symbol == "Eh" else 1) for symbol, factor in factors.items()}
    dead = LEAST_DEAD if factors.get("D", 1) < 1 else DEAD
    own = {"D": (Way("", (Load(dead, "dead", 1),)),), "Ev": (Way("", (Load(dead, "vertical", 1),)),)}
    name, every = name_of(factors), {**own, **ways}
    for chosen in product(*([_scaled(way, k) for way in every[symbol]] for symbol, k in factors.items())):
        if not (any(way.partial for way in chosen) and any(way.minor for way in chosen)):
            loads = [load for way in chosen for load in way.loads]
            yield name, [way.label for way in chosen if way.label], loads


def _set(request: Request, method: str, for_strength: bool, part: str) -> tuple[Combination, ...]:
    ways, found = dict(request.ways), dict[str, Combination]()
    if part:
        ways["W"] += dict(request.components)[part]
    sideways = (way for symbol in _LATERAL for way in ways.get(symbol, ()) if not way.plumb)
    lateral = {load.case for way in sideways for load in way.loads}
    for factors in _sums(request, method):
        for sum_name, labels, loads in _combined(factors, ways, request.redundancy):
            is_gravity = not any(load.case in lateral for load in loads)
            for lean in LEANS if for_strength and is_gravity else ("",):
                words = ", ".join(filter(None, (*labels, lean)))
                name = f"{sum_name} ({words})" if words else sum_name
                own = tuple(
                    Load(f"{load.case}, {lean}", load.amplitude, load.factor) if lean else load
                    for load in loads
                )
                while name in found and found[name].loads != own:  # a namesake must not displace it
                    name += "'"
                found[name] = Combination(name, own)
    return tuple(found.values())


@lru_cache(maxsize=64)
def scheme_of(request: Request) -> Scheme:
    sets = {set_name(*each): _set(request, *each) for each in request.sets}
    if request.drift:
        quakes = (way for way in dict(request.ways)["Eh"] if way.loads[0].amplitude == "seismic")
        sets[DRIFT] = tuple(Combination(f"E ({way.label})", way.loads) for way in quakes)
    softer = REDUCED_STIFFNESS if request.direct else 1.0
    levels = {
        set_name(method, True, part): (1.6 if method == "ASD" else 1.0) / softer
        for method, for_strength, part in request.sets
        if for_strength
    }
    return Scheme(sets, second_order_at=levels)
