"""The words by which a table says that something in it is no result, in English, Russian and Chinese."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..patterns import regex
from ..problems import Unreadable
from ..quantities.cells import NUMERIC
from ..quantities.dates import read_moment
from ..quantities.spelling import Broken, read_written
from ..quantities.text import fold
from ..ruleset.model import Field
from .names import fits


def _any_of(words: str) -> re.Pattern[str]:
    return regex(f"(?:{words})")


def _whole_words(words: str) -> re.Pattern[str]:
    return regex(rf"(?<!\w)(?:{words})(?!\w)")


_MEANS = _whole_words(
    r"(?:(?:arithmetic|geometric|overall|grand|weighted) )?(?:means?|averages?|avg|aver?)(?: value"
    r"| result)?|median|geomean"
    r"|mittel(?:wert)?|moyenne|x̄|средн(?:ее|яя|ий)?(?: арифметическое| значение| результат)*|ср ?знач\w*|х ?ср|медиана"
    r"|(?:算术)?平均[值数]?|均值|中位[数值]"
)
_SPREADS = _whole_words(
    r"(?:rel(?:ative)? ?)?(?:st(?:an)?d(?:ard)?|st) ?(?:dev(?:iation)?s?|err(?:or)?)(?: [sp])?|rsd|rpd|sem|variance"
    r"|coefficient of variation|(?:expanded )?uncertainty|standardabweichung|о?ско"
    r"|(?:относительное )?(?:ст(?:анд(?:артное)?)?|среднее? ?квадрати\w+) ?откл(?:онение)?"
    r"|коэффициент вариации|дисперсия"
    r"|погрешность|неопределенность|(?:相对)?标准偏?[差误]|相对偏差|变异系数|方差|不确定度"
)
_LIMITS = _whole_words(
    r"lod|loq|lloq|lor|mdl|idl|rdl|mrl|mql|pql|eql|nwg|(?:(?:method|instrument|lower|reportable) )?"
    r"(?:det(?:ection)?|report(?:ing)?|quanti\w+) limits?|limits? of (?:detection|quanti\w+|reporting)|nachweisgrenze"
    r"|(?:нижний )?предел (?:обнаружения|(?:количественного )?определения)|н?пко|(?:方法|仪器"
    r"|最低)?(?:检出|检测|定量|测定下?|报告)限"
)
_PERMITTED = _any_of(
    r"(?:(?:upper|lower|legal|spec(?:ification)?) )?limits?(?: value)?|specification|guideline(?: value)?|mcl|grenzwert"
    r"|пдк|норматив|限值|标准值|限量"
)
_STATISTICS = [
    # What it is, whether the word can be nothing else, and the words.
    ("mean", True, _MEANS),
    ("spread", True, _SPREADS),
    ("limit", True, _LIMITS),
    ("limit", True, _PERMITTED),
    ("mean", False, _any_of("χ|[xyх][\u0304\u0305]|ȳ|x ?bar|[ø⌀∅]|μ")),
    ("extreme", False, _any_of("m(?:in|ax)(?:imum)?|м(?:ин|акс)(?:им(?:ум|альное(?: значение)?))?|最[大小高低]值?")),
    ("total", False, _any_of("(?:grand |sub ?)?totals?|sum|∑|summe|итого|итог|всего|сумма|[合总小]计|总和")),
    ("spread", False, _any_of("s ?d|c ?v|std|σ|размах|极差")),
    ("limit", False, _any_of("dl|rl|ql|по")),
]
_AMONG_STATISTICS = _any_of("n|s|se|var|range|count|number|число|количество|数量|个数")
_MEAN_INSIDE = (_MEANS, _any_of("平均|均值"))  # Chinese has no spaces round its words
_OTHERS_INSIDE = (_SPREADS, _LIMITS, _any_of("标准偏?差|检出限|定量限"))
_INDEX = r"no|nr|n|#|№|index|row|item|№ ?п ?/? ?п|序号|编号"
_NO_SAMPLE = _any_of(
    rf"{_INDEX}|cas(?: no| number| rn|号)?|limits?|limit value|spec(?:ification)?|guideline|mcl"
    r"|method|comments?|remarks?"
    r"|notes?|пдк|норма(?:тив)?|метод(?:ика)?|примечани[ея]|限值|标准值|限量|方法|备注"
)
_EVENT = _any_of(
    r"(?:log(?:ger|ging)? )?(?:start(?:ed)?|stop(?:ped)?)|logged|coupler (?:attached|detached)"
    r"|host (?:dis)?connect(?:ed)?"
    r"|end of (?:file|log|data)|button (?:up|down)|(?:usb|pc) (?:dis)?connected|download(?:ed)?|mark(?:er)?|bookmark"
    r"|good battery|запуск|старт|стоп|остановка|метка|(?:开始|停止)(?:记录)?|标记"
)
_RESULT_WORDS = regex(
    r"\b(?:over|under|out of|ovr|ovf|ol|overflow|overload|overrange|range|satur\w+|high|low|err\w*"
    r"|fail\w*|fault|invalid"
    r"|missing|lost|broken|no (?:data|peak|result|value)|not|nan|inf|n/?a|tntc|positive|negative|trace|pending|rejected"
    r"|nicht|non|less|more|выше|ниже|вне|нет|не|ошибка|превышен\w*|зашкал\w*|следы)\b|超|未|无|错误"
    r"|溢出|^[-–—/*#?]+$|^#"
)
_UNIT_TITLE = _any_of(
    r"(?:\w+ )?(?:units?|uom)|units? of measure(?:ment)?|einheit|unité"
    r"|ед(?:иниц[аы])?(?: ?изм(?:ерения)?)?|размерность|\w{,4}单位"
)
_QUALIFIER_TITLE = _any_of(
    r"(?:\w+ )?(?:qual(?:ifiers?)?|flags?|sign|prefix|operator|modifier|censor\w*)|q|< ?/? ?>|знак"
    r"|флаг|符号|标志|限定符"
)
_FLAG_TITLE = _any_of(r"(?:(?:lab|data|result|qc) )?(?:qual(?:ifiers?)?|flags?)|флаг|限定符")
_REMARK_WORDS = regex(
    r"\b(?:remarks?|comments?|notes?|status|state|flags?|qual\w*|info\w*|messages?|warnings?|alarms?|errors?|qc"
    r"|\w*conditions?|detect\w*|observations?|findings?|interpretation|description|text|bemerkung\w*|hinweis\w*|befund"
    r"|примечани\w*|комментари\w*|статус|состояние|флаг)\b|备注|说明|状态|标志"
)
_CLOSING = _any_of(
    r"(?:page|seite|стр(?:аница)?) \d+(?: ?(?:of|von|из|/) ?\d+)?|第 ?\d+ ?页(?: ?共 ?\d+ ?页)?"
    r"|\d+ rows?(?: affected| selected)?|end of (?:the )?(?:report|file|data|results)"
    r"|конец (?:протокола|отчета)|以下空白|报告结束"
)
_COUNTING_TITLE = _any_of(
    rf"{_INDEX}|(?:.* )?(?:id|no|number|count|dilution|factor|rep(?:licate)?|vial|record|run|day|batch|lot|channel|set)"
)

_SAMPLE_LABEL = _whole_words(
    rf"{_INDEX}|id|code|number|samples?|specimens?|lab|lot|batch|vial|run|set|rep(?:licate)?|day|date|time|depth|period"
    r"|analytes?|parameters?|compounds?|name|проб[аы]|образец|шифр|номер|дата|показатель|\w*[号品样]|项目|日期"
)
_RANGE = (
    r"(?:range|scale|calibrat\w+|curve|u?lo[qdl]|uql|[mr]dl|(?:quanti\w+|detect\w+|report\w+|upper|linear\w*) limit"
    r"|limit of \w+|bereich|(?:nachweis|bestimmungs)grenze"
    r"|диапазон\w*|шкал\w+|предел\w+ (?:обнар|опред|колич|измер)\w+)"
)
_SAYS_ABOVE = _any_of(
    r"(?:over|above|> ?|exceeds?|exceeded) ?(?:the )?(?:(?:calibration|linear|measuring) )?(?:range|uloq|uql)"
    r"|overflow|overload|saturated|выше диапазона(?: измерени[йя])?|超出?量程|超量程"
)
_SAYS_BELOW = _any_of(
    r"not detected|non-? ?detect|undetected|nicht nachweisbar|не обнаружен[оаы]?|未检出|低于(?:检出|定量)限"
    r"|(?:(?:present|detected) )?(?:below|under|less than|< ?) ?(?:the )?"
    r"(?:(?:quanti\w+|detect\w+|reporting) limit|limit of (?:detection|quanti\w+)|lo[dq]|[mr]dl)"
    r"|ниже предела (?:обнаружения|определения)"
)
_QUALIFYING = regex(
    r"(?:\b(?:above|over|exceed\w*|greater|beyond|outside|out of|below|under|less|über|unter|außerhalb"
    rf"|выше|ниже|вне|за)\b|[<>]).{{0,30}}(?<!\w){_RANGE}"
    r"|\b(?:over|under)range|\btntc\b|too numerous|not detected|not quanti"
    r"|(?:detector|sensor|signal|peak|channel).{0,10}\b(?:saturated|overflow)"
    r"|^(?:over|ovr|oor|err(?:or)?|void|> ?cal|greater than)$|failed qc|qc fail|do not (?:report|use)|sample lost"
    r"|\binvalid\b|\brejected\b|зашкал|не обнаружен|超.{0,3}量程|低于.{0,3}(?:检出|定量)限|未检出"
)


class Statistic(NamedTuple):
    what: str  # mean, extreme, total, spread or limit
    is_certain: bool  # if not, it may be a sample's name
    is_whole: bool = True  # the label says nothing else


def bare(label: str) -> str:
    """Folded, without what is in brackets and without punctuation."""
    words = re.sub(r"[(\[（].*?[)\]）]|\bn ?= ?\d+", " ", fold(label[:200].removesuffix(Broken.MARK)))
    return " ".join(re.sub(r"[.:,;_*%=-]", " ", words).split())


@lru_cache(maxsize=4096)
def statistic_in(label: str) -> Statistic | None:
    words = re.sub(r" ?(?:±|\+/) ?\w+$| (?:[µμumn]?g|м?к?г)/\S+$", "", bare(label))
    for what, is_certain, pattern in _STATISTICS:
        if pattern.fullmatch(words):
            return Statistic(what, is_certain)
    if any(pattern.search(words) for pattern in _OTHERS_INSIDE):
        return Statistic("spread", False, False)
    return Statistic("mean", False, False) if any(pattern.search(words) for pattern in _MEAN_INSIDE) else None


def may_be_a_statistic(label: str) -> bool:
    """A word such as `n`, which is one only beside others."""
    return bool(_AMONG_STATISTICS.fullmatch(bare(label))) and label.strip() not in ("Se", "S", "N")


def is_no_sample(title: str) -> bool:
    return bool(_NO_SAMPLE.fullmatch(bare(title))) and title.strip() not in ("NO", "N")


def labels_samples(title: str) -> bool:
    """Such as `Lab no.`, before a row of the samples' numbers."""
    return bool(_SAMPLE_LABEL.search(bare(title)))


