"""The rules in rule-engine."""

import json
from decimal import Decimal

from common import run
from rule_engine import Rule

VALUES = {
    "air_change": "flow / volume",
    "loading": "area / volume",
    "mass_loss": "100 * (mass_before - mass_after) / mass_before",
    "total": "1000 * $sum([p['mass'] for p in peaks if p['time'] >= window_start "
    "and p['time'] <= window_end]) / sampled",
    "rate": "total * flow / area",
}
CHECKS = {
    "temperature": "temperature >= 22 and temperature <= 24",
    "humidity": "humidity >= 45 and humidity <= 55",
    "pressure": "pressure >= 5",
    "air-change": "air_change >= 0.95 and air_change <= 1.05",
    "loading": "loading >= 0.95 and loading <= 1.05",
    "background": "background <= 20",
    "duration": "duration >= 72",
    "mass-loss": "mass_loss <= 2",
    "recovery": "recovery >= 80",
    "breakthrough": "$all([p['mass'] / (p['mass'] + p['backup']) >= 0.95 for p in peaks])",
    "backup-total": "$sum([p['backup'] for p in peaks]) / $sum([p['mass'] for p in peaks]) <= 0.03",
    "total": "total <= limit",
    "rate": "rate <= 700",
    "largest": "$max([p['mass'] for p in peaks]) <= 0.25",
    "few-large": "[p['mass'] for p in peaks if p['mass'] > 0.15].length <= 13",
}
FORMULAS, RULES = ({name: Rule(text) for name, text in texts.items()} for texts in (VALUES, CHECKS))


def judge(data: bytes) -> tuple[dict, dict]:
    record = json.loads(data, parse_float=Decimal)
    for name, formula in FORMULAS.items():
        record[name] = formula.evaluate(record)
    return {name: record[name] for name in FORMULAS}, {name: rule.matches(record) for name, rule in RULES.items()}


run(judge)
