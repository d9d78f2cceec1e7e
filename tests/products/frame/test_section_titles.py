"""What a sheet calls a section whose name is written as code is."""

import tablegen
from tests.shipped import SPECS


def test_a_sheet_shows_a_shape_or_words_for_such_a_name():
    product = tablegen.load(SPECS["canopy_tie_rod"])
    titles = product.solver.variables["rod"].titles
    assert titles == {"rod_1": "Rod 1", "pipe_1": "Pipe1STD", "pipe_1_25": "Pipe1-1/4STD"}


def test_options_of_one_shape_keep_the_names_that_tell_them_apart():
    product = tablegen.load(SPECS["canopy_tie_rod"], {"sections.pipe_1_25.shape": "Pipe1STD"})
    assert not product.solver.variables["rod"].titles
