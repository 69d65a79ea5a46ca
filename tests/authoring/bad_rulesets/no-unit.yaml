format: 1
id: bad
title: Bad
fields:
  mass: {unit: g, default: 5}
