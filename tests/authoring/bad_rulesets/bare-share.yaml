format: 1
id: bad
title: Bad
fields:
  loss: {unit: "%", title: Loss}
checks:
  it: {clause: "1", kind: validity, title: Little is lost, require: loss <= 0.5}
