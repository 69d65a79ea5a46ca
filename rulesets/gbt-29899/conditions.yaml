# Clauses 7.1 and 7.2: the chamber's climate, air flow and background.

families:
  climates:
    - {reading: temperature, what: temperature, label: Temperature, band: "1 [degC]", band_text: 1 °C,
       swing: "0.3 [K]", swing_text: 0.3 °C, swing_unit: K}
    - {reading: humidity, what: relative humidity, label: Relative humidity, band: 3 %, band_text: 3 points,
       swing: 2 %, swing_text: 2 points, swing_unit: "%"}

fields:
  chamber.volume: {unit: L, above: 0, title: Effective volume of the chamber, clause: "8.3", names: [有效容积, 释放舱容积]}
  chamber.air_flow: {unit: L/min, above: 0, title: Flow of clean air into the chamber, clause: "3.2", names: [换气量, 进气流量]}
  chamber.pressure: {unit: Pa, title: Pressure above that of the room, clause: 7.1.2, names: [舱内压力]}
  chamber.background_tvoc: {unit: ug/m3, min: 0, title: TVOC in the empty chamber, clause: "7.2", names: [TVOC背景浓度]}
  chamber.background_formaldehyde: {unit: ug/m3, min: 0, title: Formaldehyde in the empty chamber, clause: "7.2", names: [甲醛背景浓度]}
  set_point.temperature: {unit: degC, default: 23 degC, chosen: true, title: Set temperature, clause: 7.1.2, names: [设定温度]}
  set_point.humidity:
    {unit: "%", min: 0, max: 100 %, default: 50 %, chosen: true, title: Set relative humidity, clause: 7.1.2, names: [设定相对湿度]}
  set_point.air_change_rate:
    {unit: 1/h, above: 0, default: 1.0 1/h, chosen: true, title: Set air change rate, clause: 7.1.2, names: [设定空气交换率]}

tables:
  climate:
    title: The chamber's climate log
    names: [温湿度记录]
    clause: 7.1.2
    columns:
      time: {type: datetime, title: Date and time, names: [时间, 日期时间, 记录时间, timestamp, date time]}
      temperature: {unit: degC, title: Temperature, names: [温度, temp]}
      humidity: {unit: "%", min: 0, max: 100 %, title: Relative humidity, names: [相对湿度, 湿度, relative humidity, RH]}
      door_open: {type: yes_no, default: "no", title: The reading is disturbed by opening the door, names: [开门, 舱门开启]}
  background:
    title: Single VOCs in the empty chamber
    names: [背景浓度]
    clause: "7.2"
    key: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound, names: [化合物, 化合物名称, 组分]}
      concentration: {unit: ug/m3, min: 0, title: Background concentration, names: [浓度, 背景浓度]}

values:
  air_change_rate:
    clause: "3.1"
    title: Air change rate
    formula: chamber.air_flow / chamber.volume
    unit: 1/h
    measured: true
    above: 0
    names: [空气交换率]
  ventilation_rate:
    clause: "3.2"
    title: Ventilation rate
    formula: first_given(chamber.air_flow, air_change_rate * chamber.volume)
    unit: m3/h
  area_ventilation_rate:
    clause: "8.3"
    title: Ventilation rate for each unit of exposed area
    formula: first_given(ventilation_rate / specimen.area, air_change_rate / loading)
    unit: m3/(m2*h)
    reading: >
      The legend swaps L and l, and gives the rate by area the subscript of the rate by unit. The formulas
      are followed: L is the loading (formula 2), and l the length (formula 3).
  <reading>_fluctuation:
    for: climates
    clause: 7.1.2
    title: Half the range of the logged <what>
    formula: (max(climate.<reading> where not door_open) - min(climate.<reading> where not door_open)) / 2
    unit: <swing_unit>

checks:
  set-points:
    clause: 7.1.2
    kind: validity
    title: The set points lie within 18 to 30 °C, 40 to 60 % and 0.2 to 2.0 air changes an hour
    require: >
      18 [degC] <= set_point.temperature <= 30 [degC] and 40 % <= set_point.humidity <= 60 %
      and 0.2 [1/h] <= set_point.air_change_rate <= 2.0 [1/h]
  <reading>:
    for: climates
    clause: 7.1.2, Annex D
    kind: validity
    title: The <what> stays within <band_text> of its set point
    require: all(climate.<reading> within set_point.<reading> ± <band> where not door_open)
    reading: Every reading is judged, but for those marked as taken with the door open (table 1, note 1). Any set point takes Annex D's tolerance.
    advice: If the log runs on before loading or after the test, cut it to the test.
  <reading>-fluctuation:
    for: climates
    clause: 7.1.2
    kind: validity
    title: The <what> fluctuates by at most ± <swing_text>
    require: <reading>_fluctuation <= <swing>
    reading: Fluctuation is half the range of the readings that are judged.
  air-change-rate:
    clause: 7.1.2, Annex D
    kind: validity
    title: The air change rate is within 5 % of its set point
    require: near(air_change_rate, set_point.air_change_rate)
    reading: Annex D allows 1.0 ± 0.05 an hour. Another set point is held to the same 5 %.
  pressure:
    clause: 7.1.2
    kind: validity
    title: The chamber is 10 ± 5 Pa above the room
    require: chamber.pressure within 10 [Pa] ± 5 [Pa]
  background-tvoc:
    clause: "7.2"
    kind: validity
    title: Chamber background TVOC is at most 20 µg/m³
    when: covers_vocs or given(chamber.background_tvoc)
    require: chamber.background_tvoc <= 20 [ug/m3]
    reading: A test of carbonyls alone need not give it.
    advice: Clean and bake out the chamber, and repeat the test.
  background-voc:
    clause: "7.2"
    kind: validity
    title: Chamber background of each single VOC is at most 2 µg/m³
    each: background
    when: (covers_vocs or given(background)) and compound != "total carbonyls"
    cases:
      compound == "TVOC": concentration <= 20 [ug/m3]
      compound == "formaldehyde": concentration <= 6 [ug/m3]
      otherwise: concentration <= 2 [ug/m3]
    reading: A row for TVOC or formaldehyde is held to its own limit; total carbonyls have none. A test of carbonyls alone need not give the table.
    advice: Clean and bake out the chamber, and repeat the test. A non-detect needs a detection limit of 2 µg/m³ or less.
  background-compounds:
    clause: "7.2"
    kind: validity
    title: The background is measured for single VOCs too
    when: covers_vocs
    provided:
      any(background.compound not in ["TVOC", "total carbonyls", "formaldehyde"]): the background lists no single VOC
    advice: List the target VOCs, or at least the largest peak of the empty chamber.
  background-formaldehyde:
    clause: "7.2"
    kind: validity
    title: Chamber background formaldehyde is at most 6 µg/m³
    when: covers_carbonyls or given(chamber.background_formaldehyde)
    require: chamber.background_formaldehyde <= 6 [ug/m3]
    reading: A test of VOCs alone need not give it.
    advice: Clean and bake out the chamber, and repeat the test.

charts:
  <reading>:
    for: climates
    title: Chamber <reading>, in its allowed band
    table: climate
    where: not door_open
    x: time
    y: <reading>
    low: set_point.<reading> - <band>
    high: set_point.<reading> + <band>
    joined: true
    x_title: Time
    y_title: <label>
