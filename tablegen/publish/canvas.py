"""A picture laid out by hand, in points from the top left, and rendered by matplotlib's Agg.

There is no Figure, and text is stamped from cached masks: a page of small multiples holds thousands of
labels, which Text artists take seconds to draw. It also keeps users' text away from mathtext.
A line that needs shaping or another font is set by `Lettering` instead.
"""

import io
import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image, ImageColor
from PIL.PngImagePlugin import PngInfo

from tablegen.publish.direction import is_mark, needs_shaping
from tablegen.publish.fonts import NamedFonts
from tablegen.publish.lettering import ABOVE, SIDE, Lettering
from tablegen.publish.style import INK, font_files

DPI = 144
_PIXELS = DPI / 72
_PHASES = 4
"""Text is placed sideways to this part of a pixel, and on whole pixels in height."""
_EM = 100.0
_HALF_CAP_HEIGHT = 0.33

Dashes = tuple[float, ...]

_lettering: ContextVar[Lettering] = ContextVar("lettering")


@contextmanager
def lettered(fonts: NamedFonts, place: str) -> Iterator[None]:
    """Within this, text of any script can be measured and drawn."""
    with closing(Lettering(fonts, place)) as lettering:
        token = _lettering.set(lettering)
        try:
            yield
        finally:
            _lettering.reset(token)


@cache
def _fonts(bold: bool) -> list[FT2Font]:
    names = ("SourceSansPro-Semibold", "DejaVuSans-Bold") if bold else ("SourceSansPro-Regular", "DejaVuSans")
    files = {file.stem: file for file in font_files()}
    fonts = [FT2Font(str(files[name])) for name in names]
    for font in fonts:
        font.set_size(_EM, 72)
    return fonts


@lru_cache(maxsize=4096)
def _is_simple(text: str, bold: bool) -> bool:
    """Whether the bundled fonts' glyphs, side by side, are the text."""
    return all(
        c.isspace() or (not needs_shaping(c) and any(font.get_char_index(ord(c)) for font in _fonts(bold)))
        for c in set(text)
    )


