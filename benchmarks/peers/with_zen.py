"""The rules as a zen-engine decision graph: a node of named values, then a node of named checks."""

import json
from itertools import pairwise

import zen
from common import run

VALUES = {
    "air_change": "flow / volume",
    "loading": "area / volume",
    "mass_loss": "100 * (mass_before - mass_after) / mass_before",
    "total": "1000 * sum(map(filter(peaks, #.time >= window_start and #.time <= window_end), #.mass)) / sampled",
    "rate": "$.values.total * flow / area",
}
CHECKS = {
    "temperature": "abs(temperature - 23) <= 1",
    "humidity": "abs(humidity - 50) <= 5",
    "pressure": "pressure >= 5",
    "air-change": "values.air_change in [0.95..1.05]",
    "loading": "values.loading in [0.95..1.05]",
    "background": "background <= 20",
    "duration": "duration >= 72",
    "mass-loss": "values.mass_loss <= 2",
    "recovery": "recovery >= 80",
    "breakthrough": "all(peaks, #.mass / (#.mass + #.backup) >= 0.95)",
    "backup-total": "sum(map(peaks, #.backup)) / sum(map(peaks, #.mass)) <= 0.03",
    "total": "values.total <= limit",
    "rate": "values.rate <= 700",
    "largest": "max(map(peaks, #.mass)) <= 0.25",
    "few-large": "count(peaks, #.mass > 0.15) <= 13",
}


def node(name: str, kind: str, expressions: dict | None = None, pass_through: bool = False) -> dict:
    listed = [{"id": key, "key": key, "value": value} for key, value in (expressions or {}).items()]
    content = {"content": {"expressions": listed, "passThrough": pass_through}} if expressions else {}
    return {"id": name, "name": name, "type": kind, "position": {"x": 0, "y": 0}, **content}


NODES = [
    node("record", "inputNode"),
    node("values", "expressionNode", {f"values.{name}": formula for name, formula in VALUES.items()}, True),
    node("checks", "expressionNode", {"values": "values", **{f"checks.{name}": rule for name, rule in CHECKS.items()}}),
    node("result", "outputNode"),
]
EDGES = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"], "type": "edge"} for a, b in pairwise(NODES)]
DECISION = zen.ZenEngine().create_decision(json.dumps({"nodes": NODES, "edges": EDGES}))


def judge(data: bytes) -> tuple[dict, dict]:
    result = DECISION.evaluate(data.decode())["result"]  # zen reads the JSON text itself, which is its fastest way
    return result["values"], result["checks"]


run(judge)
