"""Every value that a calculator takes, derives or reports, a module to a subject."""

# ruff: noqa: F403
from calculators.variables._coil import *
from calculators.variables._extension import *
from calculators.variables._kinds import Known as Known
from calculators.variables._kinds import Variable as Variable
from calculators.variables._leaf import *
from calculators.variables._loads import *
from calculators.variables._material import *
from calculators.variables._requirements import *
from calculators.variables._strength import *
from calculators.variables._tolerances import *
from calculators.variables._torsion import *
from calculators.variables._vibration import *
