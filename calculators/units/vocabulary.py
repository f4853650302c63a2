"""The units that people type, and their size in SI.

pint supplies the size of each simple unit from a name written here. It never sees typed text,
which it misreads ("1 1/8 in", "3000 rpm", "lb/in") or evaluates ("9**9**9").
"""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache

import pint

from calculators.units.numbers import plain

Sizes = dict[str, float]


@cache
def _registry() -> pint.UnitRegistry[float]:
    return pint.UnitRegistry()


def _sizes(si_unit: str, **spellings: str) -> Sizes:
    """Each spelling's size, from keywords that are pint's names and values that list spellings."""
    return {
        spelling: float(_registry().Quantity(1.0, name).to(si_unit).magnitude)
        for name, listed in spellings.items()
        for spelling in listed.split()
    }


def _per(above: Sizes, below: Sizes, power: int = 1) -> Sizes:
    exponent = "" if power == 1 else str(power)
    return {
        f"{top}/{bottom}{exponent}": top_size / bottom_size**power
        for top, top_size in above.items()
        for bottom, bottom_size in below.items()
    }


def _times(first: Sizes, second: Sizes) -> Sizes:
    """Their products, in either order."""
    return {
        _product(left, right): lefts[left] * rights[right]
        for lefts, rights in ((second, first), (first, second))
        for left in lefts
        for right in rights
    }


def _product(left: str, right: str) -> str:
    """A metre-newton needs its dot, or it would be a millinewton."""
    return f"{left}·{right}" if left + right in LENGTH | MASS | FORCE else left + right


def _only(sizes: Sizes, listed: str) -> Sizes:
    return {spelling: sizes[spelling] for spelling in listed.split()}


