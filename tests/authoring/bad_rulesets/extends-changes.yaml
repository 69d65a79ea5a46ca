format: 1
id: bad
title: Bad
extends: us-40cfr770
checks:
  emission-limit: {kind: advisory, require: 1 > 0}
