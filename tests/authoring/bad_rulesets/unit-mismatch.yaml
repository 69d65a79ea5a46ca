format: 1
id: bad
title: Bad
fields:
  background: {unit: ug/m3}
checks:
  it:
    clause: "1"
    kind: validity
    require: background <= 20 [ug]
