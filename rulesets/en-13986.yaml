format: 1
id: en-13986
title: Formaldehyde classes of wood-based panels for construction, Europe
standard: EN 13986, Annex B
covers: >
  The class, E1 or E2, of a wood-based panel from its chamber (EN 717-1), perforator or gas analysis
  result, against the declared class. It leaves out factory production control and the rest of the
  standard. Class E1 does not show that a panel meets the REACH limit; see eu-reach-77.
verified: The figures were checked in 2026-12 only against secondary sources, not against the standard's text.

include: [common/product.yaml, common/declared-class.yaml, common/results-by-mass.yaml, common/perforator.yaml]

scales:
  classes: [E1, E2, none]

fields:
  product.faced: {type: yes_no, title: "The panel is coated, overlaid or veneered", clause: Annex B}
  product.produced: {type: date, title: Day on which the panel was made, clause: Annex B}
  gas_analysis: {unit: mg/(m2*h), min: 0, title: Formaldehyde release by gas analysis, clause: Annex B}
  gas_analysis_date: {type: date, title: "Day of the gas analysis, if it is not the record's date", clause: Annex B}

values:
  product_covered:
    clause: Annex B
    title: The product is a wood-based panel
    formula: product.type in ["particleboard", "mdf", "osb", "hardwood-plywood", "plywood", "other-wood-panel"]
  chamber_accepted:
    clause: Annex B
    title: The main chamber test is by EN 717-1
    formula: chamber.method == "en-717-1"
  judged_concentration:
    clause: Annex B
    title: Formaldehyde by EN 717-1
    formula: >
      if stated(chamber.concentration) and not given(chamber.method)
      then unknown("chamber.method names no method, and a test by EN 717-1 is needed")
      else if not first_given(chamber_accepted, false) then other_tests["en-717-1"].concentration
      else if "en-717-1" in other_tests then unknown("EN 717-1 is under both `chamber` and `other_tests`; give it once")
      else chamber.concentration
    unit: mg/m3
  chamber_class:
    clause: Annex B
    title: Class by the chamber test
    when: first_given(chamber_accepted, stated(chamber.concentration)) or "en-717-1" in other_tests
    scale: classes
    ladder:
      E1: judged_concentration <= 0.124 [mg/m3]
      E2: otherwise
  perforator_class:
    clause: Annex B
    title: Class by the perforator, for unfaced particleboard, OSB and MDF
    when: >
      given(perforator) and product.type in ["particleboard", "osb", "mdf"] and not first_given(product.faced, false)
    scale: classes
    ladder:
      E1: perforator <= 8 [mg/100 g]
      E2: perforator <= 30 [mg/100 g]
      none: otherwise
    reading: A particleboard, OSB or MDF gets its class unless the record says that it is faced, but passes only once it says that it is not.
  panel_age:
    clause: Annex B
    title: Age of the panel at the gas analysis
    when: given(gas_analysis)
    formula: day(first_given(gas_analysis_date, date)) - day(product.produced)
    unit: d
  tested_fresh:
    clause: Annex B
    title: The gas analysis is shown to be within 3 days of production
    when: given(gas_analysis)
    formula: given(panel_age) and 0 [d] <= panel_age <= 3 [d]
  gas_analysis_class:
    clause: Annex B
    title: Class by gas analysis, for plywood and faced panels
    when: given(gas_analysis) and (product.type in ["hardwood-plywood", "plywood"] or product.faced)
    scale: classes
    ladder:
      E1: gas_analysis <= (if tested_fresh then 5 [mg/(m2*h)] else 3.5 [mg/(m2*h)])
      E2: gas_analysis <= (if tested_fresh then 12 [mg/(m2*h)] else 8 [mg/(m2*h)])
      none: otherwise
    reading: The higher limits apply only where the record's dates show a test within 3 days of production.
  emission_class:
    clause: Annex B
    title: Formaldehyde class
    formula: >
      if not first_given(product_covered, true) then unknown("the classes are only for wood-based panels")
      else if given(chamber_class) or given(perforator_class) or given(gas_analysis_class)
      then max(chamber_class, perforator_class, gas_analysis_class)
      else unknown("a test by EN 717-1 is needed, or else the perforator if product.type and product.faced show
      unfaced particleboard, OSB or MDF, or gas analysis if they show plywood or a faced panel")
    headline: true
    reading: With several results, the worst class counts. A result by a method that is not for this panel is left out.

checks:
  declared-class:
    clause: Annex B
    kind: requirement
    title: The panel meets its declared class
    require: emission_class <= declared_class
  product-covered:
    clause: Annex B
    kind: validity
    title: The product is a wood-based panel
    require: if product_covered then true else unknown("the classes are only for wood-based panels")
  perforator-panel:
    clause: Annex B
    kind: validity
    title: The record says that the panel in the perforator test was unfaced
    when: given(perforator_class)
    require: if given(product.faced) then true else unknown("product.faced must say that the panel is unfaced")
    advice: Add product.faced. The perforator limits are not for a coated, overlaid or veneered panel.
  gas-analysis-date:
    clause: Annex B
    kind: validity
    title: The gas analysis is not dated before production
    when: given(panel_age)
    require: panel_age >= 0 [d]

charts:
  chamber-class: {title: The chamber result among the classes, ladder: chamber_class}
  perforator-class: {title: The perforator value among the classes, ladder: perforator_class}
  gas-analysis-class: {title: The gas analysis result among the classes, ladder: gas_analysis_class}

not_checked:
  Annex B (methods): The record's word is taken that each test followed its method, with any correction for moisture.
  Annex B (production control): Which tests a factory must run, how often, and their running averages cannot be seen from one record.
  The rest of EN 13986: Other properties of the panel, and its marking, are left out.
