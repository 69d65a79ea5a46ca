"""Every unit symbol that can be read, with its exact size in SI base units.

A list of known symbols, and no prefix rules, so that a slip is refused instead of being read as some
exotic unit. The tests hold these sizes and dimensions to pint, whose registry is too slow to load here.
"""

from typing import NamedTuple

from ..problems import told
from .exact import Exact, exact

# A volume fraction (ppm) has a dimension of its own so that it never stands in for mg/kg.
BASES = ("kg", "m", "s", "K", "mol", "A", "ppm", "dB")
Power = Exact | int
# The power of each base, then a name and a power for each dimension of its own that a unit has.
Dimension = tuple[Power | tuple[str, Power], ...]


def dimension(**powers: int) -> Dimension:
    return tuple(powers.get(base, 0) for base in BASES)


def own_dimension(name: str) -> Dimension:
    return *dimension(), (name, 1)


def powers_in(powers: Dimension) -> dict[str, Power]:
    named = (each if isinstance(each, tuple) else (BASES[at], each) for at, each in enumerate(powers))
    return {name: power for name, power in named if power}


PLAIN, TIME, TEMPERATURE = dimension(), dimension(s=1), dimension(K=1)


class Symbol(NamedTuple):
    name: str
    factor: Exact
    dimension: Dimension
    nature: str  # tells apart what has one dimension and still must not be swapped, as cpm and dpm


# For each dimension and nature: the size of a unit, then its spellings, of which the first is its name.
_UNITS: list[tuple[Dimension, str, dict[str, str]]] = [
    (PLAIN, "", {"1/100": "% percent pct", "1/1000": "‰ permille"}),
    (PLAIN, "label", {"1": "pcs pc piece pieces unit units item items cycle cycles counts pH pMC шт ед "
                           "цикл цикла циклов раз 次 个 件 块"}),
    (dimension(kg=1), "", {
        "1e3": "t tonne т", "1": "kg кг 千克 公斤", "1e-3": "g gram grams г гр 克", "1e-6": "mg мг 毫克",
        "1e-9": "ug μg mcg мкг 微克", "1e-12": "ng нг 纳克", "1e-15": "pg пг", "0.45359237": "lb",
    }),
    (dimension(m=1), "", {
        "1e3": "km км", "1": "m м 米", "1e-1": "dm дм", "1e-2": "cm см 厘米", "1e-3": "mm мм 毫米",
        "1e-6": "um μm мкм 微米", "1e-9": "nm нм", "0.0254": "inch in", "0.3048": "ft",
    }),
    (dimension(m=2), "", {"1": "平方米", "1e-4": "平方厘米"}),
    (dimension(m=3), "", {
        "1": "立方米", "1e-3": "L l litre litres liter liters л 升", "1e-4": "dL dl", "1e-5": "cL cl",
        "1e-6": "mL ml cc мл 毫升", "1e-9": "uL ul μL μl мкл 微升",
    }),
    (TIME, "", {
        "1e-3": "ms мс", "1": "s sec second seconds с сек 秒", "60": "min mins minute minutes мин 分钟 分",
        "3600": "h hr hrs hour hours Std Stunde Stunden heure heures ч час часа часов 小时 时",
        "86400": "d day days Tag Tage Tagen jour jours сут сутки суток дн день дня дней 天 日",
        "604800": "week weeks wk Woche Wochen semaine semaines нед неделя недели недель 周",
        "2628000": "month months Monat Monate mois мес месяц месяца месяцев 个月 月",
        "31536000": "year years Jahr Jahre ans yr a год года лет 年",
    }),
    (TEMPERATURE, "", {"1": "K kelvin К"}),
    (TEMPERATURE, "celsius", {"1": "degC C С celsius 摄氏度"}),
    (TEMPERATURE, "fahrenheit", {"5/9": "degF F fahrenheit"}),
    (dimension(s=-1), "", {"1": "Hz Гц", "1/60": "rpm", "1/3600": "ACH"}),
    (dimension(s=-1), "decays", {"1": "Bq Бк dps", "1e-3": "mBq мБк", "1e3": "kBq кБк", "1/60": "dpm"}),
    (dimension(s=-1), "counts", {"1": "cps", "1/60": "cpm"}),
    (PLAIN, "decays", {"1": "расп"}),
    (PLAIN, "counts", {"1": "имп"}),
    (dimension(kg=1, m=-1, s=-2), "", {
        "1": "Pa Па 帕", "100": "hPa гПа mbar мбар", "1e3": "kPa кПа 千帕", "1e5": "bar бар", "1e6": "MPa МПа",
        "101325": "atm атм", "133.322387415": "mmHg", "44482216152605/6451600000": "psi",
    }),
    (dimension(kg=1, m=1, s=-2), "", {"1": "N Н", "1e3": "kN кН"}),
    (dimension(kg=1, m=2, s=-2), "", {
        "1": "J Дж", "1e3": "kJ кДж", "1e6": "MJ МДж", "1e9": "GJ ГДж", "4.1868": "cal кал",
        "4186.8": "kcal ккал", "3600": "Wh", "3.6e6": "kWh", "1.602176634e-16": "keV кэВ",
    }),
    (dimension(kg=1, m=2, s=-3), "", {"1e-3": "mW мВт", "1": "W Вт", "1e3": "kW кВт"}),
    (dimension(mol=1), "", {"1": "mol моль", "1e-3": "mmol ммоль", "1e-6": "umol μmol мкмоль",
                            "1e-9": "nmol нмоль", "1e-12": "pmol"}),
    (dimension(mol=1, m=-3), "molar", {"1": "mM", "1e-3": "uM μM", "1e-6": "nM"}),
    (own_dimension("eq"), "", {"1": "eq экв", "1e-3": "meq mEq мэкв", "1e-6": "ueq μeq"}),
    (dimension(kg=1, m=2, s=-3, A=-2), "", {"1": "ohm Ω Ом", "1e3": "kohm kΩ кОм", "1e6": "Mohm MΩ МОм"}),
    (dimension(A=1), "", {"1": "A", "1e-3": "mA"}),
    (dimension(kg=1, m=2, s=-3, A=-1), "", {"1": "V В", "1e-3": "mV мВ", "1e3": "kV кВ"}),
    (dimension(kg=-1, m=-2, s=3, A=2), "", {"1e-3": "mS мСм", "1e-6": "uS μS мкСм"}),
    (dimension(ppm=1), "", {"1": "ppm ppmv", "1e-3": "ppb ppbv"}),
    (dimension(dB=1), "", {"1": "dB dBA дБ дБА 分贝"}),
]  # fmt: skip

