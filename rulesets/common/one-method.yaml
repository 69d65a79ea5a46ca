# For a market that accepts one chamber method. The ruleset names it in the family `chamber_test`.

for: chamber_test

formulas:
  # An unknown condition gives the range over both results, so what holds for both is decided.
  result_by(name):
    cases:
      not other_result_by(name): chamber.concentration
      not main_result_by(name): other_tests[name].concentration
      unknown("the record gives two results by one method"): chamber.concentration
      otherwise: other_tests[name].concentration

values:
  chamber_accepted:
    clause: <clause>
    title: The main chamber test is by <name>
    formula: chamber.method == "<method>"

checks:
  result-given-twice:
    clause: <clause>
    kind: consistency
    title: Two entries of the result by <name> agree
    when: main_result_by("<method>") and other_result_by("<method>")
    require: chamber.concentration == other_tests["<method>"].concentration
    reading: A record holds one result for each method, so two entries must be the same figure.
    advice: Which of the two results is that of this product?
