import json
import re
import string
import subprocess
import sys

import openpyxl
import pytest
from support import FIXTURES, ROOT, cli, substance, write

import clausewise
from clausewise.authoring.messages import program_texts, updated
from clausewise.engine.ruleset.translation import read_catalogue
from clausewise.reporters.wording.language import CATALOGUES
from clausewise.web.routes import create_app

OWN_LANGUAGE = {
    "ru": ("gost-33646", "gost-r-56732", "gost-r-72266"),
    "zh": ("gbt-29899", "gbt-29899-chamber", "gb-18580"),
}
RECORDS = [
    pytest.param(language, path, id=f"{name}/{path.stem}")
    for language, names in OWN_LANGUAGE.items()
    for name in names
    for path in sorted((FIXTURES / name).glob("complete*.yaml"))
]
RULES = """
fields: {dust: {unit: mg/m3, title: Dust in the air}}
checks: {low: {clause: "5.2", kind: requirement, title: There is little dust, require: "dust <= 1.5 [mg/m3]"}}
"""
RUSSIAN = """
msgid ""
msgstr "Content-Type: text/plain; charset=utf-8\\n"

msgid "There is little dust"
msgstr "Пыли мало"
"""


def blanks(text):
    return {name for _, name, _, _ in string.Formatter().parse(text.replace("{ }", "")) if name}


@pytest.mark.parametrize("language", OWN_LANGUAGE)
def test_the_catalogue_has_every_text_with_the_same_blanks(language):
    path = CATALOGUES / f"{language}.po"
    assert path.read_bytes() == updated(path, program_texts(), language, "clausewise"), "run `make messages`"
    for entry in filter(lambda entry: entry.id, read_catalogue(path)):
        english, forms = (entry.id[1], entry.string) if entry.pluralizable else (entry.id, [entry.string])
        assert all(forms) and not entry.fuzzy, english
        if english.count("{") == english.count("}") and "column: value" not in english:
            assert all(blanks(form) == blanks(english) for form in forms), english


def test_a_blank_has_a_name_that_a_translator_can_understand():
    texts = (entry.id[1] if entry.pluralizable else entry.id for entry in read_catalogue(CATALOGUES / "ru.po"))
    names = {name for text in texts for name in re.findall(r"\{(\w+)[:!}]", text)}
    assert "table" in names
    assert [name for name in names if not name.isalpha()] == []


@pytest.mark.parametrize(("language", "record"), RECORDS)
def test_a_translated_workbook_reads_back_to_the_same_result(here, language, record):
    assert cli("template", record.parent.name, "--from", record, "--lang", language, "-o", "t.xlsx").code == 0
    assert not any(
        sheet.title.isascii() for sheet in openpyxl.load_workbook("t.xlsx") if sheet.sheet_state == "visible"
    )
    assert substance(clausewise.check("t.xlsx")) == substance(clausewise.check(record))


@pytest.mark.parametrize("language", OWN_LANGUAGE)
def test_what_programs_read_is_the_same_in_every_language(language):
    def stable(result):
        checks = [(check["id"], check["key"], check["status"]) for check in result["checks"]]
        return result["verdict"], result["answers"], checks, [(v["name"], v["value"]) for v in result["values"]]

    record = FIXTURES / "gost-r-56732" / "annex-a-2015.yaml"
    english, other = (cli("check", record, "--format", "json", "--lang", each).json for each in ("en", language))
    assert stable(english["results"][0]) == stable(other["results"][0])
    assert english["results"][0]["reason"] != other["results"][0]["reason"]


def test_russian_has_its_own_decimal_mark_and_unit_symbols_and_the_rest_falls_back(bench):
    own = bench(RULES)
    write(own.path.with_suffix(".ru.po"), RUSSIAN)
    record = write(own.folder / "r.yaml", "dust: 2.25 mg/m3")
    words = cli("check", record, "--ruleset", own.path, "--lang", "ru").words
    assert "5.2 Пыли мало" in words
    assert "получено: 2,25 мг/м³; требуется: не более 1,5 мг/м³" in words
    assert "A test method" in words


@pytest.mark.parametrize(("count", "words"), [(1, "1 ошибку"), (2, "2 ошибки"), (5, "5 ошибок"), (21, "21 ошибку")])
def test_russian_plurals(bench, count, words):
    own = bench("fields: {" + ", ".join(f"x{n}: {{unit: g}}" for n in range(count)) + "}")
    result = own.check({f"x{n}": "много" for n in range(count)}, lang="ru")
    assert (words in result.reason, "не является числом" in result.errors[0].message) == (True, True)


def test_lint_finds_a_translation_that_is_missing_or_stale(bench):
    own = bench(RULES)
    write(own.path.with_suffix(".ru.po"), RUSSIAN.replace("little", "no"))
    words = cli("lint", own.path).words
    assert ("translation-missing" in words, "translation-stale" in words) == (True, True)


@pytest.mark.parametrize("language", OWN_LANGUAGE)
def test_every_shipped_ruleset_is_translated_whole(language):
    for rules in sorted((ROOT / "rulesets").glob("*.yaml")):
        entries = [entry for entry in read_catalogue(rules.with_suffix(f".{language}.po")) if entry.id]
        assert entries and all(entry.string and not entry.fuzzy for entry in entries), rules.name


@pytest.mark.parametrize(("years", "words"), [(1, "1 год"), (3, "3 года"), (50, "50 лет")])
def test_years_take_their_russian_plural(bench, years, words):
    own = bench(
        "fields: {life: {unit: year}}\nchecks: {long: {clause: '1', kind: requirement, require: 'life > 60 [year]'}}"
    )
    assert f"получено: {words};" in " ".join(str(own.check({"life": f"{years} year"}, lang="ru")).split())


def test_an_unknown_language_is_refused():
    ran = cli("rulesets", "--lang", "tlh")
    assert (ran.code, "en, ru, zh" in ran.words) == (2, True)


def test_an_english_run_loads_no_catalogue():
    script = "import clausewise, json, sys; clausewise.check(sys.argv[1]).to_dict(); print(json.dumps([*sys.modules]))"
    ran = subprocess.run(
        [sys.executable, "-c", script, FIXTURES / "gost-33646" / "complete-surface.yaml"],
        capture_output=True,
        check=True,
    )
    assert {"babel", "clausewise"} & set(json.loads(ran.stdout)) == {"clausewise"}


def test_the_page_follows_the_browser_until_its_switch_is_used(tmp_path):
    client = create_app(folder=tmp_path).test_client()
    russian = {"Accept-Language": "de, ru-RU;q=0.8, en;q=0.5"}
    assert '<html lang="ru"' in client.get("/", headers=russian).text
    assert "核查文件" in client.get("/?lang=zh", headers=russian).text
    assert '<html lang="zh"' in client.get("/", headers=russian).text