def sign_in_words(remark: str) -> str | None:
    """What words beside a result say of it: `>`, `U`, or `?` if it is not as it stands in some other way."""
    folded = fold(remark).strip(" .!")
    if _SAYS_ABOVE.fullmatch(folded):
        return ">"
    if _SAYS_BELOW.fullmatch(folded):
        return "U"
    return "?" if _QUALIFYING.search(folded) else None


def is_event(words: str) -> bool:
    return bool(_EVENT.fullmatch(bare(words)))


def is_unit_title(title: str) -> bool:
    return bool(_UNIT_TITLE.fullmatch(bare(title)))


def is_qualifier_title(title: str) -> bool:
    return bool(_QUALIFIER_TITLE.fullmatch(bare(title)))


def is_flag_title(title: str, result: str) -> bool:
    """Such as `Qualifier`, or `Lead flag` where `result` is `Lead [mg/L]`. `Operator` and `Sign` may be people."""
    return bool(_FLAG_TITLE.fullmatch(bare(title).removeprefix(bare(result)).strip()))


def subject_of_remarks(title: str) -> str | None:
    """What a column of remarks is about, such as `humidity` of `Humidity status`. None for any other column."""
    subject, count = _REMARK_WORDS.subn("", bare(title))
    return subject.strip() if count or not title.strip() else None


