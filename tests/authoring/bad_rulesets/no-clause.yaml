format: 1
id: bad
title: Bad
fields:
  mass: {unit: g}
checks:
  it: {kind: validity, require: mass > 0}
