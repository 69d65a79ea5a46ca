"""The rules as one pandera schema over all records at once, which is its fastest way. It works in floats."""

import json

import pandas as pd
import pandera.pandas as pa
from common import files, verdict, write

CHECKS = {
    "temperature": pa.Check.in_range(22, 24),
    "humidity": pa.Check.in_range(45, 55),
    "pressure": pa.Check.ge(5),
    "air-change": pa.Check.in_range(0.95, 1.05),
    "loading": pa.Check.in_range(0.95, 1.05),
    "background": pa.Check.le(20),
    "duration": pa.Check.ge(72),
    "mass-loss": pa.Check.le(2),
    "recovery": pa.Check.ge(80),
    "breakthrough": pa.Check.ge(0.95),
    "backup-total": pa.Check.le(0.03),
    "total": pa.Check.le(0),
    "rate": pa.Check.le(700),
    "largest": pa.Check.le(0.25),
    "few-large": pa.Check.le(13),
}

paths = files()
records = [json.loads(path.read_bytes()) for path in paths]
peaks = pd.DataFrame([{**row, "record": at} for at, record in enumerate(records) for row in record.pop("peaks")])
r = pd.DataFrame(records)
peaks = peaks.join(r[["window_start", "window_end"]], on="record")
peaks["counted"] = peaks.mass.where(peaks.time.between(peaks.window_start, peaks.window_end), 0)
peaks["front"], peaks["large"] = peaks.mass / (peaks.mass + peaks.backup), peaks.mass > 0.15
each = peaks.groupby("record")
total = 1000 * each.counted.sum() / r.sampled
figures = {
    "air-change": r.flow / r.volume,
    "loading": r.area / r.volume,
    "mass-loss": 100 * (r.mass_before - r.mass_after) / r.mass_before,
    "breakthrough": each.front.min(),
    "backup-total": each.backup.sum() / each.mass.sum(),
    "total": total - r.limit,
    "rate": total * r.flow / r.area,
    "largest": each.mass.max(),
    "few-large": each.large.sum(),
}
failed = set()
try:
    pa.DataFrameSchema({name: pa.Column(checks=check) for name, check in CHECKS.items()}).validate(
        r.assign(**figures), lazy=True
    )
except pa.errors.SchemaErrors as error:
    failed = set(zip(error.failure_cases["index"], error.failure_cases["column"], strict=True))
results = []
for at, (path, values) in enumerate(zip(paths, pd.DataFrame(figures).to_dict("records"), strict=True)):
    checks = {name: (at, name) not in failed for name in CHECKS}
    results.append({"source": path.name, "verdict": verdict(checks), "checks": checks, "values": values})
write(results)
