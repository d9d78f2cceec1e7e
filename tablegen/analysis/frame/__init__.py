"""A 3D stiffness solver for unit load cases, with the second-order terms that let them be superposed."""

from tablegen.analysis.frame.effects import Effects
from tablegen.analysis.frame.model import FIXED, Frame, Loading, Section
from tablegen.analysis.frame.response import Response
from tablegen.analysis.frame.solver import MechanismError, solve

__all__ = ["FIXED", "Effects", "Frame", "Loading", "MechanismError", "Response", "Section", "solve"]
