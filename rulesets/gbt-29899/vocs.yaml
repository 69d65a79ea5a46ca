# Annex B, where it differs from Annex C: the travel blank, TVOC, and the tubes and standards for VOCs.

when: covers_vocs

fields:
  gc.hexane_time:
    {unit: min, above: 0, title: Retention time of n-hexane, clause: "3.6", names: [正己烷保留时间],
     trusted: Only the chromatograms can bear it out.}
  gc.hexadecane_time:
    {unit: min, above: 0, title: Retention time of n-hexadecane, clause: "3.6", names: [正十六烷保留时间],
     trusted: Only the chromatograms can bear it out.}
  gc.low_polarity: {type: yes_no, title: The column's polarity index is under 10, clause: "3.6", names: [非极性或弱极性色谱柱]}
  voc_tube.conditioning_temperature: {unit: degC, title: Highest temperature in cleaning the tubes, clause: B.1.1, names: [净化温度]}
  voc_tube.conditioning_time: {unit: min, min: 0, title: Time for which the tubes were cleaned, clause: B.1.1, names: [净化时间]}
  voc_tube.clean: {type: yes_no, title: The cleaned tubes showed no interfering peak, clause: B.1.1, names: [无干扰峰]}
  voc_standards.stock_prepared: {type: date, title: When the stock solution was made up, clause: B.1.4, names: [储备液配制日期]}
  voc_standards.working_prepared: {type: date, title: When the working solutions were made up, clause: B.1.5, names: [工作溶液配制日期]}
  voc_standards.used: {type: date, title: When the standard tubes were spiked, clause: B.3.2, names: [使用日期, 校准日期]}
  voc_standards.storage_temperature: {unit: degC, title: Temperature at which the solutions were kept, clause: B.1.4, names: [标准溶液保存温度]}

tables:
  voc_peaks:
    columns:
      retention_time:
        {unit: min, above: 0, title: Retention time, clause: "3.6", names: [保留时间, RT],
         trusted: Only the chromatograms can bear it out.}
      blank_area:
        {type: number, min: 0, title: Peak area on the travel blank (0 if there is no peak), clause: B.3.1, names: [空白峰面积, 采运空白峰面积],
         trusted: Only the chromatograms can bear it out.}
  tvoc_members:
    title: Common VOCs that always lie in the window of TVOC
    clause: "3.6"
    key: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound}
    rows:
      - {compound: benzene}
      - {compound: toluene}
      - {compound: ethylbenzene}
      - {compound: styrene}
      - {compound: xylene}
      - {compound: o-xylene}
      - {compound: m-xylene}
      - {compound: p-xylene}
      - {compound: "1,4-dichlorobenzene"}
      - {compound: 4-phenylcyclohexene}
      - {compound: naphthalene}
      - {compound: methylcyclohexane}
      - {compound: undecane}
      - {compound: dodecane}
      - {compound: tetradecane}
      - {compound: hexanal}
      - {compound: alpha-pinene}
      - {compound: beta-pinene}
      - {compound: 3-carene}
      - {compound: limonene}
      - {compound: camphene}
      - {compound: longifolene}

values:
  voc_compounds.line:
    clause: B.4.2.2
    title: The calibration line that is used
    cases:
      compound in voc_lines: compound
      substance_of(compound) in voc_lines: substance_of(compound)
      otherwise: '"toluene"'
    reading: An isomer with no line of its own uses its substance's, if there is one.
  voc_peaks.blank_mass:
    clause: B.4.3.1
    title: Mass on the travel blank
    formula: mass_from(blank_area, voc_lines[line].slope, voc_lines[line].intercept)
    unit: ug
    measured: true
    min: 0
    names: [空白解吸量]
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
    provided:
      not (stated_higher(tvoc) or (tvoc_stated and not stated(tvoc))) or any(detected(voc_peaks.area)):
        without peak areas, a list may lack some of the stated total
    formula: sum(voc_peaks.concentration where in_tvoc and upper(concentration) > 0 [ug/m3])
    unit: ug/m3
    measured: true
    min: 0
    headline: true
    names: [总挥发性有机化合物, TVOC释放浓度]
    reading: >
      The window of 3.6 includes n-hexane and n-hexadecane themselves. A result of 0 needs no retention time.
      A list without peak areas may be partial, so it cannot refute a higher stated total.

