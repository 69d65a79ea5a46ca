# In-house method 1, edition 2024: Residue in rinse water
#
# Fill in what is marked required. 'If it applies' depends on the method or on another answer.
# Leave blank what was not measured: a blank is never read as zero.
# A number is in the unit that stands beside it. For another unit, change that, or type it after the number.
# Write a result below the detection limit as <0.5, and an expanded uncertainty (k = 2) as 0.058 ± 0.006.
# Write dates as 2026-06-22, and times as 2026-06-22 08:00.
# Stated results are optional. If you give one, it is recomputed from your data and compared.
# If you add `base:`, delete the blank entries: here a blank removes what the base gives.

ruleset: every-key                      # required; Ruleset for In-house method 1
edition: 2024                           # optional; Edition; by default the one in force on the date; 2020 | 2024
id: R-1                                 # optional; Your own number for this test
date: 2026-06-29                        # required; The day the test ended
decision_rule: simple                   # optional; How uncertainty bears on a limit (default simple); simple | guarded | non-binary
notes: A synthetic record.              # optional; Remarks, shown in the report

oven:
  temperature [°C]: 103                 # if it applies; oven.temperature
  kind: convection                      # if it applies; oven.kind
method:                                 # optional; Drying (default oven); oven | air; clause 3
air [ppm]: 0.10                         # optional; air
strict_air [mg/m3]: 0.4 ± 0.1           # optional; strict_air
main_analyte: Cu                        # optional; main_analyte
sealed: yes                             # optional; sealed; yes | no
started: 2026-06-22 08:00               # optional; started
received: 2026-06-20                    # optional; received
repeats: 2                              # optional; repeats
factor: 1                               # if it applies; factor
operator: A                             # required; operator
room:
  temperature [degC]: 23.5              # required; room.temperature
  drift [K]: 0.2                        # required; room.drift

# Runs (if it applies, clause 4). Give rows, or the name of a CSV or XLSX file.
runs:
  # - run:                              # required; run
  #   time:                             # if it applies; time
  #   volume [mL]:                      # if it applies; volume
  - {run: a, time: 2026-06-22 09:00, "volume [mL]": 50.0}
  - {run: b, time: 2026-06-23 09:30, "volume [mL]": 40.0}

# results (if it applies). Give rows, or the name of a CSV or XLSX file.
results:
  # - run:                              # required; run
  #   analyte:                          # required; analyte
  #   mass [ug]:                        # if it applies; mass
  #   level [mg/L]:                     # optional; Level (stated result); clause 5
  - {run: a, analyte: Cu, "mass [ug]": 60}
  - {run: b, analyte: Cu, "mass [ug]": 56}
  - {run: a, analyte: zinc, "mass [ug]": 100}
  - {run: b, analyte: zinc, "mass [ug]": <5}

# own_limits (optional). Give rows, or the name of a CSV or XLSX file.
own_limits:
  # - analyte:                          # required; analyte
  #   most [mg/L]:                      # if it applies; most

# blanks (optional). Give rows, or the name of a CSV or XLSX file.
blanks:
  # - level [mg/L]:                     # optional; level
  - {"level [mg/L]": <0.01}
