# A.9: what both carbon-14 methods do with their result.

when: method in ["lsc", "ams"]

fields:
  sample.fresh_biomass: {type: yes_no, default: no, chosen: true, title: "The biomass is freshly grown, not from waste", clause: A.9.1, names: [свежая биомасса]}
  c14.reference_pmc:
    type: number
    above: 0
    chosen: true
    title: Percent modern carbon (pMC) of pure biomass, if not the standard's own figure
    clause: A.9.1
    names: [REF, базовое значение pmC]
  c14.reference_evidence: {type: text, title: Source and working of that reference, clause: A.9.1, names: [обоснование базового значения]}
  c14.composition_evidence: {type: text, title: Source of the carbon and calorific values that replace table A.1, clause: A.9.2}
  c14.basis:
    one_of: {dry: [d, сухое], air_dried: [ad, воздушно-сухое], as_received: [ar, рабочее]}
    title: Basis of the burnt mass, the total carbon and the results
    clause: "9"
    names: [основа результатов]
  c14.isotope_corrected: {type: yes_no, title: The pMC or activity entered is already corrected by carbon-13, clause: "A.8.6, 9", names: [изотопная коррекция]}
  c14.fossil_blank: {type: yes_no, title: "A blank with no biomass, such as coal, was burnt and measured", clause: "A.6.5, A.7.3", names: [фоновый образец]}
  c14.reference_material: {type: text, title: Reference material for 100 % biomass, clause: "A.5.5, A.7.3", names: [эталонный материал]}

tables:
  materials:
    title: Kinds of biomass, dry and ash-free (table A.1)
    clause: A.9.1
    key: [material]
    columns:
      material: {type: text, title: Material}
      carbon: {unit: "%", title: Carbon}
      calorific_value: {unit: MJ/kg, title: Net calorific value}
      pmc: {type: number, title: Percent modern carbon}
    rows:
      - {material: demolition_wood, carbon: 50 %, calorific_value: 19 MJ/kg, pmc: 114}
      - {material: cardboard, carbon: 45 %, calorific_value: 17 MJ/kg, pmc: 110}
      - {material: waste_paper, carbon: 47 %, calorific_value: 17 MJ/kg, pmc: 110}
      - {material: fresh_biomass, carbon: 48 %, calorific_value: 18 MJ/kg, pmc: 101}
      - {material: srf, carbon: 47.5 %, calorific_value: 18.4 MJ/kg, pmc: 107}
  composition:
    title: What the biomass is made of, for results by mass and energy
    names: [состав биомассы]
    clause: A.9.3
    key: [material]
    chosen: true
    columns:
      material:
        one_of:
          demolition_wood: [древесина от сноса]
          cardboard: [картон]
          waste_paper: [макулатура]
          fresh_biomass: [свежая биомасса]
          srf: [значение SRF]
          other: [другое]
        title: Material (srf for the unsorted biomass of a recovered fuel)
        names: [материал]
      share: {unit: "%", min: 0, max: 100 %, title: Share of the biomass, names: [доля]}
      carbon: {unit: "%", above: 0, max: 100 %, title: "Carbon, if not that of table A.1", names: [углерод]}
      calorific_value: {unit: MJ/kg, above: 0, max: 60 MJ/kg, title: "Calorific value, if not that of table A.1", names: [теплотворная способность]}

formulas:
  or_another(result): first_given(result, biomass_by_carbon, biomass_by_mass, biomass_by_energy)

values:
  standard_reference:
    clause: A.9.1
    title: The standard's pMC for pure biomass
    formula: if sample.fresh_biomass then materials["fresh_biomass"].pmc else materials["srf"].pmc
    reading: A.9.1 first names 101.5 pMC, but ends on 107 for recovered fuel and 101 for fresh biomass. Those two are used.
  applied_reference:
    clause: A.9.1
    title: The pMC taken as 100 % biomass
    formula: first_given(c14.reference_pmc, standard_reference)
  composition_pmc:
    clause: A.9.1
    title: The pMC that table A.1 gives for this composition, for comparison
    formula: sum(composition.share * materials[composition.material].pmc)
    unit: pMC
    decimals: 1
    reading: >
      The activities in table A.1 do not all match its pMC figures, and the text below it halves 114 for paper
      where the table has 110. Only the table's pMC column is used.
  biogenic_carbon:
    clause: A.6.7
    title: Biogenic carbon, as a share of the sample's mass
    cases:
      method == "ams": ams_by_carbon * sample.carbon
      lsc_two_point: two_point_share * sample.carbon
      otherwise: counted_carbon
    unit: "%"
    decimals: 1
    measured: true
    min: 0
    max: 100 %
    names: [биогенный углерод]
  c14_by_carbon:
    clause: A.6.7
    title: Biogenic carbon over total carbon
    cases:
      method == "ams" and given(c14.pmc): ams_by_carbon
      otherwise: first_given(two_point_share, biogenic_carbon / sample.carbon)
    unit: "%"
    decimals: 1
  composition.biomass:
    clause: A.9.2
    title: This material as a share of the sample's mass
    formula: >
      share * first_given(biogenic_carbon, biomass_by_carbon * sample.carbon)
      / first_given(carbon, materials[material].carbon)
    unit: "%"
    decimals: 1
    reading: The shares are called shares by mass, but A.9.3 divides the biogenic carbon by them. This does the same.
  composition.energy:
    clause: A.9.3
    title: Energy from this material in each kilogram of sample
    formula: biomass * first_given(calorific_value, materials[material].calorific_value)
    unit: MJ/kg
    decimals: 2
  c14_by_mass:
    clause: A.9.2
    title: Sum of the biomass materials
    formula: sum(composition.biomass)
    unit: "%"
    decimals: 1
  biomass_energy:
    clause: A.9.3
    title: Energy from biomass in each kilogram of sample
    formula: sum(composition.energy)
    unit: MJ/kg
    decimals: 2
    measured: true
    min: 0
    names: [содержание энергии в биомассе]
  c14_by_energy:
    clause: A.9.3
    title: Energy of the biomass over that of the sample
    formula: biomass_energy / sample.calorific_value
    unit: "%"
    decimals: 1
    reading: The example misprints 7.34 / 18.1 as 39.2 %. The quotient is 40.6 %.
  c14_highest_share:
    clause: A.9
    title: The highest of the results by carbon, mass and energy
    formula: max(or_another(biomass_by_carbon), or_another(biomass_by_mass), or_another(biomass_by_energy))
    unit: "%"
    decimals: 1

