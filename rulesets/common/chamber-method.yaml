# The methods of every market. The same list names the rows of other-tests.yaml.

fields:
  chamber.method:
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
