# Clause 8: from mass loss to the emission coefficient.

fields:
  fit:
    one_of: {origin: [через начало координат, 过原点], intercept: [со свободным членом, 带截距]}
    default: origin
    chosen: true
    title: Whether the line passes through the origin or has a free intercept
    titles: {origin: through the origin, intercept: with a free intercept}
    clause: "8"
    names: [аппроксимация, Проходит ли прямая через начало координат или имеет свободный член]
  report.number: {type: text, identifies: true, title: Number of the test report, clause: "8", names: [номер протокола]}
  report.laboratory: {type: text, identifies: true, title: Laboratory, clause: "8", names: [лаборатория]}

tables:
  mass_changes:
    title: Change of mass by day, if the weighings themselves are not given
    names: [изменение массы, "Изменение массы по дням, если сами взвешивания не приведены"]
    clause: "8"
    optional: true
    key: [specimen, elapsed]
    belongs_to: specimens
    columns:
      specimen: {type: text, title: Specimen, names: [образец, № образца, номер образца]}
      elapsed: {unit: d, min: 0, title: Time since day 0, names: [время, Время от дня 0]}
      mass_change: {unit: g, title: Change of mass since day 0, names: [изменение массы, Изменение массы от дня 0]}

formulas:
  loss_rate(time, change):
    cases:
      fit == "origin": -slope_through_origin(time, change)
      otherwise: -slope(time, change)
  speed_term(speed):
    formula: (speed / 1 [m/s]) ^ 2.35
    equivalent:
      "/ -> * at 8": Dividing by 1 m/s only strips the unit, and multiplying by it gives the same number.

values:
  weighing_days.mass_change:
    clause: "8"
    title: Change of mass since day 0
    names: [Изменение массы от дня 0]
    when: elapsed >= 0 [d]
    formula: mean_mass - initial_mass
    unit: g
  specimens.emission_rate:
    clause: "8"
    title: Rate of mass loss
    cases:
      given(mass_changes) and not given(weighings): loss_rate(mass_changes.elapsed, mass_changes.mass_change)
      otherwise: loss_rate(weighing_days.elapsed, weighing_days.mass_change)
    unit: g/d
    measured: true
    min: 0
    names: [скорость эмиссии, Скорость убыли массы]
    reading: >
      The text only says that the fit is linear. It passes through the origin unless the record chooses a fit
      with an intercept, because only that fit gives the slopes printed in the 2015 example. That
      example's rates in kg/s, and so its coefficients, are 24 times too high.
  specimens.fit_offset:
    clause: "8"
    title: The fitted line's change of mass on day 0
    names: [Изменение массы в день 0 по аппроксимирующей прямой]
    formula: if fit == "origin" then 0 [g] else intercept(weighing_days.elapsed, weighing_days.mass_change)
    unit: g
  weighing_days.departure:
    clause: "8"
    title: Distance from the fitted line
    when: elapsed >= 0 [d]
    formula: abs(mass_change - (fit_offset - emission_rate * elapsed))
    unit: g
  specimens.emission_flux:
    clause: "4"
    title: Mass lost for each unit of area and time
    names: [Убыль массы с единицы площади за единицу времени]
    formula: emission_rate / (length * width)
    unit: kg/(m2*s)
  specimens.emission_coefficient:
    clause: "8"
    title: Emission coefficient of the specimen
    formula: emission_flux / (density * speed_term(air_speed))
    unit: m/s
    measured: true
    min: 0
    names: [коэффициент эмиссии, Коэффициент эмиссии образца]
    reading: >
      Formula 4 is misprinted in both editions. Formula 2 and both worked examples divide the rate by the
      area, the density and the speed term, and so does this.
  grades.emission_coefficient:
    clause: "8"
    title: Emission coefficient of the grade
    formula: mean(specimens.emission_coefficient)
    unit: m/s
    measured: true
    min: 0
    names: [коэффициент эмиссии, Коэффициент эмиссии марки]
    headline: true
  specimens.measured_density:
    clause: "8"
    title: Initial mass over volume
    formula: initial_mass / (length * width * thickness)
    unit: kg/m3

checks:
  mass-loss:
    clause: "8"
    kind: consistency
    title: Each specimen loses mass over the test
    each: specimens
    require: emission_rate > 0 [g/d]
    reading: The method measures a loss. A gain means moisture or dust, and no change at all means that nothing was measured.
    advice: Did the room's humidity rise, did dust get past the inlet, or was a mass copied down the column?
  weighings-on-line:
    clause: "8"
    kind: consistency
    title: Each day's mass lies within 1 % of the fitted line
    each: specimens
    require: max(weighing_days.departure) <= 1 % * initial_mass
    reading: The bound is this ruleset's own. The 2015 example puts all the moisture that wool takes from the air at 1 % or less.
    advice: Is this day's mass typed rightly, or was the specimen damaged?
  mass-changes-agree:
    clause: "8"
    kind: consistency
    title: The table of changes of mass agrees with the weighings
    each: mass_changes
    require: mass_change within weighing_days[specimen, start + elapsed].mass_change ± 0.1 [g]
    reading: The 0.1 g is this ruleset's own, and allows for rounding.
    advice: Which is right, the table or the weighings?
  emission-coefficient:
    clause: "8"
    kind: validity
    title: The test yields an emission coefficient for each grade
    each: grades
    provided:
      emission_coefficient >= 0 [m/s]: the specimens gained mass, which gives no coefficient
  density:
    clause: "8"
    kind: advisory
    title: The grade's density is within 10 % of its specimens' mass over volume
    each: grades
    require: density / mean(specimens.measured_density) within 100 % ± 10 %
    reading: Density is an input for each grade. The standard has no such check; the 10 % is this ruleset's own.
    advice: The coefficient is inversely proportional to the density, so ask how it was measured.
  possible-density:
    clause: "8"
    kind: consistency
    title: The grade's density is within a factor of two of its specimens' mass over volume
    each: grades
    require: 0.5 <= density / mean(specimens.measured_density) <= 2
    reading: Formula 2 takes the density of the specimens. The factor of two is this ruleset's own.
    advice: Which is wrong, the density, the masses or the sizes?
  report-identity:
    clause: "8"
    kind: documentation
    title: The results are issued in a test report
    require: given(report.number, report.laboratory)
    reading: The clause asks for a report and lists no items. Its number and the laboratory are taken to identify it.

charts:
  mass-loss:
    title: Change of mass, with the fitted lines
    table: weighing_days
    where: elapsed >= 0 [d]
    x: elapsed
    y: mass_change
    series: specimen
    slope: -emission_rate
    intercept: fit_offset
    x_title: Time since day 0
    y_title: Change of mass
