# Annex C: from the peak areas of carbonyls to their concentrations.

when: covers_carbonyls

tables:
  samplings:
    columns:
      carbonyl_volume: {unit: L, above: 0, title: "Air drawn through the DNPH tube, as read", clause: C.4.1, names: [醛酮采样体积]}
      carbonyl_flow: {unit: mL/min, above: 0, title: Flow through the DNPH tube, clause: C.4.1, names: [醛酮采样流量]}
  carbonyl_calibration:
    title: Carbonyl calibration standards
    names: [醛酮校准]
    clause: C.5.1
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
    columns:
      sampling: {type: text, title: Name of the sampling, names: [采样编号]}
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      area: {type: number, min: 0, title: Peak area (0 if there is no peak), names: [峰面积, peak area]}
      backup_area: {type: number, min: 0, title: "Peak area on the backup tube, if one was used", clause: 7.6.1, names: [后管峰面积]}
      backup_concentration:
        {unit: ug/m3, min: 0, title: "Backup tube's concentration, if there are no areas or masses", clause: 7.6.1, names: [后管浓度]}
  carbonyl_compounds:
    title: The carbonyls found in any sampling
    from: carbonyl_peaks
    group_by: [compound]
  listed_carbonyls:
    title: The fifteen carbonyls that make the total
    clause: 3.8, table C.1
    key: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound}
      molecular_mass: {type: number, title: Relative molecular mass}
    rows:
      - {compound: formaldehyde, molecular_mass: 30}
      - {compound: acetaldehyde, molecular_mass: 44}
      - {compound: acrolein, molecular_mass: 56}
      - {compound: acetone, molecular_mass: 58}
      - {compound: propionaldehyde, molecular_mass: 58}
      - {compound: crotonaldehyde, molecular_mass: 70}
      - {compound: butyraldehyde, molecular_mass: 72}
      - {compound: benzaldehyde, molecular_mass: 106}
      - {compound: isovaleraldehyde, molecular_mass: 86}
      - {compound: valeraldehyde, molecular_mass: 86}
      - {compound: o-tolualdehyde, molecular_mass: 120}
      - {compound: m-tolualdehyde, molecular_mass: 120}
      - {compound: p-tolualdehyde, molecular_mass: 120}
      - {compound: hexanal, molecular_mass: 100}
      - {compound: "2,5-dimethylbenzaldehyde", molecular_mass: 134}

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
  carbonyl_peaks.mass:
    clause: C.5.2.1
    title: Mass on the tube
    formula: >
      if detected(area) and area == 0 then 0 [ug]
      else max((area - carbonyl_lines[compound].intercept) / carbonyl_lines[compound].slope, 0 [ug])
    unit: ug
    measured: true
    min: 0
    names: [相当量]
    reading: An area of 0, or a mass below 0, is a mass of 0.
  carbonyl_peaks.backup_mass:
    clause: 7.6.1
    title: Mass on the backup tube
    formula: >
      if detected(backup_area) and backup_area == 0 then 0 [ug]
      else max((backup_area - carbonyl_lines[compound].intercept) / carbonyl_lines[compound].slope, 0 [ug])
    unit: ug
    measured: true
    min: 0
    names: [后管相当量]
  carbonyl_peaks.concentration:
    clause: C.5.3.1
    title: Concentration
    formula: mass / (carbonyl_volume * volume_factor)
    unit: ug/m3
    measured: true
    min: 0
    names: [释放浓度, 浓度]
    reading: Formula C.4 takes off no travel blank, unlike formula B.4.
  samplings.total_carbonyls_mass:
    clause: C.5.2.2
    title: Mass of the fifteen carbonyls on the tube
    formula: sum(carbonyl_peaks.mass where compound in listed_carbonyls)
    unit: ug
    measured: true
    min: 0
    names: [总醛酮相当量]
  samplings.total_carbonyls:
    clause: C.5.3.2
    title: Total carbonyls
    formula: sum(carbonyl_peaks.concentration where compound in listed_carbonyls)
    unit: ug/m3
    measured: true
    min: 0
    headline: true
    names: [总醛酮化合物, 总醛酮]
  samplings.dnph_load:
    clause: C.2.2
    title: Carbonyls on the tube, as the formaldehyde that would use as much DNPH
    formula: >
      sum(carbonyl_peaks.mass * first_given(
      listed_carbonyls["formaldehyde"].molecular_mass / listed_carbonyls[carbonyl_peaks.compound].molecular_mass, 1))
    unit: ug
    reading: A carbonyl outside table C.1 counts as formaldehyde, the lightest, which errs on the safe side.
  samplings.has_carbonyls:
    clause: "7.6"
    title: Carbonyls were sampled
    formula: given(carbonyl_volume) or given(carbonyl_peaks)
  samplings.carbonyl_backup:
    clause: 7.6.1
    title: Each carbonyl has a result for the backup tube
    when: has_carbonyls
    formula: all(given(carbonyl_peaks.backup_area) or stated(carbonyl_peaks.backup_mass) or given(carbonyl_peaks.backup_concentration))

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
