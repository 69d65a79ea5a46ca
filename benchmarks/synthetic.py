"""Seeded synthetic records for the benchmarks."""

import json
import random
import re
import shutil
import sys
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import xlsxwriter
import yaml

FIXTURES = Path(__file__).parents[1] / "fixtures"
GBT = FIXTURES / "gbt-29899"


def release_record(number: int) -> dict:
    """About one in five has a fault."""
    rng = random.Random(number)

    def about(low: float, high: float, places: int) -> float:
        return round(rng.uniform(low, high), places)

    return {
        "ruleset": "batch-release",
        "id": f"R{number}",
        "temperature [degC]": about(22.0, 24.1, 1),
        "humidity [%]": about(45, 55.2, 1),
        "pressure [Pa]": about(4.9, 15, 1),
        "volume [m3]": 0.225,
        "flow [m3/h]": about(0.2145, 0.2365, 4),
        "area [m2]": about(0.215, 0.235, 3),
        "background [ug/m3]": about(2, 20.4, 1),
        "sampled [L]": about(4.4, 5, 2),
        "duration [h]": about(72, 74, 1),
        "mass_before [g]": about(900, 903, 2),
        "mass_after [g]": about(884, 899, 2),
        "recovery [%]": about(79.7, 100, 1),
        "window_start [min]": 5.4,
        "window_end [min]": 26.9,
        "limit [ug/m3]": 690,
        "peaks": [
            {
                "compound": f"C{row}",
                "time [min]": about(2, 30, 2),
                "mass [ug]": about(0.02, 0.2, 4),
                "backup [ug]": about(0, 0.001, 5),
            }
            for row in range(30)
        ],
    }


def write_release_records(folder: Path, count: int) -> Path:
    folder.mkdir(parents=True)
    for number in range(count):
        (folder / f"{number:06}.json").write_text(json.dumps(release_record(number)))
    return folder


def write_plain_records(folder: Path, count: int) -> Path:
    """The same, without the units in their keys."""
    for path in write_release_records(folder, count).iterdir():
        path.write_text(re.sub(r'(\w) \[[^]"]*\]"', r'\1"', path.read_text()))
    return folder


def write_ten_rule_records(folder: Path, count: int) -> Path:
    folder.mkdir(parents=True)
    for number in range(count):
        rng = random.Random(number)
        fields = {"t [degC]": (22, 24.1), "rh [%]": (45, 55.2), "bg [ug/m3]": (2, 20.4)}
        fields |= {"a [ug/m3]": (80, 93), "b [ug/m3]": (80, 93)}
        columns = {"front [ng]": (25, 190), "back [ng]": (0, 1.3), "blank [ng]": (0, 2), "volume [L]": (4.8, 5.1)}
        record, *rows = (
            {name: round(rng.uniform(*ends), 2) for name, ends in ranges.items()}
            for ranges in (fields, *[columns] * 30)
        )
        (folder / f"{number:06}.json").write_text(json.dumps({"id": f"R{number}", **record, "rows": rows}))
    return folder


def write_register(folder: Path, count: int) -> Path:
    folder.mkdir(parents=True)
    rng = random.Random(count)
    rows = (f"B-{number},formaldehyde-1988,E1,{rng.uniform(3, 10.4):.1f}\n" for number in range(count))
    (folder / "large.csv").write_text("id,ruleset,declared_class,perforator [mg/100 g]\n" + "".join(rows))
    return folder


def write_lots(folder: Path, count: int) -> Path:
    """One for each shift, up to the day of the fixture's record."""
    shutil.copytree(FIXTURES / "us-40cfr770-qc", folder)
    rng, last = random.Random(count), datetime(2026, 8, 14, 22)
    times = (last - timedelta(hours=8 * (count - 1 - number)) for number in range(count))
    rows = (f"L{number},{time:%Y-%m-%d %H:%M},{rng.gauss(4.3, 0.3):.2f}\n" for number, time in enumerate(times))
    (folder / "lots.csv").write_text("lot,time,qc\n" + "".join(rows))
    (folder / "large.yaml").write_text("base: complete.yaml\nlots: lots.csv\n")
    return folder / "large.yaml"


