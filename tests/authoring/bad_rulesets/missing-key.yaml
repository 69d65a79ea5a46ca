format: 1
id: bad
title: Bad
fields:
  mass: {unit: g}
checks:
  it: {require: mass > 0}
