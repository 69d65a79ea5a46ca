# Synthetic.
ruleset: [every-key, stricter]
id: R-1
edition: 2024
date: 2026-06-29
base: lab.yaml
decision_rule: simple
notes: A synthetic record.
room: {температура: 23.5 degC, drift: ±0.2 K}
air: 0.10 ppm
strict_air: 0.4 ± 0.1 mg/m3
main_analyte: Cu
sealed: yes
started: 2026-06-22 08:00
received: 20.06.2026
repeats: 2
runs:
  file: runs.csv
  encoding: cp1251
  decimal: comma
  date_order: day-first
  columns:
    run: 1
    time: [Дата, Время]
    volume: {from: Объём, unit: mL}
results:
  file: results.xlsx
  sheet: Masses
  across: analyte
  cells: mass [ug]
blanks: [{level: <0.01 mg/L}]
