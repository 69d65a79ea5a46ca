# GB/T 29899-2024, edition 2024: VOC emission from wood-based panels and their products, small chamber method
#
# Fill in what is marked required. 'If it applies' depends on the method or on another answer.
# Leave blank what was not measured: a blank is never read as zero.
# A number is in the unit that stands beside it. For another unit, change that, or type it after the number.
# Write a result below the detection limit as <0.5, and an expanded uncertainty (k = 2) as 0.058 ± 0.006.
# Write dates as 2026-06-22, and times as 2026-06-22 08:00.
# Stated results are optional. If you give one, it is recomputed from your data and compared.
# If you add `base:`, delete the blank entries: here a blank removes what the base gives.

ruleset: gbt-29899                      # required; GB/T 29899-2024
edition:                                # optional; Edition; by default the one in force on the date; 2024
id: PB-2026-0629                        # optional; Your own number for this test
date: 2026-06-29                        # optional; The day the test ended
decision_rule:                          # optional; How uncertainty bears on a limit (default simple); simple | guarded | non-binary
notes:                                  # optional; Remarks, shown in the report

product:
  type: panel                           # required; Kind of product, as in the columns of tables D.1 and D.2; panel | flooring | handrail | furniture | veneer | sheet | particles; clause Annex D
  one_sided:                            # if it applies; Only one face meets the air in use (if left out, yes for flooring and no for the rest); yes | no; clause 6.3.2
  name: "Particleboard, 18 mm"          # required; Name of the product; clause 9 b
sample:
  produced: 2026-06-15                  # required; Date of production; clause 9 b
  received: 2026-06-18                  # required; When the sample reached the laboratory; clause 6.1.2
  sealed: yes                           # required; The sample was sealed in foil or another clean wrapping; yes | no; clause 6.1.1
  storage_temperature [degC]: 16        # if it applies; Highest temperature in storage; clause 6.1.2
  unpacked: 2026-06-22 08:00            # required; When the sample was unpacked, which starts the test; clause 6.2.1
  source: Drawn at random from the warehouse  # required; How the sample was obtained, such as drawn at random or sent in; clause 9 b
  batch: B-0615                         # required; Batch; clause 9 b
  packaging: Aluminium foil inside a polythene bag  # required; Packaging; clause 9 b
  storage: "Lying flat in its wrapping, in a cool room"  # required; Where and how the sample was kept; clause 9 b
specimen:
  loaded: 2026-06-22 10:00              # required; When the specimen went into the chamber; clause 6.2.1
  area [m2]: 0.225                      # if it applies; Exposed area (one face of veneer or sheet); clause 8.3
  length [m]:                           # if it applies; Length, for a rate by length; clause 8.3
  volume [m3]:                          # if it applies; Volume, for a rate by volume; clause 8.3
  units:                                # if it applies; Number of pieces or sets, for a rate by unit; clause 8.3
  mass [kg]: 1.42                       # required; Mass of the specimen; clause 8.3
  edges_sealed: yes                     # if it applies; The sawn edges were sealed; yes | no; clause 6.3
  back_sealed: no                       # if it applies; The back was sealed; yes | no; clause 6.3
  final_moisture [%]:                   # if it applies; Moisture content at the end of the test; clause D.2
  taken_out: no                         # if it applies; The specimen left the chamber between samplings; yes | no; clause 7.5
  dimensions: "375 × 300 × 18 mm"       # if it applies; Dimensions of the specimen; clause 9 d
  sealant: Aluminium tape               # if it applies; Material or method of sealing; clause 9 d
set_point:
  loading [m2/m3]:                      # if it applies; Loading by area, if not that of Annex D; clause 6.2.1
  mass_loading [kg/m3]:                 # if it applies; Loading by mass for particles, if not that of Annex D; clause D.2
  temperature [degC]:                   # optional; Set temperature (default 23 degC); clause 7.1.2
  humidity [%]:                         # optional; Set relative humidity (default 50 %); clause 7.1.2
  air_change_rate [1/h]:                # optional; Set air change rate (default 1.0 1/h); clause 7.1.2
