# Annex B: from standards and peak areas to the mass on a VOC tube.

when: covers_vocs

tables:
  samplings:
    columns:
      voc_volume:
        {unit: L, above: 0, title: "Air drawn through the VOC tube, as read", clause: B.3.1, names: [VOC采样体积],
         trusted: Only the sampling sheet can bear it out.}
      voc_flow: {unit: mL/min, above: 0, title: Flow through the VOC tube, clause: B.3.1, names: [VOC采样流量]}
  voc_calibration:
    title: VOC calibration standards
    names: [VOC校准]
    clause: B.4.1
    order_by: mass
    order_within: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      mass: {unit: ug, min: 0, title: Mass on the standard tube, names: [质量, 标准质量]}
      area: {type: number, min: 0, title: Peak area, names: [峰面积, peak area]}
  voc_lines:
    title: VOC calibration lines
    names: [VOC校准方程]
    clause: B.4.1
    from: voc_calibration
    group_by: [compound]
  voc_peaks:
    title: VOC peaks of each sampling
    names: [VOC色谱峰]
    clause: B.4.2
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
  voc_compounds:
    title: The VOCs found in any sampling
    from: voc_peaks
    group_by: [compound]
  voc_isomers:
    title: The isomers of a VOC in each sampling
    from: voc_peaks
    where: has_isomers(substance)
    group_by: [sampling, substance]
    optional: true
    equivalent:
      where dropped: Only the rows of substances with isomers are ever looked up.
      "== -> !=": It lets every row in, as if there were no filter.

values:
  voc_lines.slope:
    clause: B.4.1
    title: Slope
    formula: slope(voc_calibration.mass, voc_calibration.area)
    unit: 1/ug
    measured: true
    above: 0
    names: [斜率]
  voc_lines.intercept:
    clause: B.4.1
    title: Intercept
    formula: intercept(voc_calibration.mass, voc_calibration.area)
    measured: true
    names: [截距]
  voc_lines.r_squared:
    clause: B.4.1
    title: Coefficient of determination, r²
    formula: r_squared(voc_calibration.mass, voc_calibration.area)
    measured: true
    min: 0
    max: 1
  voc_lines.lowest_mass:
    clause: B.4.1
    title: Smallest standard
    formula: min(voc_calibration.mass)
    unit: ug
  voc_lines.highest_mass:
    clause: B.4.1
    title: Largest standard
    formula: max(voc_calibration.mass)
    unit: ug
  voc_lines.lowest_area:
    clause: B.4.1
    title: Smallest peak of a standard
    formula: min(voc_calibration.area where mass > 0)
  voc_peaks.substance:
    clause: B.4.2
    title: The substance that it counts as
    formula: substance_of(compound)
  voc_peaks.target:
    clause: 3.5, 7.6.1
    title: It is a target compound
    formula: (given(voc_lines) and compound in voc_lines) or has_a_limit(compound) or in_tvoc
    reading: A target has a line or a limit of its own, or counts towards the total.
  voc_peaks.mass:
    clause: B.4.2
    title: Mass on the tube
    formula: mass_from(area, voc_lines[line].slope, voc_lines[line].intercept)
    unit: ug
    measured: true
    min: 0
    names: [解吸量]
    reading: An area of 0, or a mass below 0, is a mass of 0. With no calibration line, an area of 0 shows nothing.
  voc_peaks.backup_mass:
    clause: 7.6.1
    title: Mass on the backup tube
    formula: mass_from(backup_area, voc_lines[line].slope, voc_lines[line].intercept)
    unit: ug
    measured: true
    min: 0
    names: [后管解吸量]
  samplings.has_vocs:
    clause: "7.6"
    title: VOCs were sampled
    formula: given(voc_volume) or given(voc_peaks) or stated(tvoc)
  samplings.voc_result:
    clause: 7.4.2
    title: It gives the result for VOCs
    formula: final and (has_vocs or not any(samplings.has_vocs where final))
    reading: The two tubes may be drawn in turn.
  samplings.voc_needed:
    clause: 7.4.2
    title: The verdict on VOCs rests on it
    formula: voc_result or (compared and steady_tube == "voc")
  samplings.tvoc_stated:
    clause: 9 c
    title: The record states the VOC total, or a rate of it
    formula: >
      stated(tvoc) or stated(tvoc_area_rate) or stated(tvoc_length_rate)
      or stated(tvoc_volume_rate) or stated(tvoc_unit_rate) or stated(tvoc_mass_rate)

