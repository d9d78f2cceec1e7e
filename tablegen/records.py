"""`dataclass`, at a quarter of the cost of importing.

The standard one compiles six methods for each class, which for the package's classes takes as long as
importing numpy. This one compiles only `__init__`, when the first instance is made; the rest are shared code.
`field`, `fields` and `replace` are the standard ones. A class with `slots` takes the standard `dataclass`.
"""

import dataclasses
from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, fields
from functools import partial
from operator import attrgetter
from typing import TYPE_CHECKING, Any

__all__ = ["dataclass"]


def _initializer(cls: Any, frozen: bool) -> Callable[..., None]:
    known: dict[str, Any] = {"__set": object.__setattr__, "__missing": MISSING}
    placed: list[str] = []
    named: list[str] = []
    lines = []
    for field in fields(cls):
        assert field.init
        name = parameter = value = field.name
        if field.default_factory is not MISSING:
            known[f"__{name}"], parameter = field.default_factory, f"{name}=__missing"
            value = f"__{name}() if {name} is __missing else {name}"
        elif field.default is not MISSING:
            known[f"__{name}"], parameter = field.default, f"{name}=__{name}"
        (named if field.kw_only else placed).append(parameter)
        lines.append(f"__set(self, {name!r}, {value})" if frozen else f"self.{name} = {value}")
    lines.append("self.__post_init__()" if hasattr(cls, "__post_init__") else "pass")
    exec(
        f"def __init__({', '.join(['self', *placed, *['*'] * bool(named), *named])}): {'; '.join(lines)}",
        known,
    )
    known["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return known["__init__"]


def _repr(self: Any) -> str:
    shown = (f"{field.name}={getattr(self, field.name)!r}" for field in fields(self) if field.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _refuse(self: Any, name: str, value: object = None) -> None:
    raise FrozenInstanceError(f"cannot change {name!r} of a {type(self).__name__}")


def _record(cls: Any = None, /, *, frozen: bool = False, eq: bool = True, kw_only: bool = False) -> Any:
    if cls is None:
        return partial(_record, frozen=frozen, eq=eq, kw_only=kw_only)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or one would be made from its signature
    dataclasses.dataclass(cls, init=False, repr=False, eq=False, kw_only=kw_only)
    names = [field.name for field in fields(cls) if field.compare]
    key = attrgetter(*names) if len(names) > 1 else lambda self: tuple(getattr(self, name) for name in names)

    def first_init(self: Any, /, *placed: Any, **named: Any) -> None:
        cls.__init__ = _initializer(cls, frozen)
        cls.__init__(self, *placed, **named)

    methods: dict[str, Any] = {"__init__": first_init, "__repr__": _repr}
    if eq:
        methods["__eq__"] = lambda self, other: (
            key(self) == key(other) if type(other) is type(self) else NotImplemented
        )
        methods["__hash__"] = (lambda self: hash(key(self))) if frozen else None
    if frozen:
        methods["__setattr__"] = methods["__delattr__"] = _refuse
    for name in methods.keys() - vars(cls).keys():
        setattr(cls, name, methods[name])
    return cls


if TYPE_CHECKING:
    from dataclasses import dataclass
else:
    dataclass = _record
