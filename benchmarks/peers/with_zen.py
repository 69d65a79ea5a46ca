"""The rules as a zen-engine decision graph: a node of named values, then a node of named checks."""

import json
from itertools import pairwise

import zen
from common import run

VALUES = {
    "air_change": "$root['flow [m3/h]'] / $root['volume [m3]']",
    "loading": "$root['area [m2]'] / $root['volume [m3]']",
    "mass_loss": "100 * ($root['mass_before [g]'] - $root['mass_after [g]']) / $root['mass_before [g]']",
    "total": "1000 * sum(map(filter(peaks, #['time [min]'] >= $root['window_start [min]'] "
    "and #['time [min]'] <= $root['window_end [min]']), #['mass [ug]'])) / $root['sampled [L]']",
    "rate": "$.values.total * $root['flow [m3/h]'] / $root['area [m2]']",
}
CHECKS = {
    "temperature": "abs($root['temperature [degC]'] - 23) <= 1",
    "humidity": "abs($root['humidity [%]'] - 50) <= 5",
    "pressure": "$root['pressure [Pa]'] >= 5",
    "air-change": "values.air_change in [0.95..1.05]",
    "loading": "values.loading in [0.95..1.05]",
    "background": "$root['background [ug/m3]'] <= 20",
    "duration": "$root['duration [h]'] >= 72",
    "mass-loss": "values.mass_loss <= 2",
    "recovery": "$root['recovery [%]'] >= 80",
    "breakthrough": "all(peaks, #['mass [ug]'] / (#['mass [ug]'] + #['backup [ug]']) >= 0.95)",
    "backup-total": "sum(map(peaks, #['backup [ug]'])) / sum(map(peaks, #['mass [ug]'])) <= 0.03",
    "total": "values.total <= $root['limit [ug/m3]']",
    "rate": "values.rate <= 700",
    "largest": "max(map(peaks, #['mass [ug]'])) <= 0.25",
    "few-large": "count(peaks, #['mass [ug]'] > 0.15) <= 13",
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