LENGTH = _sizes(
    "meter",
    micrometer="um",
    millimeter="mm",
    centimeter="cm",
    decimeter="dm",
    meter="m",
    kilometer="km",
    thou="mil",
    inch="in",
    foot="ft",
    yard="yd",
    mile="mi",
)
_USUAL_LENGTH = _only(LENGTH, "mm cm m in ft")
MASS = _sizes(
    "kilogram",
    milligram="mg",
    gram="g",
    kilogram="kg",
    metric_ton="t Mg",
    ounce="oz",
    pound="lb lbm",
    slug="slug",
)
# The trade writes lb, oz, kg and g for their weight.
FORCE = _sizes(
    "newton",
    millinewton="mN",
    centinewton="cN",
    newton="N",
    decanewton="daN",
    kilonewton="kN",
    meganewton="MN",
    force_gram="gf g",
    force_kilogram="kgf kg kp",
    force_metric_ton="tf",
    force_ounce="ozf oz",
    force_pound="lbf lb #",
    kip="kip",
    dyne="dyn",
)
# The mass that has this weight.
WEIGHT = {spelling: size / FORCE["kgf"] for spelling, size in FORCE.items()}
RATE = _per(FORCE, _USUAL_LENGTH) | {"ppi": FORCE["lbf"] / LENGTH["in"]}
RATE |= {"kg/s2": RATE["N/m"]}
PRESSURE = _sizes(
    "pascal",
    pascal="Pa",
    hectopascal="hPa",
    kilopascal="kPa kPag",
    megapascal="MPa MPag",
    gigapascal="GPa",
    millibar="mbar",
    bar="bar barg",
    kilobar="kbar",
    megabar="Mbar",
    atmosphere="atm",
    psi="psi psig",
    ksi="ksi kpsi",
    megapsi="Mpsi Msi",
) | _per(
    _only(FORCE, "N daN kN MN kgf kg kp lbf lb kip") | _sizes("newton", giganewton="GN"),
    _USUAL_LENGTH,
    power=2,
)
DENSITY = _per(MASS, _only(LENGTH, "mm cm dm m in ft"), power=3) | _per(
    _only(MASS, "g kg"), _sizes("meter**3", milliliter="cc ml", liter="l")
)
DENSITY |= {"pci": DENSITY["lb/in3"], "pcf": DENSITY["lb/ft3"]}
# The trade's ft/lbs and in/oz are products.
_SLASHED = {
    f"{length}/{force}": LENGTH[length] * FORCE[force]
    for length in ("in", "ft")
    for force in ("lbf", "lb", "ozf", "oz")
}
MOMENT = _times(FORCE, _USUAL_LENGTH) | _SLASHED
ENERGY = MOMENT | _sizes(
    "joule", microjoule="uJ", millijoule="mJ", joule="J", kilojoule="kJ", megajoule="MJ"
)
ENERGY |= {"fpe": ENERGY["ftlbf"]}
TIME = _sizes("second", microsecond="us", millisecond="ms", second="s", minute="min", hour="h")
# Not m/h, which is also written for miles an hour.
VELOCITY = (
    _per(LENGTH, _only(TIME, "ms s min"))
    | _per(_only(LENGTH, "km ft mi"), _only(TIME, "h"))
    | _sizes("meter/second", knot="kn kt knot")
)
VELOCITY |= {
    short: VELOCITY[long]
    for long, shorts in {
        "km/h": "kph kmh kmph",
        "mi/h": "mph",
        "m/s": "mps",
        "m/min": "mpm",
        "ft/s": "fps",
        "ft/min": "fpm",
        "in/s": "ips",
        "in/min": "ipm",
    }.items()
    for short in shorts.split()
}
_DAMPING_FORCE = _only(FORCE, "mN N daN kN MN kgf kg ozf lbf lb #")
_STROKE_SPEED = _per(_USUAL_LENGTH, _only(TIME, "s")) | _only(VELOCITY, "mps fps ips")
# The trade's lb/in/s is pounds for each inch a second.
DAMPER = _per(_DAMPING_FORCE, _STROKE_SPEED)
DAMPER |= _per(_times(_DAMPING_FORCE, _only(TIME, "s")), _USUAL_LENGTH)
DAMPER |= {"kg/s": DAMPER["Ns/m"]}
UNBALANCE = _times(_only(MASS, "mg g kg oz lb lbm"), _USUAL_LENGTH)
UNBALANCE |= dict.fromkeys(("in/oz", "oz/in"), UNBALANCE["ozin"])
ANGULAR_SPEED = {"rad/s": 1.0}
# A revolution is one cycle. To pint it is 2π, which would make 3000 rpm 314 Hz.
_CYCLE = dict.fromkeys(("", "1", "r", "rev", "turn", "U", "tr", "c", "cycle"), 1.0)
FREQUENCY = (
    _sizes("hertz", millihertz="mHz", hertz="Hz cps rps", kilohertz="kHz", megahertz="MHz")
    | dict.fromkeys(("rpm", "cpm", "vpm", "spm", "bpm", "opm"), 1 / TIME["min"])
    | dict.fromkeys(("rph", "cph", "sph"), 1 / TIME["h"])
    | _per(_CYCLE | _sizes("turn", radian="rad", degree="° deg"), _only(TIME, "s min h"))
)
NUMBER: Sizes = {}
SHARE = _sizes("dimensionless", percent="%")
TURNS = dict.fromkeys(("turn", "coil"), 1.0)
CYCLES = {"cycle": 1.0}
# The ordinal sign º, often typed for °, arrives as an o.
ANGLE = _sizes("radian", degree="° o deg", radian="rad", turn="turn rev")
ANGULAR_RATE = _per(MOMENT, ANGLE)
INERTIA = _times(
    _only(MASS, "g kg oz lb lbm slug"),
    {f"{length}2": size**2 for length, size in _USUAL_LENGTH.items()},
)
_CELSIUS, _FAHRENHEIT = "°C oC degC C celsius degcelsius", "°F oF degF F fahrenheit degfahrenheit"
TEMPERATURE = _sizes("kelvin", delta_degC=_CELSIUS, delta_degF=_FAHRENHEIT, kelvin="K kelvin")
ZEROS = {
    spelling: float(_registry().Quantity(0.0, scale).to("kelvin").magnitude)
    for scale, spellings in (("degC", _CELSIUS), ("degF", _FAHRENHEIT))
    for spelling in spellings.split()
}
"""Where a scale begins, for the units that do not begin at 0."""
_registry.cache_clear()  # it has given every size, and takes up 2 MB


