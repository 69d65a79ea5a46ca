# Annexes B and C, where they agree: from standards and peak areas to the mass on a tube.

for: tubes
when: covers_<tube>s

tables:
  samplings:
    columns:
      <tube>_volume:
        {unit: L, above: 0, title: "Air drawn through the <sorbent> tube, as read", clause: <sampling_clause>, names: [<zh>采样体积],
         trusted: Only the sampling sheet can bear it out.}
      <tube>_flow: {unit: mL/min, above: 0, title: Flow through the <sorbent> tube, clause: <sampling_clause>, names: [<zh>采样流量]}
  <tube>_calibration:
    title: <heading> calibration standards
    names: [<zh>校准]
    clause: <line_clause>
    order_by: mass
    order_within: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      mass: {unit: ug, min: 0, title: <standard>, names: [质量, 标准质量]}
      area: {type: number, min: 0, title: Peak area, names: [峰面积, peak area]}
  <tube>_lines:
    title: <heading> calibration lines
    names: [<zh>校准方程]
    clause: <line_clause>
    from: <tube>_calibration
    group_by: [compound]
  <tube>_peaks:
    title: <heading> peaks of each sampling
    names: [<zh>色谱峰]
    clause: <mass_clause>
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
  <tube>_compounds:
    title: The <what>s found in any sampling
    from: <tube>_peaks
    group_by: [compound]
  <tube>_isomers:
    title: The isomers of a <what> in each sampling
    from: <tube>_peaks
    where: has_isomers(substance)
    group_by: [sampling, substance]
    optional: true
    equivalent:
      where dropped: Only the rows of substances with isomers are ever looked up.
      "== -> !=": It lets every row in, as if there were no filter.

values:
  <tube>_lines.slope:
    clause: <line_clause>
    title: Slope
    formula: slope(<tube>_calibration.mass, <tube>_calibration.area)
    unit: 1/ug
    measured: true
    above: 0
    names: [斜率]
  <tube>_lines.intercept:
    clause: <line_clause>
    title: Intercept
    formula: intercept(<tube>_calibration.mass, <tube>_calibration.area)
    measured: true
    names: [截距]
  <tube>_lines.r_squared:
    clause: <line_clause>
    title: Coefficient of determination, r²
    formula: r_squared(<tube>_calibration.mass, <tube>_calibration.area)
    measured: true
    min: 0
    max: 1
  <tube>_lines.lowest_mass:
    clause: <line_clause>
    title: Smallest standard
    formula: min(<tube>_calibration.mass)
    unit: ug
  <tube>_lines.highest_mass:
    clause: <line_clause>
    title: Largest standard
    formula: max(<tube>_calibration.mass)
    unit: ug
  <tube>_lines.lowest_area:
    clause: <line_clause>
    title: Smallest peak of a standard
    formula: min(<tube>_calibration.area where mass > 0)
  <tube>_peaks.substance:
    clause: <mass_clause>
    title: The substance that it counts as
    formula: substance_of(compound)
  <tube>_peaks.target:
    clause: 3.5, 7.6.1
    title: It is a target compound
    formula: (given(<tube>_lines) and compound in <tube>_lines) or has_a_limit(compound) or <counted>
    reading: A target has a line or a limit of its own, or counts towards the total.
  <tube>_peaks.mass:
    clause: <mass_clause>
    title: Mass on the tube
    formula: mass_from(area, <tube>_lines[<line>].slope, <tube>_lines[<line>].intercept)
    unit: ug
    measured: true
    min: 0
    names: [<zh_mass>]
    reading: An area of 0, or a mass below 0, is a mass of 0. With no calibration line, an area of 0 shows nothing.
  <tube>_peaks.backup_mass:
    clause: 7.6.1
    title: Mass on the backup tube
    formula: mass_from(backup_area, <tube>_lines[<line>].slope, <tube>_lines[<line>].intercept)
    unit: ug
    measured: true
    min: 0
    names: [后管<zh_mass>]
  samplings.has_<tube>s:
    clause: "7.6"
    title: <heading>s were sampled
    formula: given(<tube>_volume) or given(<tube>_peaks) or stated(<total>)
  samplings.<tube>_result:
    clause: 7.4.2
    title: It gives the result for <what>s
    formula: final and (has_<tube>s or not any(samplings.has_<tube>s where final))
    reading: The two tubes may be drawn in turn.
  samplings.<tube>_needed:
    clause: 7.4.2
    title: The verdict on <what>s rests on it
    formula: <tube>_result or (compared and steady_tube == "<tube>")
  samplings.<total>_stated:
    clause: 9 c
    title: The record states the <what> total, or a rate of it
    formula: >
      stated(<total>) or stated(<total>_area_rate) or stated(<total>_length_rate)
      or stated(<total>_volume_rate) or stated(<total>_unit_rate) or stated(<total>_mass_rate)
  samplings.<tube>_backup:
    clause: 7.6.1
    title: Each target <what> has a result for the backup tube
    when: has_<tube>s
    formula: >
      all(given(<tube>_peaks.backup_area) or stated(<tube>_peaks.backup_mass)
      or given(<tube>_peaks.backup_concentration) or not <tube>_peaks.target)
  first_<tube>_age:
    clause: 7.6.1
    title: When <what>s were first sampled
    formula: min(samplings.age where has_<tube>s)
    unit: h

charts:
  <tube>-calibration:
    title: <heading> calibration lines
    table: <tube>_calibration
    x: mass
    y: area
    series: compound
    slope: slope
    intercept: intercept
    x_title: Mass
    y_title: Peak area
