# Annex C: from standards and peak areas to the mass on a DNPH tube.

when: covers_carbonyls

tables:
  samplings:
    columns:
      carbonyl_volume:
        {unit: L, above: 0, title: "Air drawn through the DNPH tube, as read", clause: C.4.1, names: [醛酮采样体积],
         trusted: Only the sampling sheet can bear it out.}
      carbonyl_flow: {unit: mL/min, above: 0, title: Flow through the DNPH tube, clause: C.4.1, names: [醛酮采样流量]}
  carbonyl_calibration:
    title: Carbonyl calibration standards
    names: [醛酮校准]
    clause: C.5.1
    order_by: mass
    order_within: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      mass: {unit: ug, min: 0, title: Mass of the free carbonyl in 5 mL of the standard, names: [质量, 标准质量]}
      area: {type: number, min: 0, title: Peak area, names: [峰面积, peak area]}
  carbonyl_lines:
    title: Carbonyl calibration lines
    names: [醛酮校准方程]
    clause: C.5.1
    from: carbonyl_calibration
    group_by: [compound]
  carbonyl_peaks:
    title: Carbonyl peaks of each sampling
    names: [醛酮色谱峰]
    clause: C.5.2
    key: [sampling, compound]
    belongs_to: samplings
    trusted: Only the chromatograms can bear it out.
    columns:
      sampling: {type: text, title: Name of the sampling, names: [采样编号]}
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      area:
        {type: number, min: 0, title: Peak area (0 if there is no peak), names: [峰面积, peak area],
         trusted: Only the chromatograms can bear it out.}
      backup_area: {type: number, min: 0, title: "Peak area on the backup tube, if one was used", clause: 7.6.1, names: [后管峰面积]}
      backup_concentration:
        {unit: ug/m3, min: 0, title: "Backup tube's concentration, if there are no areas or masses", clause: 7.6.1, names: [后管浓度]}
  carbonyl_compounds:
    title: The carbonyls found in any sampling
    from: carbonyl_peaks
    group_by: [compound]
  carbonyl_isomers:
    title: The isomers of a carbonyl in each sampling
    from: carbonyl_peaks
    where: has_isomers(substance)
    group_by: [sampling, substance]
    optional: true
    equivalent:
      where dropped: Only the rows of substances with isomers are ever looked up.
      "== -> !=": It lets every row in, as if there were no filter.

values:
  carbonyl_lines.slope:
    clause: C.5.1
    title: Slope
    formula: slope(carbonyl_calibration.mass, carbonyl_calibration.area)
    unit: 1/ug
    measured: true
    above: 0
    names: [斜率]
  carbonyl_lines.intercept:
    clause: C.5.1
    title: Intercept
    formula: intercept(carbonyl_calibration.mass, carbonyl_calibration.area)
    measured: true
    names: [截距]
  carbonyl_lines.r_squared:
    clause: C.5.1
    title: Coefficient of determination, r²
    formula: r_squared(carbonyl_calibration.mass, carbonyl_calibration.area)
    measured: true
    min: 0
    max: 1
  carbonyl_lines.lowest_mass:
    clause: C.5.1
    title: Smallest standard
    formula: min(carbonyl_calibration.mass)
    unit: ug
  carbonyl_lines.highest_mass:
    clause: C.5.1
    title: Largest standard
    formula: max(carbonyl_calibration.mass)
    unit: ug
  carbonyl_lines.lowest_area:
    clause: C.5.1
    title: Smallest peak of a standard
    formula: min(carbonyl_calibration.area where mass > 0)
  carbonyl_peaks.substance:
    clause: C.5.2
    title: The substance that it counts as
    formula: substance_of(compound)
  carbonyl_peaks.target:
    clause: 3.5, 7.6.1
    title: It is a target compound
    formula: (given(carbonyl_lines) and compound in carbonyl_lines) or has_a_limit(compound) or compound in listed_carbonyls
    reading: A target has a line or a limit of its own, or counts towards the total.
  carbonyl_peaks.mass:
    clause: C.5.2
    title: Mass on the tube
    formula: mass_from(area, carbonyl_lines[compound].slope, carbonyl_lines[compound].intercept)
    unit: ug
    measured: true
    min: 0
    names: [相当量]
    reading: An area of 0, or a mass below 0, is a mass of 0. With no calibration line, an area of 0 shows nothing.
  carbonyl_peaks.backup_mass:
    clause: 7.6.1
    title: Mass on the backup tube
    formula: mass_from(backup_area, carbonyl_lines[compound].slope, carbonyl_lines[compound].intercept)
    unit: ug
    measured: true
    min: 0
    names: [后管相当量]
  samplings.has_carbonyls:
    clause: "7.6"
    title: Carbonyls were sampled
    formula: given(carbonyl_volume) or given(carbonyl_peaks) or stated(total_carbonyls)
  samplings.carbonyl_result:
    clause: 7.4.2
    title: It gives the result for carbonyls
    formula: final and (has_carbonyls or not any(samplings.has_carbonyls where final))
    reading: The two tubes may be drawn in turn.
  samplings.carbonyl_needed:
    clause: 7.4.2
    title: The verdict on carbonyls rests on it
    formula: carbonyl_result or (compared and steady_tube == "carbonyl")
  samplings.total_carbonyls_stated:
    clause: 9 c
    title: The record states the carbonyl total, or a rate of it
    formula: >
      stated(total_carbonyls) or stated(total_carbonyls_area_rate) or stated(total_carbonyls_length_rate)
      or stated(total_carbonyls_volume_rate) or stated(total_carbonyls_unit_rate) or stated(total_carbonyls_mass_rate)

