format: 1
id: bad
title: Bad
fields:
  mass: {unit: g}
checks:
  it: {clause: "1", kind: validity, require: mass > 0}