chamber:
  volume [L]: 225                       # required; Effective volume of the chamber; clause 8.3
  air_flow [L/min]: 3.81                # required; Flow of clean air into the chamber; clause 3.2
  pressure [Pa]: 10                     # required; Pressure above that of the room; clause 7.1.2
  background_tvoc [ug/m3]: 7            # if it applies; TVOC in the empty chamber; clause 7.2
  background_formaldehyde [ug/m3]: 3    # if it applies; Formaldehyde in the empty chamber; clause 7.2
test:
  period [h]: 168                       # required; Planned test period; clause 7.4.1
  ended_by: period                      # optional; Why the test ended (default period); period | limit | steady_state; clause 7.4.2
  breakthrough_ruled_out:               # if it applies; Breakthrough could be ruled out beforehand, so no backup tubes were needed; yes | no; clause 7.6.1
  scope:                                # optional; Which compounds the test covers (default both); both | vocs | carbonyls; clause 1
gc:
  hexane_time [min]: 5.40               # if it applies; Retention time of n-hexane; clause 3.6
  hexadecane_time [min]: 26.90          # if it applies; Retention time of n-hexadecane; clause 3.6
  low_polarity: yes                     # if it applies; The column's polarity index is under 10; yes | no; clause 3.6
  instrument: GC-MSD with a thermal desorber  # if it applies; Gas chromatograph and detector; clause 9 e
voc_tube:
  conditioning_temperature [degC]: 300  # if it applies; Highest temperature in cleaning the tubes; clause B.1.1
  conditioning_time [min]: 60           # if it applies; Time for which the tubes were cleaned; clause B.1.1
  clean: yes                            # if it applies; The cleaned tubes showed no interfering peak; yes | no; clause B.1.1
  sorbent: "Tenax TA, 200 mg"           # if it applies; Sorbent in the VOC tubes; clause 9 d
voc_standards:
  stock_prepared: 2026-06-10            # if it applies; When the stock solution was made up; clause B.1.4
  working_prepared: 2026-06-22          # if it applies; When the working solutions were made up; clause B.1.5
  used: 2026-06-29                      # if it applies; When the standard tubes were spiked; clause B.3.2
  storage_temperature [degC]: 3         # if it applies; Temperature at which the solutions were kept; clause B.1.4
dnph_tube:
  silica_mass [mg]: 360                 # if it applies; Coated silica in a tube; clause C.2.2
  dnph_content [%]: 0.30                # if it applies; DNPH as a share of the silica's mass; clause C.2.2
  capacity [ug]: 80                     # if it applies; Formaldehyde that a tube can take up; clause C.2.2
  sorbent: Silica coated with DNPH      # if it applies; Sorbent in the DNPH tubes; clause 9 d
report:
  laboratory: Example Testing Laboratory  # required; Name of the laboratory; clause 9 a
  address: 1 Example Road               # required; Address of the laboratory; clause 9 a
  responsible: Head of laboratory       # required; Person in charge; clause 9 a
hplc:
  instrument: HPLC with a diode array detector  # if it applies; Liquid chromatograph and detector; clause 9 e
loading [m2/m3]:                        # optional; Loading by area (stated result); clause 3.12
length_loading [m/m3]:                  # optional; Loading by length (stated result); clause D.1
mass_loading [kg/m3]:                   # optional; Loading by mass (stated result); clause D.2
air_change_rate [1/h]:                  # optional; Air change rate (stated result); clause 3.1

