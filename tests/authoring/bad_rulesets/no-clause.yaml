format: 1
id: bad
title: Bad
fields:
  mass: {unit: g, title: A mass}
checks:
  it: {kind: validity, title: It holds, require: mass > 0}
