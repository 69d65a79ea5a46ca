# Annex C: what the DNPH tubes and the analysis must meet.

when: covers_carbonyls

fields:
  dnph_tube.silica_mass: {unit: mg, above: 0, title: Coated silica in a tube, clause: C.2.2, names: [硅胶质量]}
  dnph_tube.dnph_content: {unit: "%", min: 0, max: 100 %, title: DNPH as a share of the silica's mass, clause: C.2.2, names: [DNPH含量]}
  dnph_tube.capacity: {unit: ug, above: 0, title: Formaldehyde that a tube can take up, clause: C.2.2, names: [衍生化能力]}

checks:
  dnph-tube:
    clause: C.2.2
    kind: validity
    title: The DNPH tube has at least 350 mg of silica, 0.29 % of DNPH and a capacity of 75 µg of formaldehyde
    require: dnph_tube.silica_mass >= 350 [mg] and dnph_tube.dnph_content >= 0.29 % and dnph_tube.capacity >= 75 [ug]
    reading: The note to 7.6.1 gives 75 µg as the mass of DNPH. By C.2.2 that is the capacity for formaldehyde, and the DNPH is about 1 mg.
  dnph-load:
    clause: C.2.2
    kind: advisory
    title: The carbonyls collected do not exceed the DNPH tube's capacity
    each: samplings
    when: has_carbonyls
    require: dnph_load <= first_given(dnph_tube.capacity, 75 [ug])
    reading: The clause sets the least capacity of a tube, not the most that may be collected. If none is given, 75 µg is taken.
    advice: A spent tube gives low results; sample a smaller volume.
  carbonyl-sampling-flow:
    clause: A.4.10
    kind: validity
    title: The DNPH tube draws less air than enters the chamber
    each: samplings
    when: has_carbonyls
    require: carbonyl_flow < ventilation_rate
    reading: Each tube is judged alone, since a record does not show whether two ran at once.
  carbonyl-sampling-duration:
    clause: C.4.1
    kind: validity
    title: The DNPH tube's volume can be drawn at its flow in the time since loading
    each: samplings
    when: has_carbonyls
    require: carbonyl_volume / carbonyl_flow <= time - specimen.loaded
    advice: Check the volume, the flow and their units. Too large a volume lowers every result.
  carbonyl-usual-flow:
    clause: C.4.1
    kind: advisory
    title: The DNPH tube is sampled at 200 to 300 mL/min
    each: samplings
    when: has_carbonyls
    require: 200 [mL/min] <= carbonyl_flow <= 300 [mL/min]
  carbonyl-usual-volume:
    clause: C.4.1
    kind: advisory
    title: About 10 L of air is drawn through the DNPH tube
    each: samplings
    when: has_carbonyls
    require: 5 [L] <= carbonyl_volume <= 20 [L]
    reading: The clause gives no tolerance. Half to twice the usual volume draws no remark.
  carbonyl-backup-tube:
    clause: 7.6.1, C.4.1
    kind: validity
    title: The first carbonyl sampling has a backup tube, unless breakthrough is ruled out
    require: test.breakthrough_ruled_out or first(samplings.carbonyl_backup)
    reading: Clause 7.6.1 lets a laboratory that can rule breakthrough out do without; C.4.1 does not say so. 7.6.1 is followed.
    advice: Give a backup area for every compound of the first sampling, and 0 where there is no peak.
  carbonyl-breakthrough:
    clause: 7.6.1
    kind: validity
    title: The front tube holds at least 95 % of each carbonyl
    each: carbonyl_peaks
    when: >
      if given(backup_area) or stated(backup_mass) then lower(mass + backup_mass) > 0 [ug]
      else given(backup_concentration) and lower(concentration + backup_concentration) > 0 [ug/m3]
    require: >
      if given(backup_mass) then mass / (mass + backup_mass) >= 95 %
      else concentration / (concentration + backup_concentration) >= 95 %
    reading: Both tubes see the same air, so their masses stand for formula 1's concentrations. The backup tube is not added to the result.
    advice: Sample a smaller volume or at a lower flow. Give a non-detect with its detection limit, or as 0 if there is no peak.
  carbonyl-calibration:
    clause: C.5.1
    kind: validity
    title: Each carbonyl calibration line rises, with r² above 0.999
    each: carbonyl_lines
    require: r_squared > 0.999 and slope > 0 [1/ug]
    advice: Make up fresh standards and calibrate again.
    equivalent:
      "> -> >= #2": A line of slope 0 has an r² of 0, or none, so it never passes.
  carbonyl-linearity-shown:
    clause: C.5.1
    kind: validity
    title: Each carbonyl calibration line has enough levels for r² to test it
    each: carbonyl_lines
    require: if count_distinct(carbonyl_calibration.mass) >= 3 then true else unknown("r² says nothing with fewer than three levels")
    reading: A straight line fits any two levels, so three are the fewest that can show linearity.
    advice: Give every standard that was run.
  carbonyl-calibration-levels:
    clause: C.2.5
    kind: advisory
    title: Each carbonyl is calibrated at five levels or more
    each: carbonyl_lines
    require: count_distinct(carbonyl_calibration.mass) >= 5
    reading: The clause gives five solutions as an example.
  carbonyl-calibrated-range:
    clause: C.5.1
    kind: advisory
    title: Each carbonyl peak lies within its calibrated range
    each: carbonyl_peaks
    when: lower(mass) > 0 [ug]
    require: carbonyl_lines[compound].lowest_mass <= mass <= carbonyl_lines[compound].highest_mass
    reading: The standard does not ask for this, but a line says little beyond its standards.
    advice: Extend the calibration, or change the sampled volume.
  carbonyls-analysed:
    clause: "3.8"
    kind: advisory
    title: Each of the fifteen carbonyls is analysed in the last sampling
    each: listed_carbonyls
    when: given(carbonyl_peaks)
    require: "[final_sampling, compound] in carbonyl_peaks"
    advice: The total leaves this compound out. If it was sought and not found, give it an area of 0.
  carbonyl-results:
    clause: C.4.4, 9 c
    kind: validity
    title: Each carbonyl that was found at any time has a result at the end of the test
    each: carbonyl_compounds
    require: >
      if given(carbonyl_peaks[final_sampling, compound].concentration)
      and (covers_vocs or given(carbonyl_peaks[compared_sampling, compound].concentration))
      then true else unknown("no concentration in a sampling that the result rests on; a vanished peak needs an area of 0")
    reading: A row that is left out would lower the total unseen. For a steady state of carbonyls, the last two samplings both count.
    advice: Give a peak that has vanished an area of 0.
