# Annex B: what the VOC tubes, standards and analysis must meet.

when: covers_vocs

fields:
  gc.low_polarity: {type: yes_no, title: The column's polarity index is under 10, clause: "3.6", names: [非极性或弱极性色谱柱]}
  voc_tube.conditioning_temperature: {unit: degC, title: Highest temperature in cleaning the tubes, clause: B.1.1, names: [净化温度]}
  voc_tube.conditioning_time: {unit: min, min: 0, title: Time for which the tubes were cleaned, clause: B.1.1, names: [净化时间]}
  voc_tube.clean: {type: yes_no, title: The cleaned tubes showed no interfering peak, clause: B.1.1, names: [无干扰峰]}
  voc_standards.stock_prepared: {type: date, title: When the stock solution was made up, clause: B.1.4, names: [储备液配制日期]}
  voc_standards.working_prepared: {type: date, title: When the working solutions were made up, clause: B.1.5, names: [工作溶液配制日期]}
  voc_standards.used: {type: date, title: When the standard tubes were spiked, clause: B.3.2, names: [使用日期, 校准日期]}
  voc_standards.storage_temperature: {unit: degC, title: Temperature at which the solutions were kept, clause: B.1.4, names: [标准溶液保存温度]}

checks:
  gc-column:
    clause: "3.6"
    kind: validity
    title: TVOC is separated on a non-polar or weakly polar column
    require: gc.low_polarity
  tvoc-window:
    clause: "3.6"
    kind: validity
    title: n-Hexane leaves the column before n-hexadecane
    require: gc.hexane_time < gc.hexadecane_time
    advice: Correct the two retention times; TVOC is summed between them.
  tvoc-members:
    clause: "3.6"
    kind: validity
    title: Common VOCs that elute between n-hexane and n-hexadecane are counted in TVOC
    each: voc_peaks
    when: >
      given(retention_time) and compound in ["benzene", "toluene", "ethylbenzene", "styrene", "xylene", "o-xylene",
      "m-xylene", "p-xylene", "1,4-dichlorobenzene", "4-phenylcyclohexene", "naphthalene", "methylcyclohexane",
      "undecane", "dodecane", "tetradecane", "hexanal", "alpha-pinene", "beta-pinene", "3-carene", "limonene",
      "camphene", "longifolene"]
    require: if in_tvoc then true else unknown("its retention time is outside the window, so TVOC leaves it out")
    reading: The standard has no such list. On a column of low polarity, these compounds always lie inside the window.
    advice: Check the peak's name and retention time, and the times of the two alkanes.
  voc-tube-conditioning:
    clause: B.1.1
    kind: validity
    title: The VOC tubes are cleaned for at least 30 min at no more than 320 °C, and show no interfering peak
    require: voc_tube.conditioning_time >= 30 [min] and voc_tube.conditioning_temperature <= 320 [degC] and voc_tube.clean
  stock-shelf-life:
    clause: B.1.4
    kind: validity
    title: The stock solution is at most 4 weeks old when it is diluted
    require: 0 [d] <= day(voc_standards.working_prepared) - day(voc_standards.stock_prepared) <= 28 [d]
    advice: Make up a fresh stock and calibrate again.
  working-shelf-life:
    clause: B.1.5
    kind: validity
    title: The working solutions are at most 2 weeks old when they are used
    require: 0 [d] <= day(voc_standards.used) - day(voc_standards.working_prepared) <= 14 [d]
    advice: Make up fresh solutions and calibrate again.
  standards-storage:
    clause: B.1.4, B.1.5
    kind: validity
    title: The standard solutions are kept at 0 to 4 °C
    require: 0 [degC] <= voc_standards.storage_temperature <= 4 [degC]
  voc-usual-volume:
    clause: B.3.1
    kind: advisory
    title: At most 5 L of air is drawn through the VOC tube
    each: samplings
    when: has_vocs
    require: voc_volume <= 5 [L]
    reading: The figure is the usual one for a tube with 200 mg of sorbent.
  voc-sampling-flow:
    clause: A.4.10
    kind: validity
    title: The VOC tube draws less air than enters the chamber
    each: samplings
    when: has_vocs
    require: voc_flow < ventilation_rate
    reading: Each tube is judged alone, since a record does not show whether two ran at once.
  voc-sampling-duration:
    clause: B.3.1
    kind: validity
    title: The VOC tube's volume can be drawn at its flow in the time since loading
    each: samplings
    when: has_vocs
    require: voc_volume / voc_flow <= time - specimen.loaded
    advice: Check the volume, the flow and their units. Too large a volume lowers every result.
  voc-usual-flow:
    clause: B.3.1
    kind: advisory
    title: The VOC tube is sampled at 50 to 200 mL/min
    each: samplings
    when: has_vocs
    require: 50 [mL/min] <= voc_flow <= 200 [mL/min]
  voc-backup-tube:
    clause: 7.6.1, B.3.1
    kind: validity
    title: The first VOC sampling has a backup tube, unless breakthrough is ruled out
    require: test.breakthrough_ruled_out or first(samplings.voc_backup)
    reading: Clause 7.6.1 lets a laboratory that can rule breakthrough out do without; B.3.1 does not say so. 7.6.1 is followed.
    advice: Give a backup area for every compound of the first sampling, and 0 where there is no peak.
  voc-breakthrough:
    clause: 7.6.1
    kind: validity
    title: The front tube holds at least 95 % of each VOC
    each: voc_peaks
    when: >
      if given(backup_area) or stated(backup_mass) then lower(mass + backup_mass) > 0 [ug]
      else given(backup_concentration) and lower(concentration + backup_concentration) > 0 [ug/m3]
    require: >
      if given(backup_mass) then mass / (mass + backup_mass) >= 95 %
      else concentration / (concentration + backup_concentration) >= 95 %
    reading: Both tubes see the same air, so their masses stand for formula 1's concentrations. The backup tube is not added to the result.
    advice: Sample a smaller volume or at a lower flow. Give a non-detect with its detection limit, or as 0 if there is no peak.
  voc-calibration:
    clause: B.4.1
    kind: validity
    title: Each VOC calibration line rises, with r² above 0.995
    each: voc_lines
    require: r_squared > 0.995 and slope > 0 [1/ug]
    advice: Make up fresh standards and calibrate again.
    equivalent:
      "> -> >= #2": A line of slope 0 has an r² of 0, or none, so it never passes.
  voc-linearity-shown:
    clause: B.4.1
    kind: validity
    title: Each VOC calibration line has enough levels for r² to test it
    each: voc_lines
    require: if count_distinct(voc_calibration.mass) >= 3 then true else unknown("r² says nothing with fewer than three levels")
    reading: A straight line fits any two levels, so three are the fewest that can show linearity.
    advice: Give every standard that was run.
  voc-calibration-levels:
    clause: B.1.5
    kind: advisory
    title: Each VOC is calibrated at five levels or more
    each: voc_lines
    require: count_distinct(voc_calibration.mass) >= 5
    reading: The clause lists five solutions, but B.4.1 demands no number of points.
  voc-blank:
    clause: 7.2, B.4.3.1
    kind: advisory
    title: The travel blank holds no more of a VOC than the sample tube
    each: voc_peaks
    when: given(blank_mass)
    require: lower(blank_mass) <= upper(mass)
    reading: The note to 7.2 expects a clean blank tube, but the standard sets no limit for it.
    advice: The blank turns this result into 0. Look for contamination, or for tubes that were mixed up.
  voc-calibrated-range:
    clause: B.4.1
    kind: advisory
    title: Each VOC peak lies within its calibrated range
    each: voc_peaks
    when: lower(mass) > 0 [ug]
    require: voc_lines[line].lowest_mass <= mass <= voc_lines[line].highest_mass
    reading: The standard does not ask for this, but a line says little beyond its standards.
    advice: Extend the calibration, or change the sampled volume.
  voc-results:
    clause: B.3.4, 9 c
    kind: validity
    title: Each VOC that was found at any time has a result at the end of the test
    each: voc_compounds
    require: >
      if given(voc_peaks[final_sampling, compound].concentration, voc_peaks[compared_sampling, compound].concentration)
      then true else unknown("no concentration in a sampling that the result rests on; a vanished peak needs an area of 0")
    reading: A row that is left out would lower TVOC unseen. For a steady state, the last two samplings both count.
    advice: Give a peak that has vanished an area of 0.
