# A made-up method for the benchmarks. peers/straight_line.py has the same ten rules.
format: 1
id: ten-rules
title: Synthetic test with ten rules

fields:
  t: {unit: degC}
  rh: {unit: "%"}
  bg: {unit: ug/m3}
  a: {unit: ug/m3}
  b: {unit: ug/m3}

tables:
  rows:
    columns:
      front: {unit: ng}
      back: {unit: ng}
      blank: {unit: ng}
      volume: {unit: L}

checks:
  r0: {clause: "1", kind: requirement, require: "t within 23 [degC] ± 1 [degC]"}
  r1: {clause: "1", kind: requirement, require: rh within 50 % ± 5 %}
  r2: {clause: "1", kind: requirement, require: "bg <= 20 [ug/m3]"}
  r3: {clause: "1", kind: requirement, require: abs(a - b) / ((a + b) / 2) <= 15 %}
  r4: {clause: "1", kind: requirement, require: "a - bg <= 90 [ug/m3]"}
  r5: {clause: "1", kind: requirement, require: all(rows.front / (rows.front + rows.back) >= 95 %)}
  r6: {clause: "1", kind: requirement, require: "sum((rows.front - rows.blank) / rows.volume) <= 740 [ug/m3]"}
  r7: {clause: "1", kind: requirement, require: max(rows.front) / min(rows.front) < 10}
  r8: {clause: "1", kind: requirement, require: "count(rows where blank > 1.5 [ng]) <= 11"}
  r9: {clause: "1", kind: requirement, require: "mean(rows.volume) >= 4.9201 [L]"}
