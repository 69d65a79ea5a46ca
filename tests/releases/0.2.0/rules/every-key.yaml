# Synthetic. With its included file and its extension, it uses every key of format 1.
format: 1
id: every-key
title: Residue in rinse water
standard: In-house method 1
aliases: [method-1]
covers: Rinse water from one line.
notice: This method is made up.
verified: Its figures are synthetic.
rounding: half-up
include: [parts/by-oven.yaml]
vocabularies:
  analytes:
    copper: [Cu, медь]
scales:
  grades: [A, B, C]
editions:
  2020: {from: 2020-01-01}
  2024:
    from: 2024-01-01
    fields:
      operator: {type: text}
    tables:
      blanks: {optional: yes, columns: {level: {unit: mg/L}}}
    values:
      worst_blank: {formula: max(blanks.level), when: given(blanks)}
    checks:
      operator: {clause: "9", kind: documentation, title: The operator is named, require: given(operator)}
      old-rule: null
    charts:
      levels: {title: Levels by run}
    not_checked:
      "10": Safety leaves no trace in a record.
fields:
  method: {one_of: {oven: [печь], air: []}, default: oven, chosen: yes, title: Drying, clause: "3"}
  room.temperature: {unit: degC, min: 0 degC, max: 50 degC, names: [температура]}
  room.drift: {unit: degC, difference: yes}
  air: {unit: mg/m3, converts: 1 ppm = 1.23 mg/m3, above: 0, below: 100 mg/m3}
  strict_air: {unit: mg/m3, not_converted: [ppm]}
  main_analyte: {type: text, vocabulary: analytes}
  sealed: {type: yes_no}
  started: {type: datetime}
  received: {type: date}
  repeats: {type: count}
  factor: {type: number}
tables:
  runs:
    title: Runs
    clause: "4"
    names: [прогоны]
    key: [run]
    order_by: time
    columns: {run: {type: text}, time: {type: datetime}, volume: {type: quantity, unit: mL}}
  results:
    key: [run, analyte]
    belongs_to: runs
    order_by: time
    order_within: [analyte]
    columns: {run: {type: text}, analyte: {type: text, vocabulary: analytes}, mass: {unit: ug}}
  analytes: {from: results, group_by: [analyte], where: given(mass)}
  own_limits: {optional: yes, chosen: yes, key: [analyte], columns: {analyte: {type: text}, most: {unit: mg/L}}}
  limits:
    key: [analyte]
    columns: {analyte: {type: text, vocabulary: analytes}, most: {unit: mg/L}}
    rows: [{analyte: copper, most: 2 mg/L}, {analyte: zinc, most: 5 mg/L}]
    equivalent: {"most[zinc] -> 5.05": No record comes near it.}
values:
  results.level:
    title: Level
    clause: "5"
    formula: factor * mass / volume
    unit: mg/L
    measured: yes
    min: 0
    max: 1000 mg/L
    names: [уровень]
    reading: The blank is not subtracted.
  results.so_far: {formula: running_sum(mass), unit: ug, above: 0, below: 1 g}
  analytes.mean_level: {formula: mean(results.level), unit: mg/L, headline: yes, decimals: 2}
  rounded_air: {formula: "round(air, 0.01 [mg/m3])", unit: mg/m3, equivalent: {none: It has no mutant.}}
  grade:
    scale: grades
    ladder:
      A: analytes[main_analyte].mean_level <= 1 [mg/L]
      B: analytes[main_analyte].mean_level <= 2 [mg/L]
      C: otherwise
checks:
  limit:
    clause: "6"
    kind: requirement
    title: Each analyte meets its limit
    each: analytes
    when: analyte in limits
    require: mean_level <= first_given(own_limits[analyte].most, limits[analyte].most)
    advice: Rinse again.
    reading: The mean is judged.
    equivalent: {when dropped: Every analyte has a limit.}
  room:
    clause: "3"
    kind: validity
    title: The room is steady
    require: room.temperature within 23 [degC] ± 2 [degC] and room.drift <= 0.5 [degC]
  care: {clause: "7", kind: advisory, require: "sealed and repeats >= 2 and day(started) >= received"}
  air: {clause: "8", kind: advisory, require: "strict_air <= 1 [mg/m3]"}
  old-rule: {clause: "8", kind: validity, require: repeats >= 3}
charts:
  levels:
    title: Levels
    table: results
    x: mass
    y: level
    where: mass > 0
    series: analyte
    slope: factor / volume
    intercept: 0 [mg/L]
    low: 0 [mg/L]
    high: 5 [mg/L]
    joined: no
    x_title: Mass
    y_title: Level
  grade: {ladder: grade}
not_checked:
  "2": Terms.
