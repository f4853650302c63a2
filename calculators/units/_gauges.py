"""Wire gauges, and the ways of naming one. The figures are as listed by the `fluids` package."""

import re
from typing import NamedTuple

from calculators.units.numbers import ReadError


class _System(NamedTuple):
    name: str
    spellings: str
    first: int
    """Its first number, counting 2/0 as -1, 3/0 as -2 and so on."""
    inches: str


_SYSTEMS = (
    _System(
        "music wire gauge",
        r"m\.?w\.?g|(?:music|piano)(?: wire)?",
        -5,
        """
        .004 .005 .006 .007 .008 .009 .01 .011 .012 .013 .014 .016 .018 .02 .022 .024 .026 .029
        .031 .033 .035 .037 .039 .041 .043 .045 .047 .049 .051 .055 .059 .063 .067 .071 .075 .08
        .085 .09 .095 .1 .106 .112 .118 .124 .13 .138 .146 .154 .162 .17 .18
        """,
    ),
    _System(
        "W&M",
        r"w ?& ?m|washburn(?: ?& ?| and |-| )moen",
        -6,
        """
        .49 .4615 .4305 .3938 .3625 .331 .3065 .283 .2625 .2437 .2253 .207 .192 .177 .162 .1483
        .135 .1205 .1055 .0915 .08 .072 .0625 .054 .0475 .041 .0348 .0318 .0286 .0258 .023 .0204
        .0181 .0173 .0162 .015 .014 .0132 .0128 .0118 .0104 .0095 .009 .0085 .008 .0075 .007 .0066
        .0062 .006 .0058 .0055 .0052 .005 .0048 .0046 .0044
        """,
    ),
    _System(
        "SWG",
        r"(?:british |imperial )?(?:s\.?w\.?g|standard wire)|british|imperial",
        -6,
        """
        .5 .464 .432 .4 .372 .348 .324 .3 .276 .252 .232 .212 .192 .176 .16 .144 .128 .116 .104
        .092 .08 .072 .064 .056 .048 .04 .036 .032 .028 .024 .022 .02 .018 .0164 .0149 .0136 .0124
        .0116 .0108 .01 .0092 .0084 .0076 .0068 .006 .0052 .0048 .0044 .004 .0036 .0032 .0028
        .0024 .002 .0016 .0012 .001
        """,
    ),
    _System(
        "AWG",
        r"a\.?w\.?g|american(?: wire)?|b ?& ?s|brown (?:&|and) sharpe",
        -5,
        """
        .58 .5165 .46 .4096 .3648 .3249 .2893 .2576 .2294 .2043 .1819 .162 .1443 .1285 .1144 .1019
        .0907 .0808 .072 .0641 .0571 .0508 .0453 .0403 .0359 .032 .0285 .0253 .0226 .0201 .0179
        .0159 .0142 .0126 .0113 .01 .00893 .00795 .00708 .0063 .00561 .005 .00445 .00396 .00353
        .00314 .0028 .00249 .00222 .00198 .00176 .00157 .0014 .00124 .00111 .00099
        """,
    ),
)
_NAMES = [re.compile(rf"(?<![a-z])(?:{system.spellings})(?![a-z])\.?") for system in _SYSTEMS]
_GAUGE = re.compile(r"(?<![a-z])(?:gauge|gage|guage|ga|g|no|nr|number)(?![a-z])\.?|[#№]")
_MATERIAL = re.compile(r"\b(?:wire|spring|stainless|steel)\b")
_NUMBER = re.compile(r"[ (]*(?:([1-9])/0|(0+)|([1-9]\d?)(?:st|nd|rd|th)?)[ (),-]*", re.ASCII)
# These may name the material or the unit of a plain size, as in "2 music wire".
_NEEDS_GAUGE = re.compile("music|piano|imperial|british|american|standard")


def sizes(text: str) -> tuple[dict[str, float], bool] | None:
    """Each gauge that the text may name with its size in inches, and whether it gives the system.

    >>> sizes("No. 16 S.W.G."), sizes("16 mm")
    (({'16 SWG': 0.064}, True), None)
    """
    text = rest = " ".join(text.lower().split())
    named = []
    for system, name in zip(_SYSTEMS, _NAMES, strict=True):
        rest, count = name.subn(" ", rest)
        named += [system] * bool(count)
    rest, marked = _GAUGE.subn(" ", rest)
    match = _NUMBER.fullmatch(_MATERIAL.sub(" ", rest).lstrip(" -:"))
    if not match or not (marked or named) or text.startswith("-"):
        return None
    aughts = int(match[1] or len(match[2] or ""))
    number = 1 - aughts if aughts else int(match[3])
    label = f"{aughts}/0" if aughts > 1 else str(number)
    found = {
        f"{label} {system.name}": float(inches)
        for system in named or _SYSTEMS
        for each, inches in enumerate(system.inches.split(), start=system.first)
        if each == number
    }
    if not found:
        raise ReadError(f"There is no gauge {label} in our tables. Type the size in mm or in.")
    return found, len(named) == 1 and bool(marked or not _NEEDS_GAUGE.search(text))