checks:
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
    kind: consistency
    title: The VOC tube's volume can be drawn at its flow in the time since loading
    each: samplings
    require: voc_volume / voc_flow <= time - specimen.loaded
    reading: No tube can be drawn for longer than the specimen has been in the chamber.
    advice: Are the volume and the flow in the right units? Too large a volume lowers every result.
  voc-sampling-scale:
    clause: B.3.1
    kind: consistency
    title: The VOC tube's volume and flow are of a usable size
    each: samplings
    require: 0.1 [L] <= voc_volume <= 25 [L] and 5 [mL/min] <= voc_flow <= 2500 [mL/min]
    reading: The bounds are at least five times beyond the usual figures, and the flow beyond the sampler's range.
    advice: Are the volume and the flow in the right units?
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
    require: test.breakthrough_ruled_out or any(samplings.voc_backup where together(first_voc_age, age))
    reading: Clause 7.6.1 lets a laboratory that can rule breakthrough out do without; B.3.1 does not say so. 7.6.1 is followed.
    advice: Give a backup area for every compound of the first sampling, and 0 where there is no peak.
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
    provided:
      count_distinct(voc_calibration.mass) >= 3: r² says nothing with fewer than three levels
    reading: A straight line fits any two levels, so three are the fewest that can show linearity.
    advice: Give every standard that was run.
  voc-calibration-levels:
    clause: B.1.5
    kind: advisory
    title: Each VOC is calibrated at five levels or more
    each: voc_lines
    require: count_distinct(voc_calibration.mass) >= 5
    reading: The clause lists five solutions, but no number of points is demanded.
  voc-calibrated-range:
    clause: B.4.1
    kind: advisory
    title: Each VOC peak lies within its calibrated range
    each: voc_peaks
    when: lower(mass) > 0 [ug]
    require: voc_lines[line].lowest_mass <= mass <= voc_lines[line].highest_mass
    reading: The standard does not ask for this, but a line says little beyond its standards.
    advice: Extend the calibration, or change the sampled volume.
  voc-standards-scale:
    clause: B.1.5
    kind: consistency
    title: The VOC standards are of the size that the method uses
    each: voc_lines
    require: 1 [ug] / 100 <= highest_mass <= 1 [ug] * 100
    reading: The method's largest standard holds 1 µg. A hundred times more or less is allowed.
    advice: Are the masses of the standards in the right unit?
  voc-standards-rise:
    clause: B.4.1
    kind: consistency
    title: A larger VOC standard gives a larger peak
    each: voc_calibration
    when: previous(mass) > 0 and mass >= 2 * previous(mass)
    require: area > previous(area)
    reading: A slip in a small standard moves the intercept and hardly shows in r². Levels a factor of two apart are compared.
    advice: Is a mass or an area mistyped, or are two standards swapped?
  voc-intercept:
    clause: B.4.1
    kind: consistency
    title: Each VOC calibration line passes near the origin
    each: voc_lines
    require: abs(intercept / slope) <= 20 % * highest_mass
    reading: No curve that meets the limit on r² moves the intercept by a fifth of the largest standard.
    advice: Were the standards contaminated, or their masses mistyped? The intercept is taken off every peak.
  voc-far-beyond-range:
    clause: B.4.1
    kind: consistency
    title: No VOC peak is over 20 times its largest standard
    each: voc_peaks
    require: mass <= 20 * voc_lines[line].highest_mass
    reading: That far out, the line says nothing.
    advice: Is the area right, and are the standards in the right unit?
  voc-peak-lost:
    clause: B.4.2
    kind: consistency
    title: A VOC with a limit does not vanish in its line's intercept
    each: voc_peaks
    when: has_a_limit(compound) and mass == 0
    require: area <= voc_lines[line].lowest_area
    reading: A peak that is larger than a standard's holds some of the compound.
    advice: Does the line hold at its low end? Calibrate over a narrower range.
  voc-results:
    clause: B.3.4, 9 c
    kind: validity
    title: Each VOC that was found at any time has a result at the end of the test
    each: voc_compounds
    provided:
      all(given(voc_peaks[samplings.sampling, compound].concentration) where voc_needed):
        a sampling that the result rests on has no concentration for it
    reading: A row that is left out would lower the total unseen. For a steady state, the last two samplings both count.
    advice: Give a peak that has vanished an area of 0.

charts:
  voc-calibration:
    title: VOC calibration lines
    table: voc_calibration
    x: mass
    y: area
    series: compound
    slope: slope
    intercept: intercept
    x_title: Mass
    y_title: Peak area
