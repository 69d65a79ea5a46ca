# Clause 8.3: the five emission rates, for each compound and for both totals.

families:
  bases:
    - {basis: area, number: 2, unit: ug/(m2*h), zh_basis: 面积, air: area_ventilation_rate}
    - {basis: length, number: 3, unit: ug/(m*h), zh_basis: 长度, air: ventilation_rate / specimen.length}
    - {basis: volume, number: 4, unit: ug/(m3*h), zh_basis: 体积, air: ventilation_rate / specimen.volume}
    - {basis: unit, number: 5, unit: ug/h, zh_basis: 单元, air: ventilation_rate / specimen.units}
    - {basis: mass, number: 6, unit: ug/(kg*h), zh_basis: 质量, air: ventilation_rate / specimen.mass}
  # The totals' rates by area are main results, so they stand apart.
  other_bases:
    - {basis: length, number: 3, unit: ug/(m*h), zh_basis: 长度, air: ventilation_rate / specimen.length}
    - {basis: volume, number: 4, unit: ug/(m3*h), zh_basis: 体积, air: ventilation_rate / specimen.volume}
    - {basis: unit, number: 5, unit: ug/h, zh_basis: 单元, air: ventilation_rate / specimen.units}
    - {basis: mass, number: 6, unit: ug/(kg*h), zh_basis: 质量, air: ventilation_rate / specimen.mass}

values:
  <tube>_peaks.<basis>_rate:
    for: [tubes, bases]
    clause: 8.3, formula <number>
    title: Emission rate by <basis>
    formula: concentration * <air>
    unit: <unit>
    measured: true
    min: 0
    names: [<zh_basis>释放速率]
  samplings.<total>_area_rate:
    for: tubes
    clause: 8.3, formula 2
    title: <total_title> emission rate by area
    when: covers_<tube>s
    formula: <total> * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [<zh_total>面积释放速率]
    headline: true
  samplings.<total>_<basis>_rate:
    for: [tubes, other_bases]
    clause: 8.3, formula <number>
    title: <total_title> emission rate by <basis>
    when: covers_<tube>s
    formula: <total> * <air>
    unit: <unit>
    measured: true
    min: 0
    names: [<zh_total><zh_basis>释放速率]
