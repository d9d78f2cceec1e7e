"""Finds fonts for characters that the bundled ones lack: those the catalog file names, then the system's."""

import shutil
import tempfile
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import TypeAlias

from tablegen.errors import InputError, quoted
from tablegen.publish.style import FONTS, font_files
from tablegen.spec.files import read_bytes

LARGEST_FONT = 200_000_000
ENDINGS = (".ttf", ".otf", ".ttc", ".otc")
_PLACEHOLDERS = ("lastresort", "adobeblank", "adobenotdef")
"""Families that claim every character, and draw a box or nothing."""


@dataclass(frozen=True)
class Font:
    """A family's files, the regular face first. `index` is that face's place in a collection."""

    family: str
    files: tuple[Path, ...]
    index: int = 0
    digest: str = ""

    @property
    def characters(self) -> frozenset[str]:
        return characters_of(self.files[0], self.index, self.digest)


NamedFonts: TypeAlias = tuple[Font | str, ...]
"""Font files, and the names of families to seek on the system."""


class MissingGlyphError(InputError):
    """`fault` is the message without its remedy."""

    def __init__(self, fault: str) -> None:
        super().__init__(
            f"{fault}; install a font that has it, or name one in the catalog file: "
            'fonts = ["fonts/MyFont.ttf"]'
        )
        self.fault = fault


@cache
def characters_of(file: Path, index: int = 0, digest: str = "") -> frozenset[str]:
    """Empty if the file is no font. `digest` keeps an edited file from being answered out of the cache."""
    from fontTools.ttLib import TTFont

    try:
        with file.open("rb") as stream:
            font = TTFont(stream, fontNumber=index, lazy=True)
            # Glyphs' own names are slow to read, and not needed.
            font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
            return frozenset(chr(code) for code, glyph in font.getBestCmap().items() if glyph != "0")
    except Exception:  # fontTools has no one error for a damaged file
        return frozenset()


def beyond_bundled(text: str) -> set[str]:
    """The characters that neither of `FONTS` has."""
    left = {character for character in set(text) if not (" " <= character <= "~" or character.isspace())}
    for file in font_files():
        if left and file.stem in ("SourceSansPro-Regular", "DejaVuSans"):
            left -= characters_of(file)
    return left


def fonts_in(folder: Path | None) -> list[Font]:
    """Those in a folder, or else the system's, with the family names that typst knows them by."""
    import typst

    families = defaultdict(list)
    for face in typst.Fonts(folder is None, False, [str(folder)] if folder else []).fonts():
        if face.path:
            families[face.family].append(face)
    fonts = []
    for family, faces in families.items():
        regular, bold = (
            min(faces, key=lambda f: (f.style != "normal", abs(f.stretch - 1), abs(f.weight - to), f.path))
            for to in (400, 700)
        )
        files = dict.fromkeys(Path(str(face.path)) for face in (regular, bold))
        fonts.append(Font(family, tuple(files), regular.index))
    return fonts


@cache
def system_fonts() -> tuple[Font, ...]:
    """In a fixed order, with sans-serif families first: they suit the bundled face."""
    usable = (
        font
        for font in fonts_in(None)
        if font.family not in FONTS and "".join(font.family.lower().split()).strip(".") not in _PLACEHOLDERS
    )
    # Unifont has nearly every character, but joins none.
    return tuple(sorted(usable, key=lambda f: ("Unifont" in f.family, "Sans" not in f.family, f.family)))


def read_font(folder: Path, name: str) -> Font | str:
    """An entry of the catalog file's `fonts`: a file relative to `folder`, or else a family."""
    path = folder / name
    if path.suffix.lower() not in ENDINGS:
        if "/" in name or "\\" in name or path.suffix[1:2].isalpha():
            raise InputError(f"{quoted(name)} must end in one of {', '.join(ENDINGS)}, or be a family's name")
        return name
    data = read_bytes(path, LARGEST_FONT)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as alone:
        Path(alone, f"font{path.suffix.lower()}").write_bytes(data)
        found = min(fonts_in(Path(alone)), key=lambda font: font.index, default=None)
    font = found and Font(found.family, (path.absolute(),), found.index, sha256(data).hexdigest())
    if not font or not font.characters:
        raise InputError(f"{quoted(name)} is damaged or is not a TrueType or OpenType font")
    return font


def _installed(family: str) -> list[Font]:
    return [font for font in system_fonts() if font.family.casefold() == family.strip().casefold()]


def _script(character: str) -> str:
    """Roughly. Chinese, Japanese and Korean count as one, since their texts mix them."""
    wide = unicodedata.east_asian_width(character) in ("W", "F")
    return "CJK" if wide else unicodedata.name(character, "").partition(" ")[0]


def _best_installed(wanted: set[str]) -> Font | None:
    """The font that has the most of them, so that a word is not pieced together from several."""
    best, most = None, 0
    for font in system_fonts() if wanted else ():
        if (count := len(wanted & font.characters)) > most:
            best, most = font, count
        if most == len(wanted):
            break
    return best


def fonts_for(characters: Iterable[str], named: NamedFonts) -> tuple[tuple[Font, ...], set[str]]:
    """The fonts to add for these characters, and the characters that none has."""
    left, chosen = set(characters), list[Font]()
    for entry in named:
        if not left:
            break
        for font in _installed(entry) if isinstance(entry, str) else [entry]:
            if left & font.characters:
                left -= font.characters
                chosen.append(font)
    for script in sorted(set(map(_script, left))):
        while best := _best_installed({character for character in left if _script(character) == script}):
            left -= best.characters
            chosen.append(best)
    families = {font.family for font in chosen}
    weights = (font for font in named if isinstance(font, Font) and font.family in families)
    return tuple(dict.fromkeys((*chosen, *weights))), left


def missing_glyph(missing: set[str], places: Mapping[str, str], named: NamedFonts) -> MissingGlyphError:
    """About the first of `missing` in the texts. `places` says where each text is printed."""
    text, at = next((text, at) for text in places for at, letter in enumerate(text) if letter in missing)
    character = text[at]
    code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    shown = f'"{character}" ({code})' if character.isprintable() else code
    around = "".join(c if c.isprintable() else " " for c in text[max(0, at - 25) :])
    fault = f"no font has {shown}, in {quoted('...' * (at > 25) + around)} ({places[text]})"
    if len(missing) > 1:
        fault += f", nor {len(missing) - 1} more of the characters"
    if absent := [quoted(entry) for entry in named if isinstance(entry, str) and not _installed(entry)]:
        fault += f"; not installed: {', '.join(absent)}"
    return MissingGlyphError(fault)


def copy_fonts(added: Sequence[Font], folder: Path) -> tuple[str, ...]:
    """Puts the bundled and the added fonts in `folder`. Returns the families, in the order to try them."""
    for file in font_files():
        shutil.copyfile(file, folder / file.name)
    for number, file in enumerate(dict.fromkeys(file for font in added for file in font.files)):
        shutil.copyfile(file, folder / f"added-{number}{file.suffix.lower()}")
    # Before the font of signs, which has only part of some scripts: letters join only within one font.
    return tuple(dict.fromkeys((FONTS[0], *(font.family for font in added), *FONTS[1:])))
