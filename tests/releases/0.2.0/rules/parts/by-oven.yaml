when: method == "oven"
include: []
vocabularies: {ovens: {fan: [convection]}}
scales: {heat: [mild, hot]}
fields:
  oven.temperature: {unit: degC}
  oven.kind: {type: text, vocabulary: ovens}
tables:
  oven_log: {optional: yes, columns: {hour: {type: number}, temperature: {unit: degC}}}
values:
  heat: {scale: heat, ladder: {mild: "oven.temperature <= 105 [degC]", hot: otherwise}}
checks:
  oven: {clause: "3", kind: validity, title: The oven is right, require: 'heat == "mild" and oven.kind == "fan"'}
charts:
  oven: {table: oven_log, x: hour, y: temperature, joined: yes}
not_checked:
  "3.1": Cleaning.