# The chamber's climate log (required, clause 7.1.2). Give rows, or the name of a CSV or XLSX file.
climate:
  # - time:                             # required; Date and time
  #   temperature [degC]:               # required; Temperature
  #   humidity [%]:                     # required; Relative humidity
  #   door_open:                        # optional; The reading is disturbed by opening the door (default no); yes | no
  - {time: 2026-06-22 10:00, "temperature [degC]": 21.9, "humidity [%]": 56.5, door_open: yes}
  - {time: 2026-06-22 12:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-22 14:00, "temperature [degC]": 22.9, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-22 16:00, "temperature [degC]": 22.9, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-22 18:00, "temperature [degC]": 23.0, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-22 20:00, "temperature [degC]": 23.1, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-22 22:00, "temperature [degC]": 22.9, "humidity [%]": 50.4, door_open: no}
  - {time: 2026-06-23 00:00, "temperature [degC]": 23.1, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-23 02:00, "temperature [degC]": 22.9, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-23 04:00, "temperature [degC]": 23.0, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-23 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-23 08:00, "temperature [degC]": 22.9, "humidity [%]": 50.0, door_open: no}
  - {time: 2026-06-23 10:00, "temperature [degC]": 23.0, "humidity [%]": 50.0, door_open: no}
  - {time: 2026-06-23 12:00, "temperature [degC]": 22.9, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-23 14:00, "temperature [degC]": 23.0, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-23 16:00, "temperature [degC]": 23.0, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-23 18:00, "temperature [degC]": 22.9, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-23 20:00, "temperature [degC]": 22.9, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-23 22:00, "temperature [degC]": 22.9, "humidity [%]": 50.2, door_open: no}
  - {time: 2026-06-24 00:00, "temperature [degC]": 22.9, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-24 02:00, "temperature [degC]": 23.1, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-24 04:00, "temperature [degC]": 23.0, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-24 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-24 08:00, "temperature [degC]": 23.1, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-24 10:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-24 12:00, "temperature [degC]": 23.0, "humidity [%]": 49.7, door_open: no}
  - {time: 2026-06-24 14:00, "temperature [degC]": 23.0, "humidity [%]": 50.2, door_open: no}
  - {time: 2026-06-24 16:00, "temperature [degC]": 22.9, "humidity [%]": 50.4, door_open: no}
  - {time: 2026-06-24 18:00, "temperature [degC]": 23.0, "humidity [%]": 50.4, door_open: no}
  - {time: 2026-06-24 20:00, "temperature [degC]": 23.1, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-24 22:00, "temperature [degC]": 23.1, "humidity [%]": 49.7, door_open: no}
  - {time: 2026-06-25 00:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 02:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 04:00, "temperature [degC]": 23.1, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-25 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 08:00, "temperature [degC]": 23.1, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-25 10:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-25 12:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 14:00, "temperature [degC]": 22.9, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-25 16:00, "temperature [degC]": 23.1, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-25 18:00, "temperature [degC]": 23.1, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 20:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-25 22:00, "temperature [degC]": 22.9, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-26 00:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-26 02:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 04:00, "temperature [degC]": 22.9, "humidity [%]": 50.2, door_open: no}
  - {time: 2026-06-26 06:00, "temperature [degC]": 23.0, "humidity [%]": 50.5, door_open: no}
  - {time: 2026-06-26 08:00, "temperature [degC]": 22.9, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-26 10:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-26 12:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 14:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 16:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-26 18:00, "temperature [degC]": 23.1, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 20:00, "temperature [degC]": 22.9, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-26 22:00, "temperature [degC]": 22.9, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-27 00:00, "temperature [degC]": 22.9, "humidity [%]": 49.7, door_open: no}
  - {time: 2026-06-27 02:00, "temperature [degC]": 22.9, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-27 04:00, "temperature [degC]": 23.1, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-27 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-27 08:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-27 10:00, "temperature [degC]": 23.1, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-27 12:00, "temperature [degC]": 22.9, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-27 14:00, "temperature [degC]": 22.9, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-27 16:00, "temperature [degC]": 23.0, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-27 18:00, "temperature [degC]": 22.9, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-27 20:00, "temperature [degC]": 23.0, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-27 22:00, "temperature [degC]": 22.9, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-28 00:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 02:00, "temperature [degC]": 23.1, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 04:00, "temperature [degC]": 22.9, "humidity [%]": 50.0, door_open: no}
  - {time: 2026-06-28 06:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 08:00, "temperature [degC]": 23.1, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-28 10:00, "temperature [degC]": 23.1, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-28 12:00, "temperature [degC]": 23.1, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 14:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-28 16:00, "temperature [degC]": 23.0, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-28 18:00, "temperature [degC]": 23.0, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-28 20:00, "temperature [degC]": 23.0, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-28 22:00, "temperature [degC]": 23.0, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-29 00:00, "temperature [degC]": 23.1, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-29 02:00, "temperature [degC]": 23.0, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-29 04:00, "temperature [degC]": 22.9, "humidity [%]": 50.1, door_open: no}
  - {time: 2026-06-29 06:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-29 08:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}

