# A made-up method for the benchmarks: 15 fields, a table of 30 rows, 15 rules. peers/ has the same rules.
format: 1
id: batch-release
title: Synthetic release test

fields:
  temperature: {unit: degC}
  humidity: {unit: "%"}
  pressure: {unit: Pa}
  volume: {unit: m3}
  flow: {unit: m3/h}
  area: {unit: m2}
  background: {unit: ug/m3}
  sampled: {unit: L}
  duration: {unit: h}
  mass_before: {unit: g}
  mass_after: {unit: g}
  recovery: {unit: "%"}
  window_start: {unit: min}
  window_end: {unit: min}
  limit: {unit: ug/m3}

tables:
  peaks:
    key: [compound]
    columns:
      compound: {type: text}
      time: {unit: min}
      mass: {unit: ug}
      backup: {unit: ug}

values:
  air_change: {formula: flow / volume, unit: 1/h}
  loading: {formula: area / volume, unit: m2/m3}
  mass_loss: {formula: (mass_before - mass_after) / mass_before, unit: "%"}
  total: {formula: sum(peaks.mass where window_start <= time <= window_end) / sampled, unit: ug/m3}
  rate: {formula: total * flow / area, unit: ug/(m2*h)}

checks:
  temperature: {clause: "1", kind: validity, require: "temperature within 23 [degC] ± 1 [degC]"}
  humidity: {clause: "2", kind: validity, require: humidity within 50 % ± 5 %}
  pressure: {clause: "3", kind: validity, require: "pressure >= 5 [Pa]"}
  air-change: {clause: "4", kind: validity, require: "0.95 [1/h] <= air_change <= 1.05 [1/h]"}
  loading: {clause: "5", kind: validity, require: "0.95 [m2/m3] <= loading <= 1.05 [m2/m3]"}
  background: {clause: "6", kind: validity, require: "background <= 20 [ug/m3]"}
  duration: {clause: "7", kind: validity, require: "duration >= 72 [h]"}
  mass-loss: {clause: "8", kind: validity, require: mass_loss <= 2 %}
  recovery: {clause: "9", kind: validity, require: recovery >= 80 %}
  breakthrough: {clause: "10", kind: validity, each: peaks, require: mass / (mass + backup) >= 95 %}
  backup-total: {clause: "11", kind: validity, require: sum(peaks.backup) / sum(peaks.mass) <= 3 %}
  total: {clause: "12", kind: requirement, require: total <= limit}
  rate: {clause: "13", kind: requirement, require: "rate <= 700 [ug/(m2*h)]"}
  largest: {clause: "14", kind: requirement, require: "max(peaks.mass) <= 0.25 [ug]"}
  few-large: {clause: "15", kind: requirement, require: "count(peaks where mass > 0.15 [ug]) <= 13"}