def _chamber_record(folder: Path, **changes: object) -> Path:
    shutil.copytree(GBT, folder)
    path = folder / "large.yaml"
    path.write_text(yaml.safe_dump({"base": "complete.yaml", **changes}))
    return path


def _readings(count: int) -> list[tuple[datetime, float, float]]:
    """Spread over the same days as the fixture's own log."""
    lines = (GBT / "complete.climate.csv").read_text().splitlines()
    first, last = (datetime.fromisoformat(line.split(",")[0]) for line in (lines[1], lines[-1]))
    rng, span = random.Random(count), (last - first).total_seconds()
    return [
        (
            first + timedelta(seconds=round(span * row / (count - 1))),
            round(rng.uniform(22.8, 23.2), 2),
            round(rng.uniform(49, 51), 1),
        )
        for row in range(count)
    ]


def write_long_log(folder: Path, count: int) -> Path:
    record = _chamber_record(folder, climate="log.csv")
    rows = (f"{time},{temperature},{humidity}\n" for time, temperature, humidity in _readings(count))
    (folder / "log.csv").write_text("time,temperature [degC],humidity [%]\n" + "".join(rows))
    return record


def write_workbook_log(folder: Path, count: int) -> Path:
    record = _chamber_record(folder, climate="log.xlsx")
    with xlsxwriter.Workbook(folder / "log.xlsx", {"default_date_format": "yyyy-mm-dd hh:mm:ss"}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate([("time", "temperature [degC]", "humidity [%]"), *_readings(count)]):
            sheet.write_row(line, 0, row)
    return record


def write_many_compounds(folder: Path, count: int) -> Path:
    """Each new compound has its own calibration line, and a peak in every sampling."""
    record, rng = _chamber_record(folder, limits=None), random.Random(count)
    peaks = (GBT / "complete.voc_peaks.csv").read_text().splitlines()
    samplings = dict.fromkeys(line.split(",")[0] for line in peaks[1:])
    with (
        (folder / "complete.voc_peaks.csv").open("a") as peak_file,
        (folder / "complete.voc_calibration.csv").open("a") as lines,
    ):
        for number in range(count):
            slope, time = rng.uniform(7e5, 9e5), rng.uniform(6, 26)
            for mass in (0.01, 0.05, 0.2, 0.5, 1.0):
                lines.write(f"voc {number},{mass},{slope * mass * rng.uniform(0.999, 1.001):.0f}\n")
            for sampling in samplings:
                peak_file.write(f"{sampling},voc {number},{time:.2f},{rng.randrange(20_000, 90_000)},0,0\n")
    return record


def write_lab_dossier(folder: Path, count: int) -> None:
    """The shipped dossier, with the files of its first sampling repeated for earlier ones until there are `count`."""
    shutil.copytree(Path(__file__).parents[1] / "examples" / "PB-2026-0629", folder)
    book = openpyxl.load_workbook(folder / "worksheet-0629.xlsx")
    sheet = book["Test"]
    first = next(row for row in sheet.iter_rows() if row[0].value == "3d")
    at, cells = first[0].row, [cell.value for cell in first]
    files = sorted(folder.glob("*/*-3d*.txt"))
    for day in range(1, 1 + (count - len(list(folder.rglob("*.*")))) // len(files)):
        sheet.insert_rows(at)
        for column, value in enumerate([f"{day}d", 24 * day, cells[2] - timedelta(days=3 - day), *cells[3:]], 1):
            sheet.cell(at, column, value)
        for path in files:
            shutil.copy(path, path.with_name(path.name.replace("3d", f"{day}d")))
    book.save(folder / "worksheet-0629.xlsx")


def write_lab_years(folder: Path, count: int) -> Path:
    """Weekly GB/T 29899 tests, fifty to a chamber. Every tenth has the peaks of the first in its chamber."""
    sys.path.append(str(FIXTURES.with_name("tests")))
    from review.lab_year import weekly

    folder.mkdir()
    for number in range(count):
        record = weekly(number, days=7 * (number % 50), chamber=f"K-{number // 50}")
        if number % 10 == 9:
            record["voc_peaks"] = weekly(number - number % 50)["voc_peaks"]
        (folder / f"{number:05}.json").write_text(json.dumps(record))
    return folder
