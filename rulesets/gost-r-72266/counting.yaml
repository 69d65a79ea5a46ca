# A.6: carbon-14 by liquid scintillation counting.

when: method == "lsc"

fields:
  c14.activity: {unit: dpm, min: 0, title: "Activity of the burnt portion, net of the blank", clause: A.6.6, names: [активность, Активность сожженной навески за вычетом холостой пробы], trusted: "A single reading, which nothing else in the record repeats"}
  c14.specific_activity: {unit: dpm/g, min: 0, title: "Two-point calibration: the sample's activity per gram of carbon, corrected for pMC", clause: A.6.8, names: [удельная активность], trusted: "A single reading, which nothing else in the record repeats"}
  c14.zero_specific_activity: {unit: dpm/g, min: 0, title: "Two-point calibration: the same for the 0 % biomass reference", clause: A.6.8, names: [удельная активность ископаемого эталона, "Калибровка по двум точкам: то же для образца с 0 % биомассы"]}
  c14.full_specific_activity: {unit: dpm/g, above: 0, title: "Two-point calibration: the same for the 100 % biomass reference", clause: A.6.8, names: [удельная активность биогенного эталона, "Калибровка по двум точкам: то же для образца со 100 % биомассы"]}
  c14.blank_rate: {unit: cpm, min: 0, title: Count rate of the blank, clause: A.6.5, names: [скорость счета фона, Скорость счета холостой пробы]}
  c14.blank_time: {unit: s, above: 0, title: Counting time of the blank, clause: A.6.5, names: [время счета фона, Время счета холостой пробы]}
  c14.count_time: {unit: s, above: 0, title: Counting time of the sample, clause: A.6.5, names: [время счета образца]}
  c14.efficiency: {unit: "%", above: 0, max: 100 %, title: Counting efficiency, clause: A.6.5, names: [эффективность счета]}
  c14.quench_checked: {type: yes_no, title: Quenching was checked by standard addition for this kind of sample, clause: A.6.5, names: [проверка гашения]}
  absorber.volume: {unit: mL, above: 0, title: Volume of the absorbing solution, clause: A.6.5, names: [объем поглотителя, Объем поглотительного раствора]}
  absorber.co2_mass: {unit: g, above: 0, title: Carbon dioxide absorbed (the solution's gain in mass), clause: A.6.5, names: [масса поглощенного CO2]}
  absorber.scintillant_volume: {unit: mL, min: 0, title: Volume of scintillation cocktail, clause: A.6.5, names: [объем сцинтилляционной смеси]}
  absorber.gas_dried: {type: yes_no, title: The gas passed a dryer or a cooled empty impinger first, clause: A.6.5, names: [осушка газа, Газ сначала прошел осушитель или охлаждаемую пустую склянку]}

formulas:
  absorbed_amount(weighed): first_given(weighed, expected_co2) / 44.01 [g/mol]
  in_burnt_portion(specific_activity): specific_activity * c14.burnt_mass * sample.carbon

values:
  expected_co2:
    clause: A.6.5
    title: Carbon dioxide that the burnt portion should give
    formula: c14.burnt_mass * sample.carbon * 44.01 / 12.011
    unit: g
    decimals: 3
  co2_recovery:
    clause: A.5.2.2
    title: The absorber's gain in mass over that carbon dioxide (a low figure points to a leak)
    formula: absorber.co2_mass / expected_co2
    unit: "%"
    decimals: 1
  absorber_load:
    clause: A.6.5
    title: Share of the amine's capacity that is used
    when: absorber.kind == "amine"
    formula: absorbed_amount(absorber.co2_mass) / (absorber.volume * 4.8 [mmol/mL])
    unit: "%"
    decimals: 1
    reading: The clause lets the carbon dioxide be known from the sample's analysis. If it was not weighed, all of it is counted.
  detection_limit:
    clause: A.6.5
    title: Detection limit (formulas A.1 and A.2)
    formula: (1.645 + 1.645) * sqrt(c14.blank_rate * (1 / c14.blank_time + 1 / c14.count_time)) / c14.efficiency
    unit: Bq
    names: [предел обнаружения]
  lsc_two_point:
    clause: A.6.8
    title: The result rests on a two-point calibration
    formula: given(c14.zero_specific_activity) or given(c14.full_specific_activity)
  counted_carbon:
    clause: A.6.7
    title: Biogenic carbon from the activity (formula A.3)
    when: not lsc_two_point
    formula: c14.activity / (13.56 [dpm/g] * applied_reference / 100) / c14.burnt_mass
    unit: "%"
    decimals: 1
    reading: The example's text misprints the burnt mass as 1050 g. Its working uses 1.050 g.
  two_point_share:
    clause: A.6.8
    title: Place of the sample between the 0 % and 100 % references
    names: [Положение пробы между образцами 0 % и 100 %]
    when: lsc_two_point
    provided:
      c14.full_specific_activity > c14.zero_specific_activity: the 100 % reference is not the more active one
    formula: >
      (c14.specific_activity - c14.zero_specific_activity) / (c14.full_specific_activity - c14.zero_specific_activity)
    unit: "%"
    decimals: 1
    reading: >
      The example takes the 0 % reference off the span but not off the sample, and prints 77.4 % for 65.6 %.
      That would make pure coal 11.8 % biomass, so it is taken off both.
    equivalent:
      "> -> >=": With equal references it divides by zero, and has no value either way.
      when dropped: With neither reference given it has no value anyway, and is passed over.

checks:
  lsc-range:
    clause: "6.3"
    kind: validity
    title: Biomass by carbon is at least 10 %, the least that counting can measure
    require: biomass_by_carbon >= 10 %
    reading: The 10 % is read as a share of the total carbon, not of the sample, and as a binding limit.
    advice: Measure this fuel by accelerator mass spectrometry.
  lsc-calibration:
    clause: A.6.8
    kind: consistency
    title: The 100 % reference is more active than the 0 % reference
    require: c14.full_specific_activity > c14.zero_specific_activity
    reading: Fossil carbon has no carbon-14 left.
    advice: Were the two references swapped?
  lsc-full-reference:
    clause: A.6.8
    kind: consistency
    title: The 100 % reference gives 7 to 20 dpm for each gram of carbon
    require: 7 [dpm/g] <= c14.full_specific_activity <= 20 [dpm/g]
    reading: Modern carbon gives 13.56 dpm/g, and the example finds 10.08. About half is allowed either way.
    advice: Is the reference wholly biomass, and is its activity given for a gram of carbon?
  lsc-activities-agree:
    clause: A.6.8
    kind: consistency
    title: The sample's activity and its activity per gram of carbon agree within a factor of two
    require: 50 % <= c14.activity / in_burnt_portion(c14.specific_activity) <= 200 %
    reading: Both come from one count. In the example they differ by a quarter, since not all the carbon was caught.
    advice: Which of the two activities is right?
  lsc-recovery:
    clause: A.5.2.2, A.6.5
    kind: consistency
    title: The absorber gains about as much carbon dioxide as the burnt portion gives
    cases:
      lsc_two_point: 50 % <= co2_recovery <= 115 %
      otherwise: 80 % <= co2_recovery <= 115 %
    reading: >
      Absorption is taken as complete, and no limit is set. The bounds allow for gas left in a bomb, and for water and
      acid gases. A two-point calibration counts only the carbon that was caught (70 % in A.6.8), so it may lose more.
    advice: Are the burnt mass, the total carbon and the gain in mass right? Did the line leak, or the absorber fill up?
  lsc-absorber:
    clause: A.6.5
    kind: consistency
    title: The carbon dioxide is counted in an absorbing solution
    require: absorber.kind in ["amine", "alkali"]
    reading: A cold trap or a syringe may catch the gas, but a counter needs it in solution.
    advice: In which solution was the gas absorbed for counting?
  absorber-load:
    clause: A.6.5
    kind: validity
    title: At most 80 % of the absorber's capacity is used
    when: absorber.kind == "amine"
    require: absorber_load <= 80 %
    reading: The capacity of 4.8 mmol/mL is that of an amine, so the limit is not applied to other absorbers.
    advice: Burn less sample, or use more absorber.
  absorber-alkali-load:
    clause: A.6.5
    kind: consistency
    title: An alkali holds no more carbon dioxide than it can bind
    when: absorber.kind == "alkali"
    require: absorbed_amount(absorber.co2_mass) <= absorber.volume * absorber.alkali_strength
    reading: A mole of hydroxide binds at most a mole of carbon dioxide, as bicarbonate.
    advice: Is the volume that of the whole absorbing solution, and is its strength right?
  lsc-dry-gas:
    clause: A.6.5
    kind: validity
    title: The gas is dried before it is absorbed
    require: absorber.gas_dried
  lsc-recorded:
    clause: A.6.5
    kind: validity
    title: The volumes of absorber and scintillation cocktail are recorded
    provided:
      recorded(absorber.volume) and recorded(absorber.scintillant_volume): a volume is not recorded
  lsc-scintillant-nominal:
    clause: A.6.5
    kind: advisory
    title: The absorber is mixed with an equal volume of scintillation cocktail
    require: absorber.scintillant_volume within absorber.volume ± 0.5 [mL]
    reading: No tolerance is given, so the volumes are compared to the nearest millilitre.
  lsc-scintillant:
    clause: A.6.5
    kind: consistency
    title: The volume of scintillation cocktail is within half of the absorber's
    require: absorber.scintillant_volume within absorber.volume ± 50 % * absorber.volume
    reading: Equal volumes are asked for, with no tolerance. A mixture further off than this is another procedure.
    advice: Which volumes went into the vial, and was the counter calibrated with that mixture?
  lsc-quenching:
    clause: A.6.5
    kind: validity
    title: Quenching is checked for each kind of sample
    require: c14.quench_checked
  lsc-count-time:
    clause: A.6.5
    kind: advisory
    title: The sample is counted for 6 to 24 h
    require: 6 [h] <= c14.count_time <= 24 [h]
  lsc-blank-time:
    clause: A.6.5
    kind: advisory
    title: The blank is counted for as long as the sample
    require: c14.blank_time == c14.count_time
    reading: The same period may mean the same days or the same length. Formula A.1 takes two times, so this is advisory.
  lsc-whole-cycle:
    clause: A.6.5
    kind: consistency
    title: The sample and the blank are each counted for at least 30 min
    require: c14.count_time >= 30 [min] and c14.blank_time >= 30 [min]
    reading: A count is made up of cycles of 30 min, so it cannot be shorter than one.
    advice: Are the counting times in the right unit?
  lsc-background:
    clause: A.6.5
    kind: consistency
    title: The blank gives some counts
    require: c14.blank_rate > 0 [cpm]
    reading: Every counter has a background. With none, the detection limit would be zero.
    advice: What was the blank's count rate before anything was taken off?
  lsc-detected:
    clause: A.6.5
    kind: consistency
    title: The activity reaches the detection limit
    require: first_given(c14.activity, in_burnt_portion(c14.specific_activity)) >= detection_limit
    reading: The clause does not hold the sample to this limit, but an activity below it cannot be told from the blank.
    advice: Are the counting times and the blank's rate right? If so, can the sample be counted for longer?
  lsc-plastic-rich-mass:
    clause: A.5.2.1
    kind: advisory
    title: At most 0.8 g of a fuel rich in plastic or rubber is burnt in a bomb
    when: combustion.device == "bomb" and sample.plastic_rich
    require: c14.burnt_mass <= 0.8 [g]
