# Clause 6: the sample, and the steps that several methods share.

fields:
  sample.top_size: {unit: mm, above: 0, title: Nominal top size of the milled sample, clause: "6.2", names: [номинальный верхний размер]}
  sample.ash: {unit: "%", min: 0, below: 100 %, title: "Ash of the sample, dry basis", clause: B.6.2, names: [зольность, зольность образца]}
  sample.carbon:
    unit: "%"
    above: 0
    max: 100 %
    title: Total carbon of the sample (dry basis for dissolution, the basis of the results for carbon-14)
    clause: A.6.7, B.8.1
    names: [общий углерод, содержание общего углерода]
  sample.calorific_value:
    unit: MJ/kg
    above: 0
    max: 60 MJ/kg  # more than any hydrocarbon gives
    title: Calorific value of the sample
    clause: A.9.3, B.7.2
    names: [теплотворная способность, теплота сгорания]
  sample.calorific_kind:
    one_of: {net: [низшая], gross: [высшая]}
    chosen: true
    title: Whether all the calorific values are net or gross
    clause: B.7.2
    names: [вид теплотворной способности]
  sample.calorific_basis:
    one_of:
      dry: [d, сухое]
      air_dried: [ad, воздушно-сухое]
      as_received: [ar, рабочее]
      dry_ash_free: [daf, сухое беззольное]
    title: Basis of the sample's calorific value
    clause: B.7.2
    names: [основа теплотворной способности]
  drying.temperature: {unit: degC, title: Drying temperature, clause: "B.6.2, C.5.2", names: [температура сушки]}
  drying.constant_mass: {type: yes_no, title: Drying went on until the mass was constant, clause: "B.6.2, C.5.2", names: [до постоянной массы]}
  balance.resolution: {unit: mg, above: 0, title: Smallest step of the balance, clause: "B.5, C.4", names: [точность весов]}

checks:
  top-size:
    clause: "6.2"
    kind: validity
    title: The sample is milled to a top size of 1 mm or less
    when: method != "sorting"
    require: sample.top_size <= 1 [mm]
    advice: Mill the sample further and repeat the test.
  drying:
    clause: B.6.2, C.5.2
    kind: validity
    title: The portions or fractions are dried to constant mass at 105 ± 2 °C
    when: method in ["sdm", "sorting"]
    require: drying.temperature within 105 [degC] ± 2 [degC] and drying.constant_mass
    reading: C.5.2 gives no tolerance for sorted fractions, so that of B.6.2 is used.
