format: 1
id: us-40cfr770
title: Formaldehyde from composite wood panels, United States
standard: 40 CFR Part 770 (TSCA Title VI)
covers: >
  One chamber result of hardwood plywood, particleboard or MDF against the limits of 770.10(b), and the
  time from production to conditioning. It leaves out finished goods, exemptions, certification, routine
  quality control and labelling.
verified: The figures were checked in 2026-12 against the text of the regulation.

include: [common/product.yaml, common/other-tests.yaml]

fields:
  product.thickness: {unit: mm, above: 0, identifies: true, title: Thickness of the panel, clause: 770.10(b)}
  product.produced: {type: date, identifies: true, title: Day on which the panel was made, clause: 770.20(a)(1)}
  chamber.concentration:
    {unit: ppm, not_converted: [mg/m3], min: 0, title: Formaldehyde in the chamber's air, clause: 770.10(b)}
  astm.conditioning_start: {type: date, title: Day on which conditioning for the ASTM test began, clause: 770.20(a)(1)}
  astm.equivalence_shown:
    {type: yes_no, title: The laboratory has shown its D6007 chamber to be equivalent to E1333, clause: 770.10(b)}

tables:
  other_tests:
    columns:
      concentration:
        {unit: ppm, not_converted: [mg/m3], min: 0, title: Formaldehyde in the chamber's air, clause: 770.10(b)}

values:
  chamber_accepted:
    clause: 770.10(b)
    title: The main chamber test is by an accepted method
    formula: >
      chamber.method == "astm-e1333"
      or (chamber.method == "astm-d6007" and first_given(astm.equivalence_shown, true))
  other_tests.accepted:
    clause: 770.10(b)
    title: The test is by an accepted method
    formula: method == "astm-e1333" or (method == "astm-d6007" and first_given(astm.equivalence_shown, true))
  judged_concentration:
    clause: 770.10(b)
    title: Formaldehyde by the ASTM chamber test
    formula: >
      if first_given(chamber_accepted, false) then chamber.concentration
      else if stated(chamber.concentration) and not given(chamber.method)
      then unknown("chamber.method names no method, and a test by ASTM E1333 or D6007 is needed")
      else if any(other_tests.accepted) then max(other_tests.concentration where accepted)
      else unknown("a test by ASTM E1333, or by ASTM D6007 with shown equivalence, is needed")
    unit: ppm
    headline: true
  limit:
    clause: 770.10(b)
    title: Limit for this panel
    formula: >
      if product.type == "hardwood-plywood" then 0.05 [ppm]
      else if product.type == "particleboard" then 0.09 [ppm]
      else if product.type == "mdf" then (if product.thickness <= 8 [mm] then 0.13 [ppm] else 0.11 [ppm])
      else unknown("the rule has limits only for the types hardwood-plywood, particleboard and mdf")
    unit: ppm
    headline: true

checks:
  emission-limit:
    clause: 770.10(b)
    kind: requirement
    title: Formaldehyde is within the limit for the panel
    require: judged_concentration <= limit
  other-results:
    clause: 770.10(b)
    kind: requirement
    title: Where there are several ASTM results, each is within the limit
    each: other_tests
    when: accepted and (first_given(chamber_accepted, false) or count(other_tests where accepted) > 1)
    require: concentration <= limit
  equivalence:
    clause: 770.10(b)
    kind: validity
    title: A result by ASTM D6007 alone rests on shown equivalence to E1333
    when: >
      ("astm-d6007" in other_tests or first_given(chamber.method == "astm-d6007", false))
      and not ("astm-e1333" in other_tests or first_given(chamber.method == "astm-e1333", false))
    require: astm.equivalence_shown
    advice: Ask the laboratory for its proof of equivalence, or test by ASTM E1333.
  conditioning-start:
    clause: 770.20(a)(1)
    kind: validity
    title: Conditioning starts within 30 days of production
    require: 0 [d] <= day(astm.conditioning_start) - day(product.produced) <= 30 [d]
    advice: Test a panel from a newer lot. Emission falls as a panel ages.
  conditioning-date:
    clause: 770.20(a)(1)
    kind: validity
    title: Conditioning is not dated after the end of the test
    when: given(date)
    require: >
      if day(astm.conditioning_start) <= day(date) then true
      else unknown("astm.conditioning_start is after `date`, the day on which the test ended")

not_checked:
  ASTM E1333 and D6007: The record's word is taken that the test followed the method that it names, in the right edition.
  770.20 (the rest): How panels are sampled, and how often, cannot be seen from one result.
  The rest of Part 770: Exemptions, certification, labelling and record keeping are not matters of one test.
