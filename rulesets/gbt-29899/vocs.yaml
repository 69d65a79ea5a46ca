# Annex B: from the peak areas of VOCs to their concentrations.

when: covers_vocs

fields:
  gc.hexane_time: {unit: min, above: 0, title: Retention time of n-hexane, clause: "3.6", names: [正己烷保留时间]}
  gc.hexadecane_time: {unit: min, above: 0, title: Retention time of n-hexadecane, clause: "3.6", names: [正十六烷保留时间]}

tables:
  samplings:
    columns:
      voc_volume: {unit: L, above: 0, title: "Air drawn through the VOC tube, as read", clause: B.3.1, names: [VOC采样体积]}
      voc_flow: {unit: mL/min, above: 0, title: Flow through the VOC tube, clause: B.3.1, names: [VOC采样流量]}
  voc_calibration:
    title: VOC calibration standards
    names: [VOC校准]
    clause: B.4.1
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
    columns:
      sampling: {type: text, title: Name of the sampling, names: [采样编号]}
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      retention_time: {unit: min, above: 0, title: Retention time, clause: "3.6", names: [保留时间, RT]}
      area: {type: number, min: 0, title: Peak area (0 if there is no peak), names: [峰面积, peak area]}
      blank_area: {type: number, min: 0, title: Peak area on the travel blank (0 if there is no peak), clause: B.3.1, names: [空白峰面积, 采运空白峰面积]}
      backup_area: {type: number, min: 0, title: "Peak area on the backup tube, if one was used", clause: 7.6.1, names: [后管峰面积]}
      backup_concentration:
        {unit: ug/m3, min: 0, title: "Backup tube's concentration, if there are no areas or masses", clause: 7.6.1, names: [后管浓度]}
  voc_compounds:
    title: The VOCs found in any sampling
    from: voc_peaks
    group_by: [compound]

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
  voc_compounds.line:
    clause: B.4.2.2
    title: The calibration line that is used
    formula: if compound in voc_lines then compound else "toluene"
  voc_peaks.mass:
    clause: B.4.2
    title: Mass on the tube
    formula: >
      if detected(area) and area == 0 then 0 [ug]
      else max((area - voc_lines[line].intercept) / voc_lines[line].slope, 0 [ug])
    unit: ug
    measured: true
    min: 0
    names: [解吸量]
    reading: An area of 0, or a mass below 0, is a mass of 0.
  voc_peaks.blank_mass:
    clause: B.4.3.1
    title: Mass on the travel blank
    formula: >
      if detected(blank_area) and blank_area == 0 then 0 [ug]
      else max((blank_area - voc_lines[line].intercept) / voc_lines[line].slope, 0 [ug])
    unit: ug
    measured: true
    min: 0
    names: [空白解吸量]
  voc_peaks.backup_mass:
    clause: 7.6.1
    title: Mass on the backup tube
    formula: >
      if detected(backup_area) and backup_area == 0 then 0 [ug]
      else max((backup_area - voc_lines[line].intercept) / voc_lines[line].slope, 0 [ug])
    unit: ug
    measured: true
    min: 0
    names: [后管解吸量]
  voc_peaks.concentration:
    clause: B.4.3.1
    title: Concentration, less the travel blank
    formula: max(mass - blank_mass, 0 [ug]) / (voc_volume * volume_factor)
    unit: ug/m3
    measured: true
    min: 0
    names: [释放浓度, 浓度]
    reading: A blank that outweighs the sample gives 0, and is not set against other compounds in TVOC.
  voc_peaks.in_tvoc:
    clause: "3.6"
    title: The peak counts towards TVOC
    formula: compound in ["hexane", "hexadecane"] or gc.hexane_time <= retention_time <= gc.hexadecane_time
  samplings.tvoc_mass:
    clause: B.4.2.3
    title: Mass of TVOC on the tube
    formula: sum(voc_peaks.mass where in_tvoc and upper(mass) > 0 [ug])
    unit: ug
    measured: true
    min: 0
    names: [TVOC解吸量]
  samplings.tvoc:
    clause: B.4.3.2
    title: TVOC
    formula: sum(voc_peaks.concentration where in_tvoc and upper(concentration) > 0 [ug/m3])
    unit: ug/m3
    measured: true
    min: 0
    headline: true
    names: [总挥发性有机化合物, TVOC释放浓度]
    reading: The window of 3.6 includes n-hexane and n-hexadecane themselves. A result of 0 needs no retention time.
  samplings.has_vocs:
    clause: "7.6"
    title: VOCs were sampled
    formula: given(voc_volume) or given(voc_peaks)
  samplings.voc_backup:
    clause: 7.6.1
    title: Each VOC has a result for the backup tube
    when: has_vocs
    formula: all(given(voc_peaks.backup_area) or stated(voc_peaks.backup_mass) or given(voc_peaks.backup_concentration))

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
  tvoc:
    title: TVOC over time
    table: samplings
    x: first_given(elapsed, period)
    y: tvoc
    high: limits["TVOC"].concentration
    joined: true
    x_title: Time since unpacking
    y_title: TVOC
