"""How the command meets signals, closed pipes and errors: with a plain line and an exit status."""

import codecs
import errno
import io
import os
import signal
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from tablegen.cli.options import BAD_INPUT, INTERRUPTED, UNFINISHED
from tablegen.errors import BuildError, InputError

_SIGNALS = [number for number in signal.Signals if number.name in ("SIGINT", "SIGTERM", "SIGBREAK")]
"""The last is Ctrl-Break, which only Windows has."""
_SPELLED = "tablegen-spelled"
_SYMBOLS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "−": "-", "–": "-", "—": "-", "→": "->"},
    **{"×": "x", "·": "*", "√": "sqrt", "°": "deg", "§": "Sec. ", "∞": "inf", "′": "'", "″": '"', "⁄": "/"},
}


class _Stopped(BaseException):
    """Not a KeyboardInterrupt, which typer would swallow without a word."""


class _Pipe(io.FileIO):
    """Drops what no one reads, so `| head` neither cuts the work short nor changes the exit status."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno == errno.EPIPE or (sys.platform == "win32" and error.errno == errno.EINVAL):
                return len(data)
            raise


def _in_ascii(letter: str) -> str:
    """in⁴ as in^4 and φ as phi. A question mark would lose the power, or the sense of a comparison."""
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK") and " LETTER " in name:
        word = name.partition(" LETTER ")[2].split()[0].replace("LAMDA", "LAMBDA")
        return word.title() if letter.isupper() else word.lower()
    parts = unicodedata.normalize("NFKD", letter)
    plain = _SYMBOLS.get(letter) or "".join(
        _SYMBOLS.get(c, c) for c in parts if unicodedata.category(c) != "Mn"
    )
    if not (plain and plain.isascii()):
        return letter.encode("ascii", "backslashreplace").decode()
    return ("^" if "SUPERSCRIPT" in name else " " if "FRACTION" in name else "") + plain


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def prepare_streams() -> None:
    codecs.register_error(_SPELLED, _spell)
    windows = sys.platform == "win32"
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        redirected = stream and stream is getattr(sys, f"__{name}__") and not stream.isatty()
        if redirected and (windows or not stream.seekable()):  # on Windows a pipe may claim to seek
            # Windows would write a file or a pipe in its legacy code page.
            encoding = "utf-8" if windows and not os.environ.get("PYTHONIOENCODING") else stream.encoding
            pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
            setattr(sys, name, io.TextIOWrapper(pipe, encoding, _SPELLED, line_buffering=True))
        elif hasattr(stream, "reconfigure"):
            stream.reconfigure(errors=_SPELLED)


def _stop(number: int, _: object) -> NoReturn:
    raise _Stopped(number)


@contextmanager
def plain_endings() -> Iterator[None]:
    try:
        try:
            for number in _SIGNALS:
                if signal.getsignal(number) != signal.SIG_IGN:
                    signal.signal(number, _stop)
            yield
            return
        finally:
            for number in _SIGNALS:  # all that is left is to end the workers
                signal.signal(number, signal.SIG_IGN)
    except _Stopped as stop:
        cause, status = (
            ("interrupted", INTERRUPTED) if signal.SIGINT in stop.args else ("terminated", UNFINISHED)
        )
        message = f"{cause}; no output was left half written"
    except InputError as error:
        message, status = str(error), BAD_INPUT
    except BuildError as error:
        message, status = str(error), UNFINISHED
    except Exception as error:  # Python would exit with 1, which here means that a check fails
        from tablegen.catalog.failures import described

        if sys.flags.dev_mode:
            raise
        message, status = described(error), UNFINISHED
    for line in message.splitlines():
        print(f"error: {line}", file=sys.stderr)
    sys.exit(status)
