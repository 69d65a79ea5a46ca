# Results of the same product by further methods, so that one record can serve several markets. The
# methods are those of chamber-method.yaml. Each ruleset adds the column `concentration` in its own unit.

include: [chamber-method.yaml]

tables:
  other_tests:
    title: Chamber results of the same product by other methods
    names: [其他试验]
    key: [method]
    optional: true
    trusted: Nothing in a record can show that a further test was left out.
    columns:
      method:
        title: Method of the chamber test
        names: [试验方法]
        one_of:
          astm-e1333: [ASTM E 1333, ASTM E1333-14, ASTM E1333-22]
          astm-d6007: [ASTM D 6007, ASTM D6007-14, ASTM D6007-22]
          en-717-1: ["EN 717-1:2004"]
          reach-appendix-14: [Appendix 14]
          gbt-17657: [GB/T 17657, GB/T 17657-2013, GB/T 17657-2022]
          gbt-29899: [GB/T 29899, GB/T 29899-2013, GB/T 29899-2024]
          iso-12460-1: []
          iso-16000: [ISO 16000-9, EN ISO 16000-9, NF EN ISO 16000-9]
          en-16516: []
          other: []

formulas:
  other_result_by(name): any(stated(other_tests.concentration) where method == name)
  main_result_by(name): stated(chamber.concentration) and chamber.method == name
