# Synthetic. It uses the keys of format 1 that release 0.2.0 added.
format: 1
id: later-keys
title: Haze of a solution
standard: In-house method 2
aliases: [IHM 2]
affixes: [DIN]
subject: Water
market: no
historical: no
examines_test: yes
units:
  haze: {names: [HU]}
  gr: {is: 64.79891 mg}
families:
  cells:
    - {cell: front, what: front cell}
    - {cell: rear, what: rear cell}
vocabularies:
  salts: {chloride: [Cl]}
formulas:
  spread(a, b): abs(a - b) / ((a + b) / 2)
  meets(result, limit):
    cases: {given(limit): result <= limit, otherwise: true}
fields:
  sample: {type: text, identifies: yes}
  method: {one_of: {iso-1: [ISO 1]}, affixes: [DIN], dated: yes, open: yes}
  days: {type: number, counts: d}
  residue: {unit: mg/L, refuses: {g/m3: that is a result in air}, trusted: Nothing else shows it.}
  portion: {unit: gr}
  blank: {unit: haze, default: 0 haze, could_be: [0.0 .. 1.0 haze]}
  most: {unit: haze, chosen: yes}
  <cell>.haze: {for: cells, unit: haze, title: Haze in the <what>}
tables:
  salts:
    key: [salt]
    trusted: Nothing shows that a salt is left out.
    columns: {salt: {type: text, vocabulary: salts, lists_others: yes}, level: {unit: mg/L}}
  peaks:
    key: [vial, salt]
    columns: {vial: {type: text}, salt: {type: text}, level: {unit: mg/L}, blank_level: {unit: mg/L}}
  log:
    order_by: time
    columns: {time: {type: datetime}, warmth: {unit: degC}}
values:
  haze: {formula: (front.haze + rear.haze) / 2 - blank, unit: haze, headline: yes}
  margin: {formula: "2 * 0.5 [degC]", difference: yes, unit: K}
  log.smooth: {formula: "mean(window(warmth, 2))", unit: degC}
  total:
    unit: mg/L
    provided: {given(salts): the salts are needed}
    cases: {stated_higher(total): 'unknown("not all are listed")', otherwise: sum(salts.level)}
  net: {formula: sum(peaks.level - peaks.blank_level), unit: mg/L}
checks:
  limit: {clause: "1", kind: requirement, title: The haze meets its limit, require: "meets(haze, most)"}
  agree: {clause: "2", kind: consistency, title: The cells agree, require: "spread(front.haze, rear.haze) <= 20 %"}
  method: {clause: "3", kind: validity, title: The method is right, provided: {'method == "iso-1"': another method}}
  warmth: {clause: "4", kind: validity, title: It is warm, require: "all(log.warmth within 23 [degC] ± margin)"}
  care: {clause: "5", kind: advisory, title: Care, require: "days >= 28 and portion >= 1 [gr] and residue < 1 [mg/L]"}
charts:
  log: {title: Warmth, table: log, x: time, y: warmth, trend: smooth, trend_title: Running mean}