SYMBOLS = {
    spelling: Symbol(spellings.split()[0], exact(size), powers, nature)
    for powers, nature, sizes in _UNITS
    for size, spellings in sizes.items()
    for spelling in spellings.split()
}

ZERO_POINTS = {"celsius": exact("273.15"), "fahrenheit": exact("459.67") * exact(5, 9)}

DIMENSION_NAMES = {
    PLAIN: told("plain number"),
    TIME: told("duration"),
    TEMPERATURE: told("temperature"),
    dimension(kg=1): told("mass"),
    dimension(m=1): told("length"),
    dimension(m=2): told("area"),
    dimension(m=3): told("volume"),
    dimension(s=-1): told("rate"),
    dimension(m=-1): told("area per volume"),
    dimension(m=1, s=-1): told("speed"),
    dimension(m=3, s=-1): told("volume flow"),
    dimension(kg=1, s=-1): told("mass per time"),
    dimension(kg=1, m=-2): told("mass per area"),
    dimension(kg=1, m=-3): told("mass per volume"),
    dimension(kg=1, m=-2, s=-1): told("mass per area and time"),
    dimension(kg=1, m=-1, s=-2): told("pressure"),
    dimension(kg=1, m=2, s=-2): told("energy"),
    dimension(m=2, s=-2): told("energy per mass"),
    dimension(kg=1, m=1, s=-2): told("force"),
    dimension(kg=1, m=2, s=-3): told("power"),
    dimension(mol=1): told("amount of substance"),
    dimension(A=1): told("current"),
    dimension(kg=1, m=2, s=-3, A=-1): told("voltage"),
    dimension(kg=-1, m=-2, s=3, A=2): told("conductance"),
    dimension(kg=-1, m=-3, s=3, A=2): told("conductivity"),
    dimension(mol=1, m=-3): told("amount per volume"),
    dimension(ppm=1): told("volume fraction"),
    dimension(dB=1): told("sound level"),
}
