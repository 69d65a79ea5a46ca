# Synthetic: a lab's first dossier, for docs/decisions.md.
ruleset: gbt-29899
id: PB-2026-0706
date: 2026-07-06
report:
  laboratory: Example Testing Laboratory
  address: 1 Example Road
  responsible: Head of laboratory
product:
  type: panel
  name: Particleboard, 18 mm
sample:
  source: Drawn at random from the warehouse
  produced: 2026-06-22
  batch: B-0622
  packaging: Aluminium foil inside a polythene bag
  sealed: yes
  received: 2026-06-25
  storage: Lying flat in its wrapping, in a cool room
  storage_temperature: 21 degC
  unpacked: 2026-06-29 08:00
specimen:
  loaded: 2026-06-29 10:00
  dimensions: 375 × 300 × 18 mm
  area: 0.225 m2
  mass: 1.42 kg
  edges_sealed: yes
  back_sealed: no
  sealant: Aluminium tape
  taken_out: no
test:
  period: 168 h
  ended_by: period
chamber:
  id: K-2
  volume: 225 L
  air_flow: 3.81 L/min
  background_tvoc: 7 ug/m3
  background_formaldehyde: 3 ug/m3
background:
  - {compound: toluene, concentration: 0.8 ug/m3}
  - {compound: styrene, concentration: <0.5 ug/m3}
  - {compound: alpha-pinene, concentration: <1 ug/m3}
gc:
  instrument: GC-MSD with a thermal desorber
  low_polarity: yes
  hexane_time: 5.40 min
  hexadecane_time: 26.90 min
hplc:
  instrument: HPLC with a diode array detector
voc_tube:
  sorbent: Tenax TA, 200 mg
  conditioning_temperature: 300 degC
  conditioning_time: 60 min
  clean: yes
voc_standards:
  stock_prepared: 2026-06-17
  working_prepared: 2026-06-29
  used: 2026-07-06
  storage_temperature: 3 degC
dnph_tube:
  sorbent: Silica coated with DNPH
  silica_mass: 360 mg
  dnph_content: 0.30 %
  capacity: 80 ug
samplings:
  - sampling: 3d
    period: 72 h
    time: 2026-07-02 08:00
    gas_temperature: 23.4 degC
    voc_volume: 4.5 L
    voc_flow: 150 mL/min
    carbonyl_volume: 10.0 L
    carbonyl_flow: 250 mL/min
  - sampling: 7d
    period: 168 h
    time: 2026-07-06 08:00
    gas_temperature: 23.4 degC
    voc_volume: 4.5 L
    voc_flow: 150 mL/min
    carbonyl_volume: 10.0 L
    carbonyl_flow: 250 mL/min
limits:
  - {compound: TVOC, concentration: 185 ug/m3}
  - {compound: toluene, concentration: 20 ug/m3}
  - {compound: formaldehyde, concentration: 50 ug/m3}
climate: climate.csv
voc_calibration: voc_calibration.csv
voc_peaks: voc_peaks.csv
carbonyl_calibration: carbonyl_calibration.csv
carbonyl_peaks: carbonyl_peaks.csv