@cache
def _glyph(character: str, bold: bool) -> tuple[np.ndarray, np.ndarray, float]:
    """Vertices, path codes and advance, in ems."""
    fonts = _fonts(bold)
    font = next((font for font in fonts if font.get_char_index(ord(character))), fonts[0])
    glyph = font.load_glyph(font.get_char_index(ord(character)), LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    return vertices.reshape(-1, 2) / _EM, codes, glyph.linearHoriAdvance / 65536 / _EM


def _outline(text: str, bold: bool) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The vertices' x and y in ems, with y down from the middle of a capital, and their path codes."""
    vertices, codes, advances = zip(*[_glyph(character, bold) for character in text], strict=True)
    starts = np.repeat(np.cumsum((0, *advances[:-1])), [*map(len, codes)])
    x, y = np.concatenate(vertices).T
    return x + starts, _HALF_CAP_HEIGHT - y, np.concatenate(codes)


@lru_cache(maxsize=2048)
def _stamp(
    text: str, size: float, bold: bool, upright: bool, phase: int
) -> tuple[Image.Image, int, int] | None:
    """A line's mask, and how many pixels its corner lies from where the line starts."""
    x, y, codes = _outline(text, bold)
    if not len(codes):
        return None
    x, y = (y, -x) if upright else (x, y)
    x, y, inked = x * size * _PIXELS + phase / _PHASES, y * size * _PIXELS, codes != Path.CLOSEPOLY
    left, top = math.floor(x[inked].min()), math.floor(y[inked].min())
    width, height = math.ceil(x[inked].max() - left + 1), math.ceil(y[inked].max() - top + 1)
    agg = RendererAgg(width, height, DPI)
    pen = agg.new_gc()
    pen.set_linewidth(0)
    pen.set_snap(False)
    agg.draw_path(pen, Path(np.column_stack((x - left, top + height - y)), codes), Affine2D(), (0, 0, 0, 1))
    return Image.fromarray(np.asarray(agg.buffer_rgba())[..., 3].copy()), left, top


def _shaped_stamp(text: str, size: float, bold: bool, upright: bool) -> tuple[Image.Image, int, int]:
    mask = _lettering.get().mask(text, size, bold, DPI)
    start, middle = (round(ems * size * _PIXELS) for ems in (SIDE, ABOVE - _HALF_CAP_HEIGHT))
    if upright:
        return mask.transpose(Image.Transpose.ROTATE_90), -middle, start - mask.width
    return mask, -start, -middle


@cache
def _marker(shape: str) -> Path:
    style = MarkerStyle(shape)
    return style.get_path().transformed(style.get_transform() + Affine2D().scale(1, -1))


@lru_cache(maxsize=4096)
def _simple_width(text: str, bold: bool) -> float:
    return sum(_glyph(character, bold)[2] for character in text)


def text_width(text: str, size: float, bold: bool = False) -> float:
    return size * (
        _simple_width(text, bold) if _is_simple(text, bold) else _lettering.get().width(text, bold)
    )


def _fitting(text: str, width: float, size: float, bold: bool) -> int:
    """How many of the first characters fit in `width`, and one at least."""
    if _is_simple(text, bold):
        ends = np.cumsum([_glyph(character, bold)[2] for character in text]) * size
        return max(1, int(np.searchsorted(ends, width, side="right")))
    if text_width(text, size, bold) <= width:
        return len(text)
    breaks = [*(at for at in range(1, len(text)) if not is_mark(text[at])), len(text)]
    return breaks[max(0, bisect_right(breaks, width, key=lambda at: text_width(text[:at], size, bold)) - 1)]


def wrapped(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """Lines no wider than `width`, broken at spaces where there are any."""
    lines, rest = [], " ".join(text.split())
    while rest:
        fits = _fitting(rest[:600], width, size, bold)
        if fits < len(rest) and " " in rest[: fits + 1]:
            fits = rest.rindex(" ", 0, fits + 1)
        lines.append(rest[:fits])
        rest = rest[fits:].lstrip()
    return lines


def _indexed(rgba: np.ndarray, colours: set[str]) -> Image.Image:
    """The picture in 256 colours, among them exactly white and those it was painted with."""
    # Most of a picture is flat, so each run of like pixels is looked at once.
    pixels = rgba.view(np.uint32).ravel()
    changes = np.ones(len(pixels), bool)
    np.not_equal(pixels[1:], pixels[:-1], out=changes[1:])
    starts = np.flatnonzero(changes)
    runs = pixels[starts]
    exact = np.array(
        [ImageColor.getcolor(colour, "RGBA") for colour in (*sorted(colours), "white")], np.uint8
    )
    strip = Image.frombytes("RGB", (len(runs), 1), runs.tobytes(), "raw", "RGBX")
    blends = strip.quantize(256 - len(exact), Image.Quantize.FASTOCTREE)
    indices = np.asarray(blends)[0] + np.uint8(len(exact))
    for index, colour in enumerate(exact.view(np.uint32)):
        indices[runs == colour] = index
    spread = np.repeat(indices, np.diff(starts, append=len(pixels)))
    indexed = Image.frombuffer("P", (rgba.shape[1], rgba.shape[0]), spread, "raw", "P", 0, 1)
    indexed.putpalette([*exact[:, :3].ravel().tolist(), *(blends.getpalette() or ())][: 3 * 256])
    return indexed


class Canvas:
    """Collects boxes, lines, markers and text, which are painted in that order."""

    def __init__(self, width: float) -> None:
        self.width = width
        self._boxes: dict[str, list[tuple[int, int, int, int]]] = defaultdict(list)
        self._lines: dict[tuple[float, str, Dashes], list[np.ndarray]] = defaultdict(list)
        self._markers: dict[tuple[str, str, str, float], list[tuple[float, float]]] = defaultdict(list)
        self._texts: dict[str, list[tuple[Image.Image, int, int]]] = defaultdict(list)

    def box(self, x: float, y: float, width: float, height: float, colour: str) -> None:
        left, top, right, bottom = (math.floor(at * _PIXELS + 0.5) for at in (x, y, x + width, y + height))
        self._boxes[colour].append((left, top, right, bottom))

    def line(self, points: Sequence[Any], colour: str, weight: float = 0.5, dashes: Dashes = ()) -> None:
        self._lines[weight, colour, dashes].append(np.asarray(points, dtype=float))

    def marker(self, x: float, y: float, shape: str, size: float, fill: str, edge: str) -> None:
        self._markers[fill, edge, shape, size].append((x, y))

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        colour: str = INK,
        *,
        anchor: float = 0.0,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """One line centred on `y`. `anchor` is 0 for left, 0.5 for centre and 1 for right."""
        text = " ".join(text.split())
        back = anchor * text_width(text, size, bold)
        x, y = (x, y + back) if upright else (x - back, y)
        column, across = divmod(round(x * _PIXELS * _PHASES), _PHASES)
        row = round(y * _PIXELS)
        if _is_simple(text, bold):
            stamp = _stamp(text, size, bold, upright, across) if text else None
        else:
            stamp = _shaped_stamp(text, size, bold, upright)
        if stamp:
            mask, left, top = stamp
            self._texts[colour].append((mask, column + left, row + top))

    def paragraph(
        self, x: float, y: float, text: str, size: float, colour: str = INK, *, bold: bool = False
    ) -> float:
        """Text wrapped between margins of `x`, from `y` down. Returns where it ends."""
        for line in wrapped(text, self.width - 2 * x, size, bold):
            self.text(x, y + 0.66 * size, line, size, colour, bold=bold)
            y += 1.32 * size
        return y

    def _strokes(self, agg: RendererAgg, height: int) -> None:
        place = Affine2D().scale(1, -1).translate(0, height).scale(_PIXELS)
        # Thin lines first, so that grids and leaders lie under curves.
        for (weight, colour, dashes), lines in sorted(self._lines.items()):
            pen = agg.new_gc()
            pen.set_foreground(colour)
            pen.set_linewidth(weight)
            pen.set_dashes(0, [weight * length for length in dashes] or None)
            for line in lines:
                agg.draw_path(pen, Path(line), place)
        for (fill, edge, shape, size), points in self._markers.items():
            pen = agg.new_gc()
            pen.set_foreground(edge)
            pen.set_linewidth(0.6)
            pen.set_snap(False)
            outline, face = _marker(shape), to_rgba(fill)
            vertices = np.asarray(outline.vertices) * size + np.array(points)[:, None]
            codes = np.tile(np.asarray(outline.codes), len(points))
            agg.draw_path(pen, Path(vertices.reshape(-1, 2), codes), place, face)

    def png(self, height: float, title: str, kind: str = "") -> bytes:
        height = round(height)
        agg = RendererAgg(round(self.width * _PIXELS), round(height * _PIXELS), DPI)
        pixels = np.asarray(agg.buffer_rgba())
        pixels.fill(255)
        for colour, boxes in self._boxes.items():
            fill = np.array(ImageColor.getcolor(colour, "RGBA"), np.uint8).view(np.uint32)
            for left, top, right, bottom in boxes:
                pixels.view(np.uint32)[top:bottom, left:right] = fill
        self._strokes(agg, height)
        picture = Image.fromarray(pixels)
        picture.readonly = 0  # so that text is pasted into `pixels`, not into a copy
        for colour, stamps in self._texts.items():
            ink = ImageColor.getcolor(colour, "RGBA")
            for mask, left, top in stamps:
                picture.paste(ink, (left, top), mask)
        file = io.BytesIO()
        about = PngInfo()
        about.add_itxt("Title", title)
        about.add_itxt("Description", kind)
        colours = {INK, *self._boxes, *self._texts, *(colour for _, colour, _ in self._lines)}
        _indexed(pixels, colours).save(file, "PNG", compress_level=2, dpi=(DPI, DPI), pnginfo=about)
        return file.getvalue()
