"""A synthetic lab: weekly GB/T 29899 tests in one chamber, with one calibration, and peaks and logs of their own."""

import csv
import math
import random
import re
from datetime import datetime, timedelta

import yaml
from support import FIXTURES

GBT = FIXTURES / "gbt-29899"
LOADED = datetime(2026, 6, 22, 10)

# Each gives a reading from the number of its row, and the test's own random numbers.
CLIMATES = {
    "constant": lambda at, rng: (23.0, 50.0),
    "flickering": lambda at, rng: (rng.choice([23.0] * 6 + [23.1]), rng.choice([50.0, 50.1])),
    "cycling": lambda at, rng: (23 + 0.1 * (at % 3), 50 + 0.5 * math.sin(at * math.pi / 6)),
    "controlled": lambda at, rng: (23 + 0.18 * math.sin(at * math.pi / 4) + rng.gauss(0, 0.03), rng.gauss(50, 0.06)),
    "noisy": lambda at, rng: (rng.triangular(22.7, 23.3), rng.gauss(50, 0.6)),
}


def _table(name):
    with (GBT / f"complete.{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _fixture(path):
    record = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    del record["expect"]
    return record


RECORD = _fixture(GBT / "complete.yaml")
TABLES = {name: _table(name) for name in ("voc_calibration", "carbonyl_calibration", "voc_peaks", "carbonyl_peaks")}


def later(data, days):
    if isinstance(data, dict):
        return {key: later(value, days) for key, value in data.items()}
    if isinstance(data, list):
        return [later(value, days) for value in data]
    return re.sub(r"^\d{4}-\d\d-\d\d", lambda day: str(datetime.fromisoformat(day[0]) + timedelta(days))[:10], data)


def weekly(number, climate="noisy", days=None, chamber="K-2"):
    """With no `days`, each test is loaded two hours after the last sampling of the one before."""
    rng = random.Random(number)
    record = RECORD | TABLES | {"id": f"T{number}", "chamber": RECORD["chamber"] | {"id": chamber}}
    for name in ("voc_peaks", "carbonyl_peaks"):
        level = rng.uniform(0.9, 1)
        record[name] = [
            row | {"area": str(round(int(row["area"]) * level * rng.gauss(1, 0.01)))} for row in TABLES[name]
        ]
    readings = ((LOADED + timedelta(hours=2 * at), *CLIMATES[climate](at, rng)) for at in range(84))
    record["climate"] = [
        {"time": f"{time:%Y-%m-%d %H:%M}", "temperature [degC]": f"{warmth:.1f}", "humidity [%]": f"{humidity:.1f}"}
        for time, warmth, humidity in readings
    ]
    return later(record, 7 * number if days is None else days)


def qualification(days=0, chamber="K-2", **changes):
    """Airtightness was verified on 2026-03-09, and the flow on 2026-03-10."""
    record = later(_fixture(FIXTURES / "gbt-29899-chamber" / "complete.yaml"), days)
    record["chamber"] |= {"id": chamber, **changes}
    return record | {"id": f"Q{days}"}
