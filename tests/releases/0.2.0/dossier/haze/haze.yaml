# Synthetic. It uses the options of a table file that release 0.2.0 added.
ruleset: DIN IHM 2
id: H-1
attachments: [note.md]
sample: Lot 7
method: DIN ISO 1:2005
days: 28 days
residue: ND(0.5) mg/L
portion: 2 gr
most: 5 haze
front.haze: 4.0 haze
rear.haze: 4.4 haze
salts:
  file: salts.txt
  start: "[Results"
  end: "[End"
  separator: semicolon
  header: 2
  skip: [QC]
  missing: ["-9999"]
  columns: {salt: Salt, level: {from: Result, unit_from: Unit, qualifier: Flag, lod: MDL}}
peaks:
  across: salt
  across_from: 2
  columns: {vial: Vial}
  parts:
    - {file: peaks.csv, cells: {name: level, unit: mg/L}}
    - {file: blanks.csv, cells: {name: blank_level, unit: mg/L}}
log: {file: log.csv, date_system: 1900, time_zone: Europe/Berlin}