# Single VOCs in the empty chamber (if it applies, clause 7.2). Give rows, or the name of a CSV or XLSX file.
background:
  # - compound:                         # required; Compound
  #   concentration [ug/m3]:            # if it applies; Background concentration
  - {compound: toluene, "concentration [ug/m3]": 0.8}
  - {compound: styrene, "concentration [ug/m3]": <0.5}
  - {compound: alpha-pinene, "concentration [ug/m3]": <1}

# Air samplings (required, clause 7.6). Give rows, or the name of a CSV or XLSX file.
samplings:
  # - sampling:                         # required; Name of the sampling
  #   period [h]:                       # required; Planned time since the start; clause 7.4.1
  #   time:                             # required; Date and time of the sampling; clause 7.4.1
  #   returned:                         # if it applies; When the specimen was put back, if it had been taken out; clause 7.5
  #   gas_temperature [degC]:           # required; Temperature of the air entering the sampler; clause B.3.1
  #   voc_volume [L]:                   # if it applies; Air drawn through the VOC tube, as read; clause B.3.1
  #   voc_flow [mL/min]:                # if it applies; Flow through the VOC tube; clause B.3.1
  #   carbonyl_volume [L]:              # if it applies; Air drawn through the DNPH tube, as read; clause C.4.1
  #   carbonyl_flow [mL/min]:           # if it applies; Flow through the DNPH tube; clause C.4.1
  #   tvoc_mass [ug]:                   # optional; Mass of TVOC on the tube (stated result); clause B.4.2.3
  #   tvoc [ug/m3]:                     # optional; TVOC (stated result); clause B.4.3.2
  #   tvoc_area_rate [ug/(m2*h)]:       # optional; TVOC emission rate by area (stated result); clause 8.3, formula 2
  #   tvoc_length_rate [ug/(m*h)]:      # optional; TVOC emission rate by length (stated result); clause 8.3, formula 3
  #   tvoc_volume_rate [ug/(m3*h)]:     # optional; TVOC emission rate by volume (stated result); clause 8.3, formula 4
  #   tvoc_unit_rate [ug/h]:            # optional; TVOC emission rate by unit (stated result); clause 8.3, formula 5
  #   tvoc_mass_rate [ug/(kg*h)]:       # optional; TVOC emission rate by mass (stated result); clause 8.3, formula 6
  #   total_carbonyls_mass [ug]:        # optional; Mass of the fifteen carbonyls on the tube (stated result); clause C.5.2.2
  #   total_carbonyls [ug/m3]:          # optional; Total carbonyls (stated result); clause C.5.3.2
  #   total_carbonyls_area_rate [ug/(m2*h)]:  # optional; Total carbonyl emission rate by area (stated result); clause 8.3, formula 2
  #   total_carbonyls_length_rate [ug/(m*h)]:  # optional; Total carbonyl emission rate by length (stated result); clause 8.3, formula 3
  #   total_carbonyls_volume_rate [ug/(m3*h)]:  # optional; Total carbonyl emission rate by volume (stated result); clause 8.3, formula 4
  #   total_carbonyls_unit_rate [ug/h]:  # optional; Total carbonyl emission rate by unit (stated result); clause 8.3, formula 5
  #   total_carbonyls_mass_rate [ug/(kg*h)]:  # optional; Total carbonyl emission rate by mass (stated result); clause 8.3, formula 6
  - {sampling: 3d, "period [h]": 72, time: 2026-06-25 08:00, "gas_temperature [degC]": 23.4, "voc_volume [L]": 4.5, "voc_flow [mL/min]": 150, "carbonyl_volume [L]": 10.0, "carbonyl_flow [mL/min]": 250}
  - {sampling: 7d, "period [h]": 168, time: 2026-06-29 08:00, "gas_temperature [degC]": 23.4, "voc_volume [L]": 4.5, "voc_flow [mL/min]": 150, "carbonyl_volume [L]": 10.0, "carbonyl_flow [mL/min]": 250}

