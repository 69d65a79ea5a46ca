# Clause 8.3: the five emission rates, for each carbonyl and for their total.

when: covers_carbonyls

values:
  carbonyl_peaks.area_rate:
    clause: 8.3, formula 2
    title: Emission rate by area
    formula: concentration * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [面积释放速率]
  carbonyl_peaks.length_rate:
    clause: 8.3, formula 3
    title: Emission rate by length
    formula: concentration * ventilation_rate / specimen.length
    unit: ug/(m*h)
    measured: true
    min: 0
    names: [长度释放速率]
  carbonyl_peaks.volume_rate:
    clause: 8.3, formula 4
    title: Emission rate by volume
    formula: concentration * ventilation_rate / specimen.volume
    unit: ug/(m3*h)
    measured: true
    min: 0
    names: [体积释放速率]
  carbonyl_peaks.unit_rate:
    clause: 8.3, formula 5
    title: Emission rate by unit
    formula: concentration * ventilation_rate / specimen.units
    unit: ug/h
    measured: true
    min: 0
    names: [单元释放速率]
  carbonyl_peaks.mass_rate:
    clause: 8.3, formula 6
    title: Emission rate by mass
    formula: concentration * ventilation_rate / specimen.mass
    unit: ug/(kg*h)
    measured: true
    min: 0
    names: [质量释放速率]

  samplings.total_carbonyls_area_rate:
    clause: 8.3, formula 2
    title: Total carbonyl emission rate by area
    formula: total_carbonyls * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [总醛酮面积释放速率]
    headline: true
  samplings.total_carbonyls_length_rate:
    clause: 8.3, formula 3
    title: Total carbonyl emission rate by length
    formula: total_carbonyls * ventilation_rate / specimen.length
    unit: ug/(m*h)
    measured: true
    min: 0
    names: [总醛酮长度释放速率]
  samplings.total_carbonyls_volume_rate:
    clause: 8.3, formula 4
    title: Total carbonyl emission rate by volume
    formula: total_carbonyls * ventilation_rate / specimen.volume
    unit: ug/(m3*h)
    measured: true
    min: 0
    names: [总醛酮体积释放速率]
  samplings.total_carbonyls_unit_rate:
    clause: 8.3, formula 5
    title: Total carbonyl emission rate by unit
    formula: total_carbonyls * ventilation_rate / specimen.units
    unit: ug/h
    measured: true
    min: 0
    names: [总醛酮单元释放速率]
  samplings.total_carbonyls_mass_rate:
    clause: 8.3, formula 6
    title: Total carbonyl emission rate by mass
    formula: total_carbonyls * ventilation_rate / specimen.mass
    unit: ug/(kg*h)
    measured: true
    min: 0
    names: [总醛酮质量释放速率]
