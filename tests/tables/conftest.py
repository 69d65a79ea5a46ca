import pytest
from support import Bench, values, write

RESULTS = """
tables:
  log: {key: [sample], columns: {sample: {type: text}, level: {unit: mg/L, names: [результат, 结果]}}}
  wide: {key: [analyte, sample], columns: {analyte: {type: text}, sample: {type: text}, level: {unit: mg/L}}}
values:
  log.found: {formula: level}
  wide.found: {formula: level}
checks:
  limit: {kind: requirement, each: log, require: "level <= 1 [mg/L]"}
  wide: {kind: advisory, each: wide, require: "level <= 1 [mg/L]"}
"""


class Results(Bench):
    def found(self, text, table="log", **mapping):
        """Each row's result by its key, None where it is unknown; or the codes of the errors."""
        write(self.folder / "t.csv", text)
        self.result = result = self.check({table: {"file": "t.csv", **mapping}})
        if result.errors:
            return " ".join(error.code for error in result.errors)
        keys = [value.key for value in result.values if value.name == f"{table}.found"]
        known = dict(zip(keys, values(result, f"{table}.found"), strict=True))
        check = "limit" if table == "log" else "wide"
        return {"|".join(each.key): known.get(each.key) for each in result.checks if each.id == check and each.key}

    @property
    def notes(self):
        report = self.result.to_dict()
        return " ".join(
            [*(note["message"] for note in report["notes"]), *(each["header"] for each in report["columns"])]
        )


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return Results(tmp_path_factory.mktemp("results"), RESULTS)