def is_closing_line(words: str) -> bool:
    """Such as `Page 1 of 2`."""
    return bool(_CLOSING.fullmatch(bare(words.strip("() "))))


def is_counting_title(title: str) -> bool:
    return bool(_COUNTING_TITLE.fullmatch(bare(title)))


def speaks_of_a_result(cell: str) -> bool:
    """Such as `Over range`: it stands for a result that there is not."""
    return bool(_RESULT_WORDS.search(fold(cell[:200])))


def is_figure(cell: str, field: Field | None = None) -> bool:
    """Whether it could be a number, a bound, a non-detect or a date in such a column."""
    cell = cell.removesuffix(Broken.MARK).strip()
    try:
        if field is None or field.kind in NUMERIC:
            unit = read_written(cell, "either").unit
            return unit in ("", "U", "J", "L") or (fits(field, unit) if field else "/" in unit or unit == "%")
        return field.kind in ("date", "datetime") and bool(re.match(r"\d\d?:\d\d", cell) or read_moment(cell))
    except Unreadable as error:
        return error.code.startswith("ambiguous") or bool(re.fullmatch(r"[-+<>≤≥]? ?\d[\d.,;: /-]*", cell))


def is_limit_title(title: str) -> bool:
    """Whether it names a limit of detection or of quantification, and nothing more."""
    return bool(_LIMITS.fullmatch(fold(title).strip(" .:*")))


def date_and_time_among(titles: Sequence[str], dates: Collection[str], times: Collection[str]) -> list[int]:
    """Where the two stand, if there is just one title of each. Otherwise empty."""
    date, time = ([at for at, title in enumerate(titles) if bare(title) in words] for words in (dates, times))
    return date + time if len(date) == len(time) == 1 else []
