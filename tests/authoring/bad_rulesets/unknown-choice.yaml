format: 1
id: bad
title: Bad
fields:
  fit: {one_of: [origin, intercept]}
checks:
  it:
    clause: "1"
    kind: validity
    require: fit == "orign"
