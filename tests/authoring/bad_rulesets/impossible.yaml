format: 1
id: bad
title: Bad
fields:
  mass: {unit: g, min: 0, default: -5 g}
