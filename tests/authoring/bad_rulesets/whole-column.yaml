format: 1
id: bad
title: Bad
tables:
  runs:
    columns: {mass: {unit: g}}
checks:
  it:
    clause: "1"
    kind: validity
    require: runs.mass > 0
