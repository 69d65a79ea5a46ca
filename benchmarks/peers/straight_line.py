"""The floor: ten-rules.yaml written out in exact fractions, with a hash and a JSON entry for each check.

It validates nothing, converts no unit and explains nothing.
"""

import hashlib
import json
import os
import sys

from gmpy2 import mpq

READ = json.JSONDecoder(parse_float=mpq).decode
MOST_APART, LEAST_IN_FRONT, HIGH_BLANK, LEAST_VOLUME = map(mpq, ("0.15", "0.95", "1.5", "4.9201"))


def outcomes(record: dict) -> list[bool]:
    background, first, second = (record[f"{name} [ug/m3]"] for name in ("bg", "a", "b"))
    fronts, backs, blanks, volumes = (
        [row[title] for row in record["rows"]] for title in ("front [ng]", "back [ng]", "blank [ng]", "volume [L]")
    )
    return [
        22 <= record["t [degC]"] <= 24,
        45 <= record["rh [%]"] <= 55,
        background <= 20,
        2 * abs(first - second) / (first + second) <= MOST_APART,
        first - background <= 90,
        all(front / (front + back) >= LEAST_IN_FRONT for front, back in zip(fronts, backs, strict=True)),
        sum((front - blank) / volume for front, blank, volume in zip(fronts, blanks, volumes, strict=True)) <= 740,
        max(fronts) / min(fronts) < 10,
        sum(blank > HIGH_BLANK for blank in blanks) <= 11,
        sum(volumes) / len(volumes) >= LEAST_VOLUME,
    ]


def result(path: str) -> str:
    with open(path, "rb") as file:
        data = file.read()
    record = READ(data.decode())
    statuses = ["pass" if holds else "fail" for holds in outcomes(record)]
    checks = [
        {"id": f"r{n}", "key": [], "clause": "1", "kind": "requirement", "status": status, "message": "", "missing": []}
        for n, status in enumerate(statuses)
    ]
    verdict, digest = "fail" if "fail" in statuses else "pass", hashlib.sha256(data).hexdigest()
    return json.dumps({"source": path, "id": record["id"], "verdict": verdict, "sha256": digest, "checks": checks})


if __name__ == "__main__":
    folder, target = sys.argv[1:]
    results = [result(os.path.join(folder, name)) for name in sorted(os.listdir(folder))]
    with open(target, "w") as output:
        output.write(f'{{"results": [{",".join(results)}]}}')
