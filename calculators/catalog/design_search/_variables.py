"""What a design must meet."""

from calculators.units import quantities as q
from calculators.variables import Variable

MAX_OUTER = Variable("max_outer_diameter", "Largest outer diameter", "", q.LENGTH)
MIN_INNER = Variable("min_inner_diameter", "Smallest inner diameter", "", q.LENGTH)
MAX_FREE_LENGTH = Variable("max_free_length", "Longest free length", "", q.LENGTH)
MAX_SOLID_LENGTH = Variable("max_solid_length", "Longest solid length", "", q.LENGTH)
RATE_TOLERANCE = Variable("rate_tolerance", "Rate tolerance", "", q.SHARE)
MIN_INDEX = Variable("min_index", "Lowest spring index", "")
MAX_INDEX = Variable("max_index", "Highest spring index", "")
MAX_BODY_LENGTH = Variable("max_body_length", "Longest body", "", q.LENGTH)