checks:
  c14-fossil-blank:
    clause: A.6.5, A.7.3
    kind: validity
    title: A blank with no biomass is measured with the sample
    require: c14.fossil_blank
  c14-reference-material:
    clause: A.5.5, A.7.3
    kind: documentation
    title: The reference material for 100 % biomass is named
    require: given(c14.reference_material)
  c14-reference-evidence:
    clause: A.9.1
    kind: documentation
    title: A reference other than the standard's own comes with its evidence
    when: applied_reference != standard_reference
    require: given(c14.reference_evidence)
    advice: A lower reference raises every result. Ask where it comes from.
  c14-reference-fits:
    clause: A.9.1
    kind: advisory
    title: No result is above 100 %
    require: c14_highest_share <= 100 %
    advice: The reference may be too low for this fuel, or the assumed composition may not fit it.
  c14-result-possible:
    clause: A.9.1
    kind: validity
    title: No result exceeds 100 % by more than the method's uncertainty
    require: c14_highest_share <= 108.1 %
    reading: >
      A share above 100 % is impossible, but results for pure biomass scatter about it. The allowance is the
      expanded uncertainty of 8.1 % from the single-laboratory study in Annex E.
    advice: The measurement, the reference or the assumed composition is wrong. Old wood needs a higher reference.
  c14-mass-balance:
    clause: A.9.2
    kind: validity
    title: Biomass by mass does not exceed the ash-free part of the sample by more than the method's uncertainty
    when: given(biomass_by_mass, sample.ash)
    require: biomass_by_mass <= 108.1 % * (100 % - sample.ash)
    reading: Table A.1 is for dry, ash-free biomass. The allowance is the same 8.1 % as for a result above 100 %.
    advice: Check the ash, the total carbon and the carbon assumed for the biomass.
  c14-fresh-biomass:
    clause: A.9.1
    kind: validity
    title: The reference for fresh biomass is not used for waste wood, paper or mixed waste
    when: sample.fresh_biomass and not given(c14.reference_evidence) and given(composition)
    require: all(composition.material in ["fresh_biomass", "other"] or composition.share == 0)
    advice: The lower reference raises every result. Use the one for recovered fuel, or give evidence for another.
  c14-single-material:
    clause: A.9.1
    kind: advisory
    title: Biomass that is all paper or board has a reference of at least 109 pMC, and all waste wood at least 114
    each: composition
    when: given(composition) and share == 100 % and material in ["demolition_wood", "cardboard", "waste_paper"]
    require: applied_reference >= (if material == "demolition_wood" then materials[material].pmc else 109)
    reading: >
      By year and source, the clause gives 109 to 117 pMC for paper and board, and 114 to 122 for waste wood.
      The lowest of each is used.
    advice: With the general reference the results for this fuel are likely to be too high.
  c14-composition:
    clause: A.9.3
    kind: validity
    title: The shares of the biomass materials add up to 100 %
    when: given(composition)
    require: sum(composition.share) within 100 % ± 0.1 %
    reading: A tenth of a percent is allowed for rounding.
  c14-material-carbon:
    clause: A.9.2
    kind: documentation
    title: A material that is not in table A.1 comes with its carbon content
    each: composition
    when: given(composition) and material == "other"
    require: given(carbon)
  c14-composition-evidence:
    clause: A.9.2
    kind: documentation
    title: Figures that replace table A.1 come with their source
    when: given(composition) and any(given(composition.carbon) or given(composition.calorific_value))
    require: given(c14.composition_evidence)
  c14-calorific-kind:
    clause: A.9.3
    kind: validity
    title: The calorific values of the sample and of its biomass are both net or both gross
    when: given(biomass_by_energy)
    cases:
      sample.calorific_kind == "net": true
      sample.calorific_kind == "gross": all(given(composition.calorific_value))
    reading: Table A.1 is net. A gross value is accepted if the record gives a gross value for every material too.
  c14-calorific-basis:
    clause: A.9.3
    kind: validity
    title: The sample's calorific value is on the same basis as its carbon
    when: given(biomass_by_energy)
    require: sample.calorific_basis == c14.basis
  report-c14:
    clause: "9"
    kind: documentation
    title: The report gives the basis of the results, and says whether they are corrected by carbon-13
    require: given(c14.basis, c14.isotope_corrected)