checks:
  gc-column:
    clause: "3.6"
    kind: validity
    title: TVOC is separated on a non-polar or weakly polar column
    require: gc.low_polarity
  tvoc-window:
    clause: "3.6"
    kind: consistency
    title: n-Hexane leaves the column before n-hexadecane
    require: gc.hexane_time < gc.hexadecane_time
    reading: The lighter alkane always comes first.
    advice: Which of the two retention times is wrong? TVOC is summed between them.
  tvoc-members:
    clause: "3.6"
    kind: consistency
    title: Common VOCs lie on their usual side of n-hexane and n-hexadecane
    each: voc_peaks
    cases:
      compound in tvoc_members: in_tvoc
      compound in ["pentane", "heptadecane", "acetone"]: not in_tvoc
    reading: The standard has no such list. On a column of low polarity, the order of these compounds is fixed.
    advice: Are the peak's name and retention time right, and the times of the two alkanes?
  retention-agrees:
    clause: B.3.4
    kind: consistency
    title: A VOC that is in TVOC in one sampling and outside it in another has barely moved
    each: voc_compounds
    when: any(voc_peaks.in_tvoc) and not all(voc_peaks.in_tvoc)
    require: max(voc_peaks.retention_time) <= 1.2 * min(voc_peaks.retention_time)
    reading: A compound is known by its retention time, which does not drift by a fifth.
    advice: Which retention time is wrong?
  voc-tube-conditioning:
    clause: B.1.1
    kind: validity
    title: The VOC tubes are cleaned for at least 30 min at no more than 320 °C, and show no interfering peak
    require: voc_tube.conditioning_time >= 30 [min] and voc_tube.conditioning_temperature <= 320 [degC] and voc_tube.clean
  stock-shelf-life:
    clause: B.1.4
    kind: validity
    title: The stock solution is at most 4 weeks old when it is diluted
    require: day(voc_standards.working_prepared) - day(voc_standards.stock_prepared) <= 28 [d]
    advice: Make up a fresh stock and calibrate again.
  working-shelf-life:
    clause: B.1.5
    kind: validity
    title: The working solutions are at most 2 weeks old when they are used
    require: day(voc_standards.used) - day(voc_standards.working_prepared) <= 14 [d]
    advice: Make up fresh solutions and calibrate again.
  standards-order:
    clause: B.1.4, B.1.5
    kind: consistency
    title: The stock is made, then diluted, then used
    require: day(voc_standards.stock_prepared) <= day(voc_standards.working_prepared) <= day(voc_standards.used)
    reading: No other order is possible.
    advice: Which of the dates is wrong?
  standards-date:
    clause: B.3.4
    kind: consistency
    title: The standards are from the time of the test
    require: >
      day(sample.unpacked) - day(voc_standards.used) <= 180 [d]
      and day(voc_standards.used) - day(log_end) <= 90 [d]
    reading: Standards are run with the samples. Half a year before the test, or three months after it, is far beyond that.
    advice: Is this the calibration that the samples were read against?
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
  voc-blank:
    clause: 7.2, B.4.3.1
    kind: advisory
    title: The travel blank holds no more of a VOC than the sample tube
    each: voc_peaks
    when: given(blank_mass)
    require: lower(blank_mass) <= upper(mass)
    reading: The note to 7.2 expects a clean blank tube, but the standard sets no limit for it.
    advice: The blank turns this result into 0. Look for contamination, or for tubes that were mixed up.
  voc-gross-blank:
    clause: 7.2, B.1.1
    kind: consistency
    title: No VOC is grossly present on the travel blank
    each: voc_peaks
    require: blank_mass <= max(0.05 [ug], 25 % * mass)
    reading: A blank tube should be clean. In 5 L, 0.05 µg is five times the background that a chamber may have.
    advice: Was the blank contaminated, or mixed up with a sample tube? It is taken off the result.
  tvoc-gross-blank:
    clause: 7.2, B.1.1
    kind: consistency
    title: TVOC is not grossly present on the travel blank
    each: samplings
    require: sum(voc_peaks.blank_mass where in_tvoc) <= max(0.2 [ug], 25 % * tvoc_mass)
    reading: A blank tube should be clean. In 5 L, 0.2 µg is twice the background that a chamber may have.
    advice: Was the blank contaminated, or mixed up with a sample tube? It is taken off the result.
  voc-total-holds-parts:
    clause: 9 c
    kind: consistency
    title: A stated VOC total is no less than the compounds listed
    each: samplings
    when: tvoc_stated
    require: tvoc + 1 [ug/m3] >= 95 % * sum(voc_peaks.concentration where first_given(in_tvoc, compound in tvoc_members))
    reading: A list may be partial, so the total may be higher. Rounding is allowed 5 % and 1 µg/m³.
    advice: Are the total and the single results from the same tube, and in the right units?

charts:
  tvoc:
    title: TVOC over time
    table: samplings
    x: age
    y: tvoc
    high: limits["TVOC"].concentration
    joined: true
    x_title: Time since unpacking
    y_title: TVOC