# VOC calibration standards (if it applies, clause B.4.1). Give rows, or the name of a CSV or XLSX file.
voc_calibration:
  # - compound:                         # if it applies; Compound
  #   mass [ug]:                        # if it applies; Mass on the standard tube
  #   area:                             # if it applies; Peak area
  - {compound: toluene, "mass [ug]": 0.01, area: 8077}
  - {compound: toluene, "mass [ug]": 0.05, area: 38618}
  - {compound: toluene, "mass [ug]": 0.2, area: 152847}
  - {compound: toluene, "mass [ug]": 0.5, area: 383883}
  - {compound: toluene, "mass [ug]": 1.0, area: 762916}
  - {compound: styrene, "mass [ug]": 0.01, area: 9348}
  - {compound: styrene, "mass [ug]": 0.05, area: 45303}
  - {compound: styrene, "mass [ug]": 0.2, area: 179335}
  - {compound: styrene, "mass [ug]": 0.5, area: 449162}
  - {compound: styrene, "mass [ug]": 1.0, area: 895310}
  - {compound: alpha-pinene, "mass [ug]": 0.01, area: 6863}
  - {compound: alpha-pinene, "mass [ug]": 0.05, area: 32586}
  - {compound: alpha-pinene, "mass [ug]": 0.2, area: 129668}
  - {compound: alpha-pinene, "mass [ug]": 0.5, area: 324556}
  - {compound: alpha-pinene, "mass [ug]": 1.0, area: 647075}

# VOC peaks of each sampling (if it applies, clause B.4.2). Give rows, or the name of a CSV or XLSX file.
voc_peaks:
  # - sampling:                         # required; Name of the sampling
  #   compound:                         # required; Compound
  #   retention_time [min]:             # if it applies; Retention time; clause 3.6
  #   area:                             # if it applies; Peak area (0 if there is no peak)
  #   blank_area:                       # if it applies; Peak area on the travel blank (0 if there is no peak); clause B.3.1
  #   backup_area:                      # if it applies; Peak area on the backup tube, if one was used; clause 7.6.1
  #   backup_concentration [ug/m3]:     # if it applies; Backup tube's concentration, if there are no areas or masses; clause 7.6.1
  #   mass [ug]:                        # optional; Mass on the tube (stated result); clause B.4.2
  #   blank_mass [ug]:                  # optional; Mass on the travel blank (stated result); clause B.4.3.1
  #   backup_mass [ug]:                 # optional; Mass on the backup tube (stated result); clause 7.6.1
  #   concentration [ug/m3]:            # optional; Concentration, less the travel blank (stated result); clause B.4.3.1
  #   area_rate [ug/(m2*h)]:            # optional; Emission rate by area (stated result); clause 8.3, formula 2
  #   length_rate [ug/(m*h)]:           # optional; Emission rate by length (stated result); clause 8.3, formula 3
  #   volume_rate [ug/(m3*h)]:          # optional; Emission rate by volume (stated result); clause 8.3, formula 4
  #   unit_rate [ug/h]:                 # optional; Emission rate by unit (stated result); clause 8.3, formula 5
  #   mass_rate [ug/(kg*h)]:            # optional; Emission rate by mass (stated result); clause 8.3, formula 6
  - {sampling: 3d, compound: pentane, "retention_time [min]": 4.10, area: 47024, blank_area: 0, backup_area: 470}
  - {sampling: 3d, compound: toluene, "retention_time [min]": 9.85, area: 62654, blank_area: 3100, backup_area: 626}
  - {sampling: 3d, compound: hexanal, "retention_time [min]": 10.60, area: 201156, blank_area: 0, backup_area: 2011}
  - {sampling: 3d, compound: styrene, "retention_time [min]": 13.72, area: 35124, blank_area: 0, backup_area: 351}
  - {sampling: 3d, compound: alpha-pinene, "retention_time [min]": 15.20, area: 516820, blank_area: 0, backup_area: 5168}
  - {sampling: 3d, compound: longifolene, "retention_time [min]": 24.45, area: 100358, blank_area: 0, backup_area: 1003}
  - {sampling: 3d, compound: heptadecane, "retention_time [min]": 28.30, area: 32963, blank_area: 0, backup_area: 329}
  - {sampling: 7d, compound: pentane, "retention_time [min]": 4.10, area: 30546, blank_area: 0}
  - {sampling: 7d, compound: toluene, "retention_time [min]": 9.85, area: 40198, blank_area: 3100}
  - {sampling: 7d, compound: hexanal, "retention_time [min]": 10.60, area: 128309, blank_area: 0}
  - {sampling: 7d, compound: styrene, "retention_time [min]": 13.72, area: 23083, blank_area: 0}
  - {sampling: 7d, compound: alpha-pinene, "retention_time [min]": 15.20, area: 353039, blank_area: 0}
  - {sampling: 7d, compound: longifolene, "retention_time [min]": 24.45, area: 66582, blank_area: 0}
  - {sampling: 7d, compound: heptadecane, "retention_time [min]": 28.30, area: 21534, blank_area: 0}

