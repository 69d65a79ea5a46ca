# Results of the same product by further methods, so that one record can serve several markets. The
# methods are those of chamber-method.yaml. Each ruleset adds the column `concentration` in its own unit.

include: [chamber-method.yaml]

tables:
  other_tests:
    title: Chamber results of the same product by other methods
    names: [其他试验]
    key: [method]
    optional: true
    columns:
      method:
        title: Method of the chamber test
        names: [试验方法]
        one_of:
          astm-e1333: [ASTM E 1333]
          astm-d6007: [ASTM D 6007]
          en-717-1: []
          reach-appendix-14: []
          gbt-17657: [GB/T 17657]
          gbt-29899: [GB/T 29899]
          iso-12460-1: []
          iso-16000: [ISO 16000-9]
          en-16516: []
          other: []
