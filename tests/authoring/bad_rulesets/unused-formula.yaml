format: 1
id: bad
title: Bad
formulas:
  twice(x): 2 * x
checks:
  it: {clause: "1", kind: validity, title: It holds, require: 1 < 2}
