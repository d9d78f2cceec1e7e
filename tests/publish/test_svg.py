import io
from dataclasses import replace
from xml.etree import ElementTree

import pytest
import typst
from PIL import Image, ImageChops

from tablegen.drawing import Callout, Circle, Drawing, Line
from tablegen.publish.style import font_files
from tablegen.publish.svg import _bare, _Canvas, render
from tests.publish.samples import AWKWARD, beam


def test_a_drawing_fills_its_box_without_distortion():
    root = ElementTree.fromstring(render(Drawing("", [Circle((5, 5), 0.01)]), 300, 100))
    assert (root.get("width"), root.get("height")) == ("300.00pt", "100.00pt")
    assert 48 < float(root[0].get("r")) < 50


@pytest.mark.parametrize("size", [(400, 100), (100, 400), (30, 20)])
def test_labels_and_dimensions_are_not_clipped(size):
    # Painted with 100 more points on every side, nothing may appear outside the original view.
    svg = render(beam("A long label at the far end"), *size)
    view = ElementTree.fromstring(svg).get("viewBox")
    left, top, width, height = map(float, view.split())
    svg = svg.replace(view, f"{left - 100} {top - 100} {width + 200} {height + 200}")
    svg = svg.replace(f'width="{size[0]:.2f}pt" height="{size[1]:.2f}pt"', "")
    source = f"#set page(width: {width + 200}pt, height: auto, margin: 0pt)\n"
    source += "#image(bytes(sys.inputs.svg), width: 100%)"
    fonts = [str(font_files()[0].parent)]
    png = typst.compile(
        source.encode(),
        format="png",
        ppi=72,
        sys_inputs={"svg": svg},
        font_paths=fonts,
        ignore_system_fonts=True,
    )
    x0, y0, x1, y1 = ImageChops.invert(Image.open(io.BytesIO(png)).convert("L")).getbbox()
    assert min(x0, y0) >= 99 and x1 <= width + 101 and y1 <= height + 101


@pytest.mark.parametrize("scale", [0.01, 1.0, 40.0])
def test_a_bare_drawing_takes_the_room_of_the_whole_less_its_callouts(scale):
    shapes = [shape for shape in beam().shapes if not isinstance(shape, Callout)]
    shapes += [Circle((-30, 5), 9), Line(((0, 0), (70, -400)), width=12)]
    whole = replace(beam(), shapes=shapes, key=(("member", "Member"),))
    bare, full = (_Canvas(drawing, scale) for drawing in (_bare(whole), whole))
    assert (bare.width, bare.height) == pytest.approx((full.width, full.height))


def test_text_stays_text():
    root = ElementTree.fromstring(render(beam(AWKWARD), 400, 100))
    assert AWKWARD in root.itertext()


def test_an_empty_drawing_is_blank():
    assert len(ElementTree.fromstring(render(Drawing(""), 50, 50))) == 0
