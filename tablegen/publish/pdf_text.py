"""The text in a template's data, its drawings' labels included."""

import html
import re
from base64 import b64encode
from collections.abc import Mapping
from typing import Any

from tablegen.publish.fonts import beyond_bundled
from tablegen.publish.lettering import ABOVE, BELOW, SIDE, Lettering
from tablegen.publish.publication import Logo
from tablegen.publish.svg import TEXT_SIZE

_LABEL = re.compile(
    r'<text transform="(?P<transform>[^"]*)" text-anchor="(?P<anchor>\w+)" fill="(?P<fill>[^"]*)">'
    r"(?P<text>[^<]*)</text>"
)
"""As `svg.render` writes one."""
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_HOLDERS = (dict, list, tuple)
_PARTS = {
    "cover": "the cover",
    "parts": "the parts list",
    "svg": "a drawing",
    "tables": "a table",
    "design": "the design inputs",
    "entries": "the calculation",
}
"""What an error calls the place of the text under these keys."""


def _svg_texts(source: str) -> list[str]:
    elements = re.findall(r"<text\b[^>]*>(.*?)</text>", source, re.DOTALL)
    return [html.unescape(re.sub("<[^>]*>", "", element)) for element in elements]


def _gather(data: Any, place: str, places: dict[str, str]) -> None:
    """Adds each text in a template's data to `places`, with the part of the document that it is in."""
    if isinstance(data, dict):
        for name, value in data.items():
            part = data["title"].lower() if name == "items" and "title" in data else _PARTS.get(name, place)
            if isinstance(value, str):
                places.update(dict.fromkeys(_svg_texts(value), part) if name == "svg" else {value: part})
            elif isinstance(value, _HOLDERS):
                _gather(value, part, places)
    else:
        for value in data:
            if isinstance(value, str):
                places[value] = place
            elif isinstance(value, _HOLDERS):
                _gather(value, place, places)


def text_places(template: str, data: Mapping[str, Any], logo: Logo | None) -> dict[str, str]:
    """Each text that a PDF prints, and where."""
    places: dict[str, str] = {}
    _gather(dict(data), "the text", places)
    if logo and logo.format == "svg":
        places |= dict.fromkeys(_svg_texts(logo.data.decode(errors="ignore")), "the logo")
    return {text: f"{place} of the {template} PDF" for text, place in places.items()}


def _outlined(label: re.Match[str], lettering: Lettering) -> str:
    text = html.unescape(label["text"])
    if not beyond_bundled(text):
        return label[0]
    width = lettering.width(text, False)
    ems = -SIDE - _ANCHORS[label["anchor"]] * width, -ABOVE, width + 2 * SIDE, ABOVE + BELOW
    box = 'x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}"'.format(*(em * TEXT_SIZE for em in ems))
    picture = b64encode(lettering.outlines(text, label["fill"])).decode()
    return f'<image transform="{label["transform"]}" {box} href="data:image/svg+xml;base64,{picture}"/>'


def with_outlined_labels(data: Any, lettering: Lettering, key: str = "") -> Any:
    """The data, with labels that need other fonts as outlines: within an SVG, typst cannot mix scripts."""
    if isinstance(data, Mapping):
        return {name: with_outlined_labels(value, lettering, name) for name, value in data.items()}
    if isinstance(data, list | tuple):
        return [with_outlined_labels(value, lettering) for value in data]
    return _LABEL.sub(lambda label: _outlined(label, lettering), data) if key == "svg" else data