checks:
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
    kind: consistency
    title: The DNPH tube's volume can be drawn at its flow in the time since loading
    each: samplings
    require: carbonyl_volume / carbonyl_flow <= time - specimen.loaded
    reading: No tube can be drawn for longer than the specimen has been in the chamber.
    advice: Are the volume and the flow in the right units? Too large a volume lowers every result.
  carbonyl-sampling-scale:
    clause: C.4.1
    kind: consistency
    title: The DNPH tube's volume and flow are of a usable size
    each: samplings
    require: 0.1 [L] <= carbonyl_volume <= 250 [L] and 5 [mL/min] <= carbonyl_flow <= 2500 [mL/min]
    reading: The bounds are at least five times beyond the usual figures, and the flow beyond the sampler's range.
    advice: Are the volume and the flow in the right units?
  carbonyl-usual-flow:
    clause: C.4.1
    kind: advisory
    title: The DNPH tube is sampled at 200 to 300 mL/min
    each: samplings
    when: has_carbonyls
    require: 200 [mL/min] <= carbonyl_flow <= 300 [mL/min]
  carbonyl-backup-tube:
    clause: 7.6.1, C.4.1
    kind: validity
    title: The first carbonyl sampling has a backup tube, unless breakthrough is ruled out
    require: test.breakthrough_ruled_out or any(samplings.carbonyl_backup where together(first_carbonyl_age, age))
    reading: Clause 7.6.1 lets a laboratory that can rule breakthrough out do without; C.4.1 does not say so. 7.6.1 is followed.
    advice: Give a backup area for every compound of the first sampling, and 0 where there is no peak.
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
    provided:
      count_distinct(carbonyl_calibration.mass) >= 3: r² says nothing with fewer than three levels
    reading: A straight line fits any two levels, so three are the fewest that can show linearity.
    advice: Give every standard that was run.
  carbonyl-calibration-levels:
    clause: C.2.5
    kind: advisory
    title: Each carbonyl is calibrated at five levels or more
    each: carbonyl_lines
    require: count_distinct(carbonyl_calibration.mass) >= 5
    reading: The clause lists five solutions, but no number of points is demanded.
  carbonyl-calibrated-range:
    clause: C.5.1
    kind: advisory
    title: Each carbonyl peak lies within its calibrated range
    each: carbonyl_peaks
    when: lower(mass) > 0 [ug]
    require: carbonyl_lines[compound].lowest_mass <= mass <= carbonyl_lines[compound].highest_mass
    reading: The standard does not ask for this, but a line says little beyond its standards.
    advice: Extend the calibration, or change the sampled volume.
  carbonyl-standards-scale:
    clause: C.2.5
    kind: consistency
    title: The carbonyl standards are of the size that the method uses
    each: carbonyl_lines
    require: 15 [ug] / 100 <= highest_mass <= 15 [ug] * 100
    reading: The method's largest standard holds 15 µg. A hundred times more or less is allowed.
    advice: Are the masses of the standards in the right unit?
  carbonyl-standards-rise:
    clause: C.5.1
    kind: consistency
    title: A larger carbonyl standard gives a larger peak
    each: carbonyl_calibration
    when: previous(mass) > 0 and mass >= 2 * previous(mass)
    require: area > previous(area)
    reading: A slip in a small standard moves the intercept and hardly shows in r². Levels a factor of two apart are compared.
    advice: Is a mass or an area mistyped, or are two standards swapped?
  carbonyl-intercept:
    clause: C.5.1
    kind: consistency
    title: Each carbonyl calibration line passes near the origin
    each: carbonyl_lines
    require: abs(intercept / slope) <= 20 % * highest_mass
    reading: No curve that meets the limit on r² moves the intercept by a fifth of the largest standard.
    advice: Were the standards contaminated, or their masses mistyped? The intercept is taken off every peak.
  carbonyl-far-beyond-range:
    clause: C.5.1
    kind: consistency
    title: No carbonyl peak is over 20 times its largest standard
    each: carbonyl_peaks
    require: mass <= 20 * carbonyl_lines[compound].highest_mass
    reading: That far out, the line says nothing.
    advice: Is the area right, and are the standards in the right unit?
  carbonyl-peak-lost:
    clause: C.5.2
    kind: consistency
    title: A carbonyl with a limit does not vanish in its line's intercept
    each: carbonyl_peaks
    when: has_a_limit(compound) and mass == 0
    require: area <= carbonyl_lines[compound].lowest_area
    reading: A peak that is larger than a standard's holds some of the compound.
    advice: Does the line hold at its low end? Calibrate over a narrower range.
  carbonyl-results:
    clause: C.4.4, 9 c
    kind: validity
    title: Each carbonyl that was found at any time has a result at the end of the test
    each: carbonyl_compounds
    provided:
      all(given(carbonyl_peaks[samplings.sampling, compound].concentration) where carbonyl_needed):
        a sampling that the result rests on has no concentration for it
    reading: A row that is left out would lower the total unseen. For a steady state, the last two samplings both count.
    advice: Give a peak that has vanished an area of 0.

charts:
  carbonyl-calibration:
    title: Carbonyl calibration lines
    table: carbonyl_calibration
    x: mass
    y: area
    series: compound
    slope: slope
    intercept: intercept
    x_title: Mass
    y_title: Peak area
