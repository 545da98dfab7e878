id: pump-mission
title: A pump's mission
given:                      # drawn afresh for each student
  mttf: {from: 2000, to: 9000, step: 100, unit: h}
  t: {from: 200, to: 1000, step: 20, unit: h}
text: A pump has a constant failure rate and a mean life of {{ mttf }}.
steps:                      # a step with `ask` is a part; the others are working
  - id: reliability
    ask: How likely is it to run for {{ t }} without failing?
    kind: probability
    symbol: R(t)
    why: A constant failure rate means an exponential life.
    formula: exp(-t / mttf)
    solver: Exponential.from_mttf(mttf).reliability(t)    # optional: a second route to the key
    mistakes: [{formula: 1 - exp(-t / mttf), say: That is the chance that it fails.}]
