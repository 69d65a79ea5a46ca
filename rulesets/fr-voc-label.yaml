format: 1
id: fr-voc-label
title: The VOC emission label of building and decorating products, France
standard: Order of 19 April 2011, Annex I
covers: >
  The class, A+ to C, of a building product, a wall or floor covering or a paint, from the concentrations
  of ten substances and TVOC in the reference room on day 28, against the declared class. It leaves out
  furniture and other articles, and the design of the label.
verified: >
  The class bounds were checked in 2026-12 against the text of the order. The accepted methods (ISO 16000
  and EN 16516) and the types of product that are covered were not checked against any source.

include: [common/product.yaml, common/declared-class.yaml, common/chamber-method.yaml]

vocabularies:
  substances:
    formaldehyde: [formaldéhyde, methanal, 50-00-0, 甲醛]
    acetaldehyde: [acétaldéhyde, ethanal, 75-07-0, 乙醛]
    toluene: [toluène, 108-88-3, 甲苯]
    tetrachloroethylene: [tétrachloroéthylène, tetrachloroethene, perchloroethylene, 127-18-4, 四氯乙烯]
    xylene: [xylène, xylenes, xylènes, 1330-20-7, 二甲苯]
    1,2,4-trimethylbenzene: ["1,2,4-triméthylbenzène", 95-63-6, "1,2,4-三甲苯"]
    1,4-dichlorobenzene: ["1,4-dichlorobenzène", p-dichlorobenzene, 106-46-7, "1,4-二氯苯"]
    ethylbenzene: [éthylbenzène, 100-41-4, 乙苯]
    2-butoxyethanol: [2-butoxyéthanol, 111-76-2, 2-丁氧基乙醇]
    styrene: [styrène, 100-42-5, 苯乙烯]
    o-xylene: [o-xylène, ortho-xylene, 95-47-6, 邻二甲苯]
    m-xylene: [m-xylène, meta-xylene, 108-38-3, 间二甲苯]
    p-xylene: [p-xylène, para-xylene, 106-42-3, 对二甲苯]
    m,p-xylene: ["m,p-xylène", m/p-xylene, m+p-xylene, 179601-23-1]
    TVOC: [COVT, total VOC, 总挥发性有机化合物]

fields:
  declared_label:
    one_of: [A+, A, B, C]
    chosen: true
    title: Class declared for France
    clause: Annex I
    names: [classe déclarée]
  voc_test.method:
    one_of: {iso-16000: [ISO 16000-9, EN ISO 16000-9, NF EN ISO 16000-9], en-16516: [], other: []}
    title: Method of the VOC test, where it is not the main chamber test's
    names: [méthode]
  voc_test.day: {type: count, title: Day of the test on which the air was sampled, clause: Annex I, names: [jour]}
  voc_test.reference_room:
    {type: yes_no, title: The results are worked out for the reference room, clause: Annex I, names: [pièce de référence]}