_PREFIXES = {"micro": "u", "milli": "m", "centi": "c", "deci": "d", "deca": "da", "deka": "da"}
_PREFIXES |= {"": "", "kilo": "k", "mega": "M", "giga": "G"}
_PREFIXED = {"meter": "m", "metre": "m", "gram": "g", "gramme": "g", "newton": "N", "pascal": "Pa"}
_PREFIXED |= {"hertz": "Hz", "joule": "J", "second": "s", "liter": "l", "litre": "l", "pond": "p"}
_PREFIXED |= {"bar": "bar"}
_SINGULAR = {
    prefix + word: letter + symbol
    for prefix, letter in _PREFIXES.items()
    for word, symbol in _PREFIXED.items()
} | {
    "micron": "um",
    "mil": "mil",
    "thou": "mil",
    "in": "in",
    "inch": "in",
    "foot": "ft",
    "yard": "yd",
    "mile": "mi",
    "pound": "lb",
    "lb": "lb",
    "ounce": "oz",
    "kilo": "kg",
    "kg": "kg",
    "tonne": "t",
    "slug": "slug",
    "kip": "kip",
    "sec": "s",
    "minute": "min",
    "hour": "h",
    "hr": "h",
    "knot": "knot",
    "radian": "rad",
    "degree": "deg",
    "deg": "deg",
    "rev": "rev",
    "revolution": "rev",
    "cycle": "cycle",
    "turn": "turn",
    "coil": "coil",
    "rpm": "rpm",
    "dyne": "dyn",
    "oz": "oz",
    "lbf": "lbf",
    "min": "min",
    "rotation": "rev",
    **dict.fromkeys(("gm", "grm"), "g"),
    **dict.fromkeys(("wrap", "wind", "winding", "loop"), "turn"),
    **dict.fromkeys(("cyc", "stroke", "time", "beat", "blow", "oscillation", "vibration"), "cycle"),
}
_WORDS = _SINGULAR | {f"{word}s": symbol for word, symbol in _SINGULAR.items()}
_WORDS |= {"inches": "in", "feet": "ft", "force": "f", "per": "/", "percent": "%"}
_WORDS |= {"squared": "2", "cubed": "3", "gauge": "g", "ftlbs": "ftlb", "inlbs": "inlb"}
_WORDS |= dict(
    pair.split("=")
    for pair in """
    мкм=um мм=mm см=cm дм=dm м=m дюйм=in дюйма=in дюймов=in мг=mg г=g гр=g кг=kg т=t л=l
    н=N сн=cN дан=daN кн=kN мн=mn гс=gf кгс=kgf тс=tf па=Pa кпа=kPa мпа=MPa гпа=GPa бар=bar
    гц=Hz кгц=kHz об=rev рад=rad с=s сек=s мин=min ч=h км=km виток=turn витка=turn витков=turn
    """.split()  # noqa: SIM905
)

_MARKS: tuple[tuple[str, str], ...] = (("′′", " in"), ("''", " in"), ("’’", " in"), ("μ", "u"))
# Cyrillic symbols that differ only in case, and a Latin H typed for the Н that it looks like.
_MARKS += (("мН", "mN"), ("МН", "MN"), ("Мг", "Mg"), ("H/м", "N/м"), ("°С", "°C"))
_MARKS_TABLE = str.maketrans(dict.fromkeys('"“”', " in") | dict.fromkeys("'’′", " ft"))
_WORD = re.compile("[A-Za-z]+|[А-Яа-я]+")
_BRACKETED = re.compile(r"^[(\[]([^()\[\]]+)[)\]]$")
_EACH = re.compile(r"(?<=\w) (?:an?|each|every|в) (?=\w)|/ ?per\b", re.IGNORECASE)
_SQUARE = re.compile(r"\b(?:square|sq)[ .]*([a-z]+)", re.IGNORECASE)
_CUBIC = re.compile(r"\b(?:cubic|cu)[ .]*([a-z]+)", re.IGNORECASE)
_INVERSE = re.compile(r"([A-Za-z]+)\^?-([123])$")
# As in (N·s)/m, N/(m/s) and psi(g). Those of N/(m·s) are not needless.
_NEEDLESS_BRACKETS = re.compile(r"^\(([^()/]+)\)|\(([^()]+(?:/|\bper\b|\^-1)[^()]*|[\w^]+)\)$")
_METRE_FIRST = re.compile(r"^m[\s.·⋅∙*-]+(?=[Nng]\b)")
_POWER = re.compile(r"(?:\^|\*\*)(?=[23]\b)")
_FILLER = re.compile(r"[\s.·⋅∙_-]|(?<!\*)\*(?!\*)")


def spelling(text: str) -> str:
    """A unit in the compact spelling of the lists above.

    >>> [spelling(text) for text in ("pounds per square inch", "kg·m⁻³", '″')]
    ['lb/in2', 'kg/m3', 'in']
    """
    return _FILLER.sub("", _in_symbols(text))


def _in_symbols(text: str) -> str:
    text = unicodedata.normalize("NFKC", plain(text))
    text = _EACH.sub("/", _BRACKETED.sub(r"\1", text))
    text = _NEEDLESS_BRACKETS.sub(r"\1\2", text)
    for mark, replacement in _MARKS:
        text = text.replace(mark, replacement)
    text = _CUBIC.sub(r"\1 3", _SQUARE.sub(r"\1 2", text.translate(_MARKS_TABLE)))
    text = _WORD.sub(lambda word: _WORDS.get(word[0].lower(), word[0]), text)
    text = _INVERSE.sub(lambda unit: f"/{unit[1]}{unit[2].strip('1')}", text)
    return _POWER.sub("", text)


def matches(sizes: Mapping[str, float], text: str) -> list[str]:
    """The spellings that the text can mean: letter case counts only where it tells them apart."""
    symbols = _in_symbols(text)
    spellings = [_FILLER.sub("", symbols)]
    if _METRE_FIRST.match(symbols):
        spellings.append(f"m·{spellings[0][1:]}")
    if exact := [each for each in spellings if each in sizes]:
        return exact[:1]
    wanted = {each.lower() for each in spellings}
    return [known for known in sizes if known.lower() in wanted]
