# Clause 8.3: the five emission rates, for each compound and for both totals.

for: tubes
when: covers_<tube>s

values:
  <tube>_peaks.<basis>_rate:
    for: bases
    clause: 8.3, formula <number>
    title: Emission rate by <basis>
    formula: concentration * <air>
    unit: <unit>
    measured: true
    min: 0
    names: [<zh_basis>释放速率]
  samplings.<total>_area_rate:
    clause: 8.3, formula 2
    title: <total_title> emission rate by area
    formula: <total> * area_ventilation_rate
    unit: ug/(m2*h)
    measured: true
    min: 0
    names: [<zh_total>面积释放速率]
    headline: true
  samplings.<total>_<basis>_rate:
    for: other_bases
    clause: 8.3, formula <number>
    title: <total_title> emission rate by <basis>
    formula: <total> * <air>
    unit: <unit>
    measured: true
    min: 0
    names: [<zh_total><zh_basis>释放速率]