tables:
  results:
    title: Concentrations in the reference room
    clause: Annex I
    names: [résultats]
    key: [compound]
    columns:
      compound: {type: text, vocabulary: substances, title: Substance or TVOC, names: [substance, composé]}
      concentration:
        unit: ug/m3
        not_converted: [ppm]
        min: 0
        title: Concentration
        clause: Annex I
        names: [concentration d'exposition]
        trusted: The record gives the laboratory's result, without the readings behind it.
  substances:
    title: The substances of the label, and the concentration that each class stays below
    clause: Annex I
    key: [compound]
    columns:
      compound: {type: text, vocabulary: substances, title: Substance or TVOC}
      a_plus: {unit: ug/m3, title: Class A+ is below}
      a: {unit: ug/m3, title: Class A is below}
      b: {unit: ug/m3, title: Class B is below}
    rows:
      - {compound: formaldehyde, a_plus: 10 ug/m3, a: 60 ug/m3, b: 120 ug/m3}
      - {compound: acetaldehyde, a_plus: 200 ug/m3, a: 300 ug/m3, b: 400 ug/m3}
      - {compound: toluene, a_plus: 300 ug/m3, a: 450 ug/m3, b: 600 ug/m3}
      - {compound: tetrachloroethylene, a_plus: 250 ug/m3, a: 350 ug/m3, b: 500 ug/m3}
      - {compound: xylene, a_plus: 200 ug/m3, a: 300 ug/m3, b: 400 ug/m3}
      - {compound: "1,2,4-trimethylbenzene", a_plus: 1000 ug/m3, a: 1500 ug/m3, b: 2000 ug/m3}
      - {compound: "1,4-dichlorobenzene", a_plus: 60 ug/m3, a: 90 ug/m3, b: 120 ug/m3}
      - {compound: ethylbenzene, a_plus: 750 ug/m3, a: 1000 ug/m3, b: 1500 ug/m3}
      - {compound: 2-butoxyethanol, a_plus: 1000 ug/m3, a: 1500 ug/m3, b: 2000 ug/m3}
      - {compound: styrene, a_plus: 250 ug/m3, a: 350 ug/m3, b: 500 ug/m3}
      - {compound: TVOC, a_plus: 1000 ug/m3, a: 1500 ug/m3, b: 2000 ug/m3}

formulas:
  sampled_early(): first_given(voc_test.day < 28, false)
  is_label(class): class in ["A+", "A", "B", "C"]
  is_isomer(name): name in ["o-xylene", "m-xylene", "p-xylene", "m,p-xylene"]
  result_of(name): results[name].concentration

values:
  product_covered:
    clause: Scope
    title: The product is a building or decorating product
    formula: product.type not in ["furniture", "other-wood-article", "non-wood-article"]
  method_accepted:
    clause: Test method
    title: The test is by an accepted method
    formula: first_given(voc_test.method != "other", chamber.method in ["iso-16000", "en-16516"])
  substances.concentration:
    clause: Annex I
    title: Concentration in the reference room
    provided:
      first_given(product_covered, true): the label is not for this type of product
      first_given(method_accepted, true): a test by ISO 16000 or EN 16516 is needed
    formula: result_of(compound)
    unit: ug/m3
  substances.emission_class:
    clause: Annex I
    title: Class of the substance
    ladder:
      A+: concentration < a_plus
      A: concentration < a
      B: concentration < b
      C: otherwise
  label:
    clause: Annex I
    title: Class on the label
    formula: max(substances.emission_class)
    headline: true
    reading: The label is the worst of the eleven classes, so there is none while a substance is missing.
  claimed_label:
    clause: Annex I
    title: Class declared for France
    provided:
      not (given(declared_label, declared_class) and is_label(declared_class) and declared_class != declared_label):
        the record declares two different classes
    formula: first_given(declared_label, declared_class)

checks:
  declared-class:
    clause: Annex I
    kind: requirement
    title: The product meets its declared class
    provided:
      not sampled_early() or label == "A+": a result from before day 28 shows no class but A+
    require: label <= claimed_label
    advice: Declare the class that the results give. If declared_class is for another market, add declared_label.
  substance-limit:
    clause: Annex I
    kind: requirement
    title: Each substance is below its bound for the declared class
    each: substances
    when: given(claimed_label, concentration) and claimed_label in ["A+", "A", "B"] and not sampled_early()
    cases:
      claimed_label == "A+": concentration < a_plus
      claimed_label == "A": concentration < a
      otherwise: concentration < b
  product-covered:
    clause: Scope
    kind: validity
    title: The product is a building or decorating product
    provided:
      product_covered: the label is not for this type of product
    reading: Furniture and other articles are taken to need no label. This scope was not checked against any source.
  test-method:
    clause: Test method
    kind: validity
    title: The record names a test by ISO 16000 or EN 16516
    provided:
      first_given(method_accepted, false): a test by ISO 16000 or EN 16516 is needed
    advice: Name the method in voc_test.method.
    reading: >
      The ISO 16000 series and EN 16516 are accepted, and a formaldehyde test for another market is not.
      These two names were not checked against the order or any other source.
  sampling-day:
    clause: Annex I
    kind: validity
    title: The results are those of day 28, or earlier ones that meet A+
    provided:
      not sampled_early() or label == "A+": the air was sampled before day 28, and A+ is not met
    require: voc_test.day <= 28
    reading: A later result flatters the product, and is invalid. An earlier one that misses A+ is left open.
  reference-room:
    clause: Annex I
    kind: validity
    title: The results are worked out for the reference room
    require: voc_test.reference_room
    advice: Ask the laboratory for the concentrations in the reference room, not those in its chamber.
  detection-limit:
    clause: Annex I
    kind: validity
    title: Each result for class C is a figure, or has a detection limit
    each: substances
    when: given(claimed_label) and claimed_label == "C"
    provided:
      given(upper(concentration)): the result is missing, or has no detection limit
    advice: Give the detection limit, as in <2 ug/m3.
  within-tvoc:
    clause: Annex I
    kind: consistency
    title: No substance that is part of TVOC is far above it
    each: substances
    when: compound not in ["formaldehyde", "acetaldehyde", "TVOC"]
    cases:
      compound in ["2-butoxyethanol", "tetrachloroethylene"]: concentration <= 4 * result_of("TVOC") + 10 [ug/m3]
      otherwise: concentration <= 2 * result_of("TVOC") + 10 [ug/m3]
    reading: >
      The bounds are our own. TVOC is measured as toluene and leaves out small peaks, so an aromatic may be twice
      the total, and another substance four times, with 10 µg/m³ to spare.
    advice: Does the TVOC include this substance, and are both in the same unit?
  xylene-isomers:
    clause: Annex I
    kind: consistency
    title: The result for xylene covers the isomers that are listed beside it
    when: any(is_isomer(results.compound))
    require: sum(results.concentration where is_isomer(compound)) <= 1.2 * result_of("xylene") + 10 [ug/m3]
    reading: Xylene is the sum of its isomers. The 20 % and 10 µg/m³ are our own allowance for rounding and small peaks.
    advice: Is the result for xylene the sum of all its isomers?

charts:
  classes: {title: The result among the classes, ladder: substances.emission_class}

not_checked:
  Test method: The record's word is taken that the test followed its method, and used the room's loading for the product.
  The label itself: Its design and its place on the product cannot be seen from a test record.