# Carbonyl calibration standards (if it applies, clause C.5.1). Give rows, or the name of a CSV or XLSX file.
carbonyl_calibration:
  # - compound:                         # if it applies; Compound
  #   mass [ug]:                        # if it applies; Mass of the free carbonyl in 5 mL of the standard
  #   area:                             # if it applies; Peak area
  - {compound: formaldehyde, "mass [ug]": 0.025, area: 22858}
  - {compound: formaldehyde, "mass [ug]": 0.1, area: 90206}
  - {compound: formaldehyde, "mass [ug]": 0.5, area: 449363}
  - {compound: formaldehyde, "mass [ug]": 3, area: 2695426}
  - {compound: formaldehyde, "mass [ug]": 15, area: 13465514}
  - {compound: acetaldehyde, "mass [ug]": 0.025, area: 17097}
  - {compound: acetaldehyde, "mass [ug]": 0.1, area: 67181}
  - {compound: acetaldehyde, "mass [ug]": 0.5, area: 334298}
  - {compound: acetaldehyde, "mass [ug]": 3, area: 2004093}
  - {compound: acetaldehyde, "mass [ug]": 15, area: 10022934}
  - {compound: acrolein, "mass [ug]": 0.025, area: 17695}
  - {compound: acrolein, "mass [ug]": 0.1, area: 69604}
  - {compound: acrolein, "mass [ug]": 0.5, area: 346314}
  - {compound: acrolein, "mass [ug]": 3, area: 2075731}
  - {compound: acrolein, "mass [ug]": 15, area: 10382161}
  - {compound: acetone, "mass [ug]": 0.025, area: 22592}
  - {compound: acetone, "mass [ug]": 0.1, area: 89179}
  - {compound: acetone, "mass [ug]": 0.5, area: 444464}
  - {compound: acetone, "mass [ug]": 3, area: 2664246}
  - {compound: acetone, "mass [ug]": 15, area: 13318420}
  - {compound: propionaldehyde, "mass [ug]": 0.025, area: 22883}
  - {compound: propionaldehyde, "mass [ug]": 0.1, area: 90290}
  - {compound: propionaldehyde, "mass [ug]": 0.5, area: 449810}
  - {compound: propionaldehyde, "mass [ug]": 3, area: 2696709}
  - {compound: propionaldehyde, "mass [ug]": 15, area: 13488419}
  - {compound: crotonaldehyde, "mass [ug]": 0.025, area: 16426}
  - {compound: crotonaldehyde, "mass [ug]": 0.1, area: 64501}
  - {compound: crotonaldehyde, "mass [ug]": 0.5, area: 320996}
  - {compound: crotonaldehyde, "mass [ug]": 3, area: 1923753}
  - {compound: crotonaldehyde, "mass [ug]": 15, area: 9613769}
  - {compound: butyraldehyde, "mass [ug]": 0.025, area: 16320}
  - {compound: butyraldehyde, "mass [ug]": 0.1, area: 64096}
  - {compound: butyraldehyde, "mass [ug]": 0.5, area: 318966}
  - {compound: butyraldehyde, "mass [ug]": 3, area: 1910868}
  - {compound: butyraldehyde, "mass [ug]": 15, area: 9555316}
  - {compound: benzaldehyde, "mass [ug]": 0.025, area: 15906}
  - {compound: benzaldehyde, "mass [ug]": 0.1, area: 62379}
  - {compound: benzaldehyde, "mass [ug]": 0.5, area: 310414}
  - {compound: benzaldehyde, "mass [ug]": 3, area: 1860830}
  - {compound: benzaldehyde, "mass [ug]": 15, area: 9302769}
  - {compound: isovaleraldehyde, "mass [ug]": 0.025, area: 19753}
  - {compound: isovaleraldehyde, "mass [ug]": 0.1, area: 77806}
  - {compound: isovaleraldehyde, "mass [ug]": 0.5, area: 387425}
  - {compound: isovaleraldehyde, "mass [ug]": 3, area: 2322319}
  - {compound: isovaleraldehyde, "mass [ug]": 15, area: 11613558}
  - {compound: valeraldehyde, "mass [ug]": 0.025, area: 18850}
  - {compound: valeraldehyde, "mass [ug]": 0.1, area: 74210}
  - {compound: valeraldehyde, "mass [ug]": 0.5, area: 369270}
  - {compound: valeraldehyde, "mass [ug]": 3, area: 2214757}
  - {compound: valeraldehyde, "mass [ug]": 15, area: 11071703}
  - {compound: o-tolualdehyde, "mass [ug]": 0.025, area: 21096}
  - {compound: o-tolualdehyde, "mass [ug]": 0.1, area: 83192}
  - {compound: o-tolualdehyde, "mass [ug]": 0.5, area: 414456}
  - {compound: o-tolualdehyde, "mass [ug]": 3, area: 2483451}
  - {compound: o-tolualdehyde, "mass [ug]": 15, area: 12420019}
  - {compound: m-tolualdehyde, "mass [ug]": 0.025, area: 17552}
  - {compound: m-tolualdehyde, "mass [ug]": 0.1, area: 69000}
  - {compound: m-tolualdehyde, "mass [ug]": 0.5, area: 343323}
  - {compound: m-tolualdehyde, "mass [ug]": 3, area: 2058050}
  - {compound: m-tolualdehyde, "mass [ug]": 15, area: 10292362}
  - {compound: p-tolualdehyde, "mass [ug]": 0.025, area: 20473}
  - {compound: p-tolualdehyde, "mass [ug]": 0.1, area: 80724}
  - {compound: p-tolualdehyde, "mass [ug]": 0.5, area: 401765}
  - {compound: p-tolualdehyde, "mass [ug]": 3, area: 2409302}
  - {compound: p-tolualdehyde, "mass [ug]": 15, area: 12045876}
  - {compound: hexanal, "mass [ug]": 0.025, area: 17154}
  - {compound: hexanal, "mass [ug]": 0.1, area: 67420}
  - {compound: hexanal, "mass [ug]": 0.5, area: 335341}
  - {compound: hexanal, "mass [ug]": 3, area: 2010264}
  - {compound: hexanal, "mass [ug]": 15, area: 10049265}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 0.025, area: 20257}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 0.1, area: 79778}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 0.5, area: 397297}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 3, area: 2381889}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 15, area: 11907859}
  - {compound: 2-butanone, "mass [ug]": 0.025, area: 21606}
  - {compound: 2-butanone, "mass [ug]": 0.1, area: 85178}
  - {compound: 2-butanone, "mass [ug]": 0.5, area: 424326}
  - {compound: 2-butanone, "mass [ug]": 3, area: 2543679}
  - {compound: 2-butanone, "mass [ug]": 15, area: 12720752}

