# Clause 8.3, formulas 2 to 6: the five emission rates, for each compound and for both totals.

for: totals
when: covers_<tube>s

families:
  totals:
    - {tube: voc, total: tvoc, label: TVOC, zh: TVOC}
    - {tube: carbonyl, total: total_carbonyls, label: Total carbonyl, zh: 总醛酮}

values:
  <tube>_peaks.area_rate:
    clause: 8.3, formula 2
    title: Emission rate by area
    formula: concentration * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [面积释放速率]
  <tube>_peaks.length_rate:
    clause: 8.3, formula 3
    title: Emission rate by length
    formula: concentration * ventilation_rate / specimen.length
    unit: ug/(m*h)
    measured: true
    min: 0
    names: [长度释放速率]
  <tube>_peaks.volume_rate:
    clause: 8.3, formula 4
    title: Emission rate by volume
    formula: concentration * ventilation_rate / specimen.volume
    unit: ug/(m3*h)
    measured: true
    min: 0
    names: [体积释放速率]
  <tube>_peaks.unit_rate:
    clause: 8.3, formula 5
    title: Emission rate by unit
    formula: concentration * ventilation_rate / specimen.units
    unit: ug/h
    measured: true
    min: 0
    names: [单元释放速率]
  <tube>_peaks.mass_rate:
    clause: 8.3, formula 6
    title: Emission rate by mass
    formula: concentration * ventilation_rate / specimen.mass
    unit: ug/(kg*h)
    measured: true
    min: 0
    names: [质量释放速率]
  samplings.<total>_area_rate:
    clause: 8.3, formula 2
    title: <label> emission rate by area
    formula: <total> * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [<zh>面积释放速率]
    headline: true
  samplings.<total>_length_rate:
    clause: 8.3, formula 3
    title: <label> emission rate by length
    formula: <total> * ventilation_rate / specimen.length
    unit: ug/(m*h)
    measured: true
    min: 0
    names: [<zh>长度释放速率]
  samplings.<total>_volume_rate:
    clause: 8.3, formula 4
    title: <label> emission rate by volume
    formula: <total> * ventilation_rate / specimen.volume
    unit: ug/(m3*h)
    measured: true
    min: 0
    names: [<zh>体积释放速率]
  samplings.<total>_unit_rate:
    clause: 8.3, formula 5
    title: <label> emission rate by unit
    formula: <total> * ventilation_rate / specimen.units
    unit: ug/h
    measured: true
    min: 0
    names: [<zh>单元释放速率]
  samplings.<total>_mass_rate:
    clause: 8.3, formula 6
    title: <label> emission rate by mass
    formula: <total> * ventilation_rate / specimen.mass
    unit: ug/(kg*h)
    measured: true
    min: 0
    names: [<zh>质量释放速率]
