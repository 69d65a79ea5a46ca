format: 1
id: bad
title: Bad
fields:
  mass: {unit: g, title: A mass}
  spare: {unit: g, title: A mass}
checks:
  it:
    clause: "1"
    kind: validity
    title: It holds
    require: mass > 0
