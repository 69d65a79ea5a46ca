# Synthetic: one particleboard for five markets, with a test for each.
ruleset: [us-40cfr770, eu-reach-77, en-13986, gb-18580, fr-voc-label]
id: PB-18
date: 2026-09-22
product:
  type: particleboard
  thickness: 18 mm
  faced: no
  finished: no
  produced: 2026-08-17
declared_class: E1    # EN 13986
declared_grade: E0    # China
declared_label: A     # France

# The European test goes under `chamber`, because REACH also judges its conditions.
chamber:
  method: en-717-1
  concentration: 0.041 mg/m3
  temperature: 23.1 degC
  humidity: 45.5 %
  loading: 1.00 m2/m3
  air_change_rate: 1.01 1/h
  duration: 10 d
air_samples:
  - {time: 2026-09-13 09:00}
  - {time: 2026-09-13 14:00}
  - {time: 2026-09-14 09:00}
  - {time: 2026-09-14 14:00}
  - {time: 2026-09-15 09:00}
  - {time: 2026-09-15 14:00}
  - {time: 2026-09-16 09:00}
  - {time: 2026-09-16 14:00}
  - {time: 2026-09-17 09:00}
  - {time: 2026-09-17 14:00}
  - {time: 2026-09-18 09:00}
  - {time: 2026-09-18 14:00}
  - {time: 2026-09-19 09:00}
  - {time: 2026-09-19 14:00}
  - {time: 2026-09-20 09:00}
  - {time: 2026-09-20 14:00}
  - {time: 2026-09-21 09:00}
  - {time: 2026-09-21 14:00}
  - {time: 2026-09-22 09:00}
  - {time: 2026-09-22 14:00}

# The United States and China.
other_tests:
  - {method: astm-e1333, concentration: 0.05 ppm}
  - {method: gbt-17657, concentration: 0.044 mg/m3}
astm:
  conditioning_start: 2026-09-07

# France.
voc_test:
  method: iso-16000
  day: 28
  reference_room: yes
results:
  - {compound: formaldehyde, concentration: 34 ug/m3}
  - {compound: acetaldehyde, concentration: 12 ug/m3}
  - {compound: toluene, concentration: 4 ug/m3}
  - {compound: tetrachloroethylene, concentration: <2 ug/m3}
  - {compound: xylene, concentration: <2 ug/m3}
  - {compound: "1,2,4-trimethylbenzene", concentration: <2 ug/m3}
  - {compound: "1,4-dichlorobenzene", concentration: <2 ug/m3}
  - {compound: ethylbenzene, concentration: <2 ug/m3}
  - {compound: 2-butoxyethanol, concentration: <2 ug/m3}
  - {compound: styrene, concentration: <2 ug/m3}
  - {compound: TVOC, concentration: 210 ug/m3}

expect:
  us-40cfr770: {verdict: pass, values: {judged_concentration: 0.0500 ppm, limit: 0.0900 ppm}}
  eu-reach-77: {verdict: pass, values: {judged_concentration: 0.0410 mg/m3, limit: 0.0620 mg/m3}}
  en-13986: {verdict: pass, values: {emission_class: E1}}
  gb-18580: {verdict: pass, edition: 2025, values: {judged_concentration: 0.0440 mg/m3, grade: E0}}
  fr-voc-label: {verdict: pass, values: {label: A}}
