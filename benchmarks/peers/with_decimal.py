"""The rules written by hand over Decimal."""

import json
from decimal import Decimal

from common import run

LOW, HIGH, BACKUP, LARGEST, LARGE = map(Decimal, ("0.95", "1.05", "0.03", "0.25", "0.15"))


def judge(data: bytes) -> tuple[dict, dict]:
    r = json.loads(data, parse_float=Decimal, parse_int=Decimal)
    peaks, start, end = r["peaks"], r["window_start"], r["window_end"]
    masses, backups = [row["mass"] for row in peaks], [row["backup"] for row in peaks]
    total = 1000 * sum(row["mass"] for row in peaks if start <= row["time"] <= end) / r["sampled"]
    values = {
        "air_change": r["flow"] / r["volume"],
        "loading": r["area"] / r["volume"],
        "mass_loss": 100 * (r["mass_before"] - r["mass_after"]) / r["mass_before"],
        "total": total,
        "rate": total * r["flow"] / r["area"],
    }
    return values, {
        "temperature": abs(r["temperature"] - 23) <= 1,
        "humidity": abs(r["humidity"] - 50) <= 5,
        "pressure": r["pressure"] >= 5,
        "air-change": LOW <= values["air_change"] <= HIGH,
        "loading": LOW <= values["loading"] <= HIGH,
        "background": r["background"] <= 20,
        "duration": r["duration"] >= 72,
        "mass-loss": values["mass_loss"] <= 2,
        "recovery": r["recovery"] >= 80,
        "breakthrough": all(mass / (mass + backup) >= LOW for mass, backup in zip(masses, backups, strict=True)),
        "backup-total": sum(backups) / sum(masses) <= BACKUP,
        "total": total <= r["limit"],
        "rate": values["rate"] <= 700,
        "largest": max(masses) <= LARGEST,
        "few-large": sum(mass > LARGE for mass in masses) <= 13,
    }


run(judge)
