format: 1
id: stricter
title: A buyer's stricter method
extends: every-key
checks:
  buyer: {clause: Contract, kind: requirement, title: Grade A, require: grade <= "A"}
