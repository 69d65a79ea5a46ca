# Clause 8.3: the five emission rates, for each VOC and for TVOC.

when: covers_vocs

values:
  voc_peaks.area_rate:
    clause: 8.3, formula 2
    title: Emission rate by area
    formula: concentration * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [面积释放速率]
  voc_peaks.length_rate:
    clause: 8.3, formula 3
    title: Emission rate by length
    formula: concentration * ventilation_rate / specimen.length
    unit: ug/(m*h)
    measured: true
    min: 0
    names: [长度释放速率]
  voc_peaks.volume_rate:
    clause: 8.3, formula 4
    title: Emission rate by volume
    formula: concentration * ventilation_rate / specimen.volume
    unit: ug/(m3*h)
    measured: true
    min: 0
    names: [体积释放速率]
  voc_peaks.unit_rate:
    clause: 8.3, formula 5
    title: Emission rate by unit
    formula: concentration * ventilation_rate / specimen.units
    unit: ug/h
    measured: true
    min: 0
    names: [单元释放速率]
  voc_peaks.mass_rate:
    clause: 8.3, formula 6
    title: Emission rate by mass
    formula: concentration * ventilation_rate / specimen.mass
    unit: ug/(kg*h)
    measured: true
    min: 0
    names: [质量释放速率]

  samplings.tvoc_area_rate:
    clause: 8.3, formula 2
    title: TVOC emission rate by area
    formula: tvoc * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [TVOC面积释放速率]
    headline: true
  samplings.tvoc_length_rate:
    clause: 8.3, formula 3
    title: TVOC emission rate by length
    formula: tvoc * ventilation_rate / specimen.length
    unit: ug/(m*h)
    measured: true
    min: 0
    names: [TVOC长度释放速率]
  samplings.tvoc_volume_rate:
    clause: 8.3, formula 4
    title: TVOC emission rate by volume
    formula: tvoc * ventilation_rate / specimen.volume
    unit: ug/(m3*h)
    measured: true
    min: 0
    names: [TVOC体积释放速率]
  samplings.tvoc_unit_rate:
    clause: 8.3, formula 5
    title: TVOC emission rate by unit
    formula: tvoc * ventilation_rate / specimen.units
    unit: ug/h
    measured: true
    min: 0
    names: [TVOC单元释放速率]
  samplings.tvoc_mass_rate:
    clause: 8.3, formula 6
    title: TVOC emission rate by mass
    formula: tvoc * ventilation_rate / specimen.mass
    unit: ug/(kg*h)
    measured: true
    min: 0
    names: [TVOC质量释放速率]
