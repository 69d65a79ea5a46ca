# The methods of every market. The same list names the rows of other-tests.yaml.
# A year after a name is only a spelling: no ruleset tells the editions of a method apart.

fields:
  chamber.method:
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
