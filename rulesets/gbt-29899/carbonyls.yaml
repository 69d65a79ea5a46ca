# Annex C, where it differs from Annex B: the fifteen carbonyls of the total, and the DNPH tube.

when: covers_carbonyls

fields:
  dnph_tube.silica_mass: {unit: mg, above: 0, title: Coated silica in a tube, clause: C.2.2, names: [硅胶质量]}
  dnph_tube.dnph_content: {unit: "%", min: 0, max: 100 %, title: DNPH as a share of the silica's mass, clause: C.2.2, names: [DNPH含量]}
  dnph_tube.capacity: {unit: ug, above: 0, title: Formaldehyde that a tube can take up, clause: C.2.2, names: [衍生化能力]}

tables:
  listed_carbonyls:
    title: The fifteen carbonyls that make the total
    clause: 3.8, table C.1
    key: [compound]
    columns:
      compound: {type: text, vocabulary: compounds, title: Compound}
      molecular_mass: {type: number, title: Relative molecular mass}
    rows:
      - {compound: formaldehyde, molecular_mass: 30}
      - {compound: acetaldehyde, molecular_mass: 44}
      - {compound: acrolein, molecular_mass: 56}
      - {compound: acetone, molecular_mass: 58}
      - {compound: propionaldehyde, molecular_mass: 58}
      - {compound: crotonaldehyde, molecular_mass: 70}
      - {compound: butyraldehyde, molecular_mass: 72}
      - {compound: benzaldehyde, molecular_mass: 106}
      - {compound: isovaleraldehyde, molecular_mass: 86}
      - {compound: valeraldehyde, molecular_mass: 86}
      - {compound: o-tolualdehyde, molecular_mass: 120}
      - {compound: m-tolualdehyde, molecular_mass: 120}
      - {compound: p-tolualdehyde, molecular_mass: 120}
      - {compound: hexanal, molecular_mass: 100}
      - {compound: "2,5-dimethylbenzaldehyde", molecular_mass: 134}

formulas:
  molecular_mass_of(name): listed_carbonyls[name].molecular_mass
  as_formaldehyde(mass, name): mass * first_given(molecular_mass_of("formaldehyde") / molecular_mass_of(name), 1)

values:
  carbonyl_peaks.concentration:
    clause: C.5.3.1
    title: Concentration
    formula: mass / (carbonyl_volume * volume_factor)
    unit: ug/m3
    measured: true
    min: 0
    names: [释放浓度, 浓度]
    reading: Formula C.4 takes off no travel blank, unlike formula B.4.
  samplings.total_carbonyls_mass:
    clause: C.5.2.2
    title: Mass of the fifteen carbonyls on the tube
    formula: sum(carbonyl_peaks.mass where compound in listed_carbonyls)
    unit: ug
    measured: true
    min: 0
    names: [总醛酮相当量]
  samplings.total_carbonyls:
    clause: C.5.3.2
    title: Total carbonyls
    cases:
      stated_higher(total_carbonyls) or (total_carbonyls_stated and not stated(total_carbonyls)):
        sum(carbonyl_peaks[sampling, listed_carbonyls.compound].concentration)
      otherwise: sum(carbonyl_peaks.concentration where compound in listed_carbonyls)
    reading: The total is that of the compounds listed. Only all fifteen can refute a higher stated total, or a rate alone.
    unit: ug/m3
    measured: true
    min: 0
    headline: true
    names: [总醛酮化合物, 总醛酮]
  samplings.all_fifteen:
    clause: "3.8"
    title: Each of the fifteen carbonyls has a row
    formula: all([sampling, listed_carbonyls.compound] in carbonyl_peaks)
  samplings.dnph_load:
    clause: C.2.2
    title: Carbonyls on the tube, as the formaldehyde that would use as much DNPH
    formula: sum(as_formaldehyde(carbonyl_peaks.mass, carbonyl_peaks.compound))
    unit: ug
    reading: A carbonyl outside table C.1 counts as formaldehyde, the lightest, which errs on the safe side.

checks:
  dnph-tube:
    clause: C.2.2
    kind: validity
    title: The DNPH tube has at least 350 mg of silica, 0.29 % of DNPH and a capacity of 75 µg of formaldehyde
    require: dnph_tube.silica_mass >= 350 [mg] and dnph_tube.dnph_content >= 0.29 % and dnph_tube.capacity >= 75 [ug]
    reading: The note to 7.6.1 gives 75 µg as the mass of DNPH. By C.2.2 that is the capacity for formaldehyde, and the DNPH is about 1 mg.
  dnph-load:
    clause: C.2.2
    kind: advisory
    title: The carbonyls collected do not exceed the DNPH tube's capacity
    each: samplings
    when: has_carbonyls
    require: dnph_load <= first_given(dnph_tube.capacity, 75 [ug])
    reading: The clause sets the least capacity of a tube, not the most that may be collected. If none is given, 75 µg is taken.
    advice: A spent tube gives low results; sample a smaller volume.
  dnph-overload:
    clause: C.2.2
    kind: consistency
    title: The carbonyls collected are at most twice the DNPH tube's capacity
    each: samplings
    require: dnph_load <= 2 * dnph_tube.capacity
    reading: A tube cannot bind much more than its maker states.
    advice: Was the tube spent, or are the standards in the wrong unit?
  carbonyls-named:
    clause: "3.8"
    kind: consistency
    title: Some carbonyl peak bears the name of one of the fifteen
    each: samplings
    require: any(carbonyl_peaks.compound in listed_carbonyls)
    reading: Otherwise the total would be 0, whatever the peaks hold.
    advice: Which compounds are these? Use the names or CAS numbers of table C.1.
  carbonyl-usual-volume:
    clause: C.4.1
    kind: advisory
    title: About 10 L of air is drawn through the DNPH tube
    each: samplings
    when: has_carbonyls
    require: 5 [L] <= carbonyl_volume <= 20 [L]
    reading: The clause gives no tolerance. Half to twice the usual volume draws no remark.
  carbonyls-analysed:
    clause: "3.8"
    kind: advisory
    title: Each of the fifteen carbonyls is analysed in the last sampling
    each: listed_carbonyls
    when: given(carbonyl_peaks)
    require: all([samplings.sampling, compound] in carbonyl_peaks where carbonyl_result)
    advice: The total leaves this compound out. If it was sought and not found, give it an area of 0.
