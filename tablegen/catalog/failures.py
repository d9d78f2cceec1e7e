"""Keeps what goes wrong with one product from stopping the others."""

import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tablegen.errors import BuildError, InputError


class Failure(Exception):
    """Why a product was not built. `unexpected` if the fault is tablegen's, not the spec's."""

    def __init__(self, message: str, unexpected: bool = False) -> None:
        super().__init__(message)
        self.unexpected = unexpected

    def about(self, prefix: str) -> "Failure":
        return Failure("\n".join(prefix + line for line in str(self).splitlines()), self.unexpected)


def described(error: Exception) -> str:
    """One line for an error that no message was written for."""
    if isinstance(error, MemoryError):
        return "ran out of memory"
    if isinstance(error, OSError) and error.strerror:
        path = error.filename2 or error.filename  # of a copy, where it was going
        return f"{path}: {error.strerror}" if path else error.strerror
    frames = traceback.extract_tb(error.__traceback__)
    place = f" at {Path(frames[-1].filename).name}:{frames[-1].lineno}" if frames else ""
    return f"a fault in tablegen: {type(error).__name__}{place}: {' '.join(str(error).split())[:200]}"


def failure_of(error: Exception) -> Failure:
    """Raises instead if the trouble is the machine's, such as a full disk: that ends the whole build."""
    if isinstance(error, BuildError):
        raise error
    if isinstance(error, MemoryError | OSError):
        raise BuildError(f"the build stopped: {described(error)}; no output was changed") from None
    if isinstance(error, Failure):
        return error
    return Failure(str(error)) if isinstance(error, InputError) else Failure(described(error), True)


def attempt(label: object, function: Callable[..., Any], *arguments: Any) -> tuple[object, Any]:
    """The label, and the function's result or its `Failure`."""
    try:
        return label, function(*arguments)
    except Exception as error:
        return label, failure_of(error)
