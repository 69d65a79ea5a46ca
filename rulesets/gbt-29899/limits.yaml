# Clause 7.4.2: the last sampling against limits from a buyer or a product standard.

tables:
  limits:
    title: The product's limit
    names: [限量, 限量值]
    clause: 7.4.2
    key: [compound]
    optional: true
    chosen: true
    columns:
      compound: {type: text, vocabulary: compounds, title: "A compound, TVOC or total carbonyls", names: [化合物, 化合物名称, 项目]}
      concentration: {unit: ug/m3, min: 0, title: Highest concentration, names: [释放浓度, 释放浓度限量]}
      area_rate: {unit: ug/(m2*h), min: 0, title: Highest emission rate by area, names: [面积释放速率, 面积释放速率限量]}
      length_rate: {unit: ug/(m*h), min: 0, title: Highest emission rate by length, names: [长度释放速率, 长度释放速率限量]}
      volume_rate: {unit: ug/(m3*h), min: 0, title: Highest emission rate by volume, names: [体积释放速率, 体积释放速率限量]}
      unit_rate: {unit: ug/h, min: 0, title: Highest emission rate by unit, names: [单元释放速率, 单元释放速率限量]}
      mass_rate: {unit: ug/(kg*h), min: 0, title: Highest emission rate by mass, names: [质量释放速率, 质量释放速率限量]}

values:
  limits.on_dnph:
    clause: 7.6.3
    title: It is judged on the DNPH tube
    formula: >
      if compound == "formaldehyde" then true
      else if given(carbonyl_peaks) then compound in carbonyl_compounds or (given(carbonyl_lines) and compound in carbonyl_lines)
      else covers_carbonyls and compound in listed_carbonyls
    reading: A compound that is measured on both tubes is judged on the DNPH result. So is formaldehyde always, as the VOC tube does not hold it.
  limits.target_voc:
    clause: "3.5"
    title: It is a target VOC
    formula: compound not in ["TVOC", "total carbonyls"] and not on_dnph
  limits.found_concentration:
    clause: 7.4.2
    title: Concentration at the last sampling
    when: given(concentration)
    formula: >
      if compound == "TVOC" then last(samplings.tvoc)
      else if compound == "total carbonyls" then last(samplings.total_carbonyls)
      else if on_dnph then carbonyl_peaks[final_sampling, compound].concentration
      else voc_peaks[final_sampling, compound].concentration
    unit: ug/m3
  limits.found_area_rate:
    clause: 7.4.2
    title: Emission rate by area at the last sampling
    when: given(area_rate)
    formula: >
      if compound == "TVOC" then last(samplings.tvoc_area_rate)
      else if compound == "total carbonyls" then last(samplings.total_carbonyls_area_rate)
      else if on_dnph then carbonyl_peaks[final_sampling, compound].area_rate
      else voc_peaks[final_sampling, compound].area_rate
    unit: ug/(m2*h)
  limits.found_length_rate:
    clause: 7.4.2
    title: Emission rate by length at the last sampling
    when: given(length_rate)
    formula: >
      if compound == "TVOC" then last(samplings.tvoc_length_rate)
      else if compound == "total carbonyls" then last(samplings.total_carbonyls_length_rate)
      else if on_dnph then carbonyl_peaks[final_sampling, compound].length_rate
      else voc_peaks[final_sampling, compound].length_rate
    unit: ug/(m*h)
  limits.found_volume_rate:
    clause: 7.4.2
    title: Emission rate by volume at the last sampling
    when: given(volume_rate)
    formula: >
      if compound == "TVOC" then last(samplings.tvoc_volume_rate)
      else if compound == "total carbonyls" then last(samplings.total_carbonyls_volume_rate)
      else if on_dnph then carbonyl_peaks[final_sampling, compound].volume_rate
      else voc_peaks[final_sampling, compound].volume_rate
    unit: ug/(m3*h)
  limits.found_unit_rate:
    clause: 7.4.2
    title: Emission rate by unit at the last sampling
    when: given(unit_rate)
    formula: >
      if compound == "TVOC" then last(samplings.tvoc_unit_rate)
      else if compound == "total carbonyls" then last(samplings.total_carbonyls_unit_rate)
      else if on_dnph then carbonyl_peaks[final_sampling, compound].unit_rate
      else voc_peaks[final_sampling, compound].unit_rate
    unit: ug/h
  limits.found_mass_rate:
    clause: 7.4.2
    title: Emission rate by mass at the last sampling
    when: given(mass_rate)
    formula: >
      if compound == "TVOC" then last(samplings.tvoc_mass_rate)
      else if compound == "total carbonyls" then last(samplings.total_carbonyls_mass_rate)
      else if on_dnph then carbonyl_peaks[final_sampling, compound].mass_rate
      else voc_peaks[final_sampling, compound].mass_rate
    unit: ug/(kg*h)
  limits.below_limit:
    clause: 7.4.2
    title: The result is strictly below its limit
    when: test.ended_by == "limit"
    formula: >
      if given(concentration) or given(area_rate) or given(length_rate)
      or given(volume_rate) or given(unit_rate) or given(mass_rate)
      then (not given(concentration) or found_concentration < concentration)
      and (not given(area_rate) or found_area_rate < area_rate)
      and (not given(length_rate) or found_length_rate < length_rate)
      and (not given(volume_rate) or found_volume_rate < volume_rate)
      and (not given(unit_rate) or found_unit_rate < unit_rate)
      and (not given(mass_rate) or found_mass_rate < mass_rate)
      else unknown("the row gives no limit")

checks:
  product-limit:
    clause: 7.4.2
    kind: requirement
    title: The last sampling meets the product's limit
    each: limits
    require: >
      if given(concentration) or given(area_rate) or given(length_rate)
      or given(volume_rate) or given(unit_rate) or given(mass_rate)
      then (not given(concentration) or found_concentration <= concentration)
      and (not given(area_rate) or found_area_rate <= area_rate)
      and (not given(length_rate) or found_length_rate <= length_rate)
      and (not given(volume_rate) or found_volume_rate <= volume_rate)
      and (not given(unit_rate) or found_unit_rate <= unit_rate)
      and (not given(mass_rate) or found_mass_rate <= mass_rate)
      else unknown("the row gives no limit")
    reading: The standard sets no limit; these are the record's own. A compound on both tubes is judged on the DNPH result.
  ended-below-limit:
    clause: 7.4.2
    kind: validity
    title: A test that is cut short for meeting the product's limits has every result below them
    when: test.ended_by == "limit"
    require: given(limits) and all(limits.below_limit)
    advice: Give the limits in the table “limits”. If a result is not below its own, go on with the test.
  target-calibration:
    clause: 3.5, B.4.2.1
    kind: validity
    title: A VOC that has a limit has a calibration line of its own
    each: limits
    when: target_voc
    require: if compound in voc_lines then true else unknown("the compound has no standards in voc_calibration")
    reading: A limit makes a compound a target VOC. Until its own line is given, its result rests on toluene's.
  target-background:
    clause: 3.5, 7.2
    kind: validity
    title: A VOC that has a limit has a background result
    each: limits
    when: target_voc
    require: if compound in background then true else unknown("the compound has no row in background")
  total-carbonyls-complete:
    clause: "3.8"
    kind: validity
    title: A limit on total carbonyls is judged on all fifteen
    when: '"total carbonyls" in limits'
    require: >
      if all([final_sampling, listed_carbonyls.compound] in carbonyl_peaks) then true
      else unknown("some of the fifteen have no row in the last sampling")
    advice: Give each of the fifteen a row in the last sampling, with an area of 0 if it was not found.
