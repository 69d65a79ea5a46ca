format: 1
id: bad
title: Bad
tables:
  runs:
    columns: {mass: {unit: g}}
  parts:
    belongs_to: runs
    columns: {mass: {unit: g}}
