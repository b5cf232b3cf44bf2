# The example as it was at revision 1, from which `make baseline` makes issued-1.json.gz.
# A real project needs no such file: it keeps the results.json that it issued.
extends: ../generator-set.yaml
proposal: true  # so that a build of the folder skips it
document: {revision: 1, unset: [baseline, changes]}
subsystems:
  - {id: fuel, parts: [{id: lift-pump, part_number: LP-35}]}
tasks:
  - id: walk-round
    steps: [{id: coolant-level, remove: true}, {id: fuel-level, min: 50}]
  - {id: test-run, steps: [{id: voltage, unset: [safety]}]}
  - {id: coolant-change, every: 4 year}