# Carbonyl peaks of each sampling (if it applies, clause C.5.2). Give rows, or the name of a CSV or XLSX file.
carbonyl_peaks:
  # - sampling:                         # required; Name of the sampling
  #   compound:                         # required; Compound
  #   area:                             # if it applies; Peak area (0 if there is no peak)
  #   backup_area:                      # if it applies; Peak area on the backup tube, if one was used; clause 7.6.1
  #   backup_concentration [ug/m3]:     # if it applies; Backup tube's concentration, if there are no areas or masses; clause 7.6.1
  #   mass [ug]:                        # optional; Mass on the tube (stated result); clause C.5.2.1
  #   backup_mass [ug]:                 # optional; Mass on the backup tube (stated result); clause 7.6.1
  #   concentration [ug/m3]:            # optional; Concentration (stated result); clause C.5.3.1
  #   area_rate [ug/(m2*h)]:            # optional; Emission rate by area (stated result); clause 8.3, formula 2
  #   length_rate [ug/(m*h)]:           # optional; Emission rate by length (stated result); clause 8.3, formula 3
  #   volume_rate [ug/(m3*h)]:          # optional; Emission rate by volume (stated result); clause 8.3, formula 4
  #   unit_rate [ug/h]:                 # optional; Emission rate by unit (stated result); clause 8.3, formula 5
  #   mass_rate [ug/(kg*h)]:            # optional; Emission rate by mass (stated result); clause 8.3, formula 6
  - {sampling: 3d, compound: formaldehyde, area: 367790, backup_area: 2451}
  - {sampling: 3d, compound: acetaldehyde, area: 157030, backup_area: 1046}
  - {sampling: 3d, compound: acrolein, area: 51454, backup_area: 343}
  - {sampling: 3d, compound: acetone, area: 209252, backup_area: 1395}
  - {sampling: 3d, compound: propionaldehyde, area: 42970, backup_area: 286}
  - {sampling: 3d, compound: crotonaldehyde, area: 62375, backup_area: 415}
  - {sampling: 3d, compound: butyraldehyde, area: 65402, backup_area: 436}
  - {sampling: 3d, compound: benzaldehyde, area: 56224, backup_area: 374}
  - {sampling: 3d, compound: isovaleraldehyde, area: 70154, backup_area: 467}
  - {sampling: 3d, compound: valeraldehyde, area: 60589, backup_area: 403}
  - {sampling: 3d, compound: o-tolualdehyde, area: 60409, backup_area: 402}
  - {sampling: 3d, compound: m-tolualdehyde, area: 59427, backup_area: 396}
  - {sampling: 3d, compound: p-tolualdehyde, area: 61896, backup_area: 412}
  - {sampling: 3d, compound: hexanal, area: 446658, backup_area: 2977}
  - {sampling: 3d, compound: "2,5-dimethylbenzaldehyde", area: 54435, backup_area: 362}
  - {sampling: 3d, compound: 2-butanone, area: 69858, backup_area: 465}
  - {sampling: 7d, compound: formaldehyde, area: 238986}
  - {sampling: 7d, compound: acetaldehyde, area: 107182}
  - {sampling: 7d, compound: acrolein, area: 33476}
  - {sampling: 7d, compound: acetone, area: 138422}
  - {sampling: 7d, compound: propionaldehyde, area: 29375}
  - {sampling: 7d, compound: crotonaldehyde, area: 40960}
  - {sampling: 7d, compound: butyraldehyde, area: 43438}
  - {sampling: 7d, compound: benzaldehyde, area: 37962}
  - {sampling: 7d, compound: isovaleraldehyde, area: 45817}
  - {sampling: 7d, compound: valeraldehyde, area: 39384}
  - {sampling: 7d, compound: o-tolualdehyde, area: 40584}
  - {sampling: 7d, compound: m-tolualdehyde, area: 40884}
  - {sampling: 7d, compound: p-tolualdehyde, area: 41076}
  - {sampling: 7d, compound: hexanal, area: 299547}
  - {sampling: 7d, compound: "2,5-dimethylbenzaldehyde", area: 34765}
  - {sampling: 7d, compound: 2-butanone, area: 45810}

# Limits for the product, as a concentration or a rate (optional, clause 7.4.2). Give rows, or the name of a
#   CSV or XLSX file.
limits:
  # - compound:                         # required; A compound, TVOC or total carbonyls
  #   concentration [ug/m3]:            # if it applies; Highest concentration
  #   area_rate [ug/(m2*h)]:            # if it applies; Highest emission rate by area
  #   length_rate [ug/(m*h)]:           # if it applies; Highest emission rate by length
  #   volume_rate [ug/(m3*h)]:          # if it applies; Highest emission rate by volume
  #   unit_rate [ug/h]:                 # if it applies; Highest emission rate by unit
  #   mass_rate [ug/(kg*h)]:            # if it applies; Highest emission rate by mass
  - {compound: TVOC, "concentration [ug/m3]": 220}
  - {compound: toluene, "concentration [ug/m3]": 20}
  - {compound: formaldehyde, "concentration [ug/m3]": 50}
