id: series-modules
title: Different modules in series
level: introductory
story:
  setting:
    - system: survey drone
      modules: [Flight controller, Motor drive, Radio link, Battery pack]
      low: 2e-4
      high: 4e-3
      shortest: 20
      longest: 150
    - system: packaging line
      modules: [Feeder, Filler, Sealer, Labeller]
      low: 5e-4
      high: 9e-3
      shortest: 10
      longest: 80
    - system: weather radar
      modules: [Transmitter, Receiver, Antenna drive, Signal processor]
      low: 1e-4
      high: 8e-4
      shortest: 100
      longest: 600
    - system: microwave relay station
      modules: [Power supply, Modem, Amplifier, Multiplexer]
      low: 4e-6
      high: 8e-5
      shortest: 1000
      longest: 8000
given:
  rates: {symbol: \lambda_i, kind: nonnegative, from: low, to: high, digits: 2, length: {from: 3, to: 4}, unit: /h}
  t: {kind: nonnegative, from: shortest, to: longest, digits: 2, unit: h}
valid:
  - {rule: sum(rates) > 0, say: "`rates` needs at least one module that can fail."}
require:
  - 0.08 < sum(rates) * t < 0.6
text: >-
  {{ system | a | capitalize }} works only while every module in the table works. The modules fail independently,
  each at a constant rate, and are not repaired.
table:
  Module: "{{ modules }}"
  Failure rate: "{{ rates }}"
figures:
  - kind: blocks
    alt: A single chain through every module.
    data: {series: len(rates)}
    labels: {names: "{{ modules if rates else '' }}"}
steps:
  - id: rate
    ask: What is the failure rate of the {{ system }}?
    symbol: \lambda_s
    unit: /h
    why: >-
      The first module to fail stops the system, so the modules are in series and their constant rates $\lambda_i$ add.
    formula: sum(rates)
    solver: Series([Exponential(r) for r in rates if r > 0]).hazard(0)
    mistakes:
      - {formula: mean(rates), say: "That is the average rate of a module. Each one adds its own risk."}
      - {formula: max(rates), say: "That is the worst module alone. The others can stop the system too."}
  - id: mttf
    ask: What is its mean time to failure?
    symbol: \mathrm{MTTF}
    unit: h
    why: The system's rate is constant, so its life is exponential and the mean is the reciprocal of the rate.
    formula: 1 / rate
    solver: Series([Exponential(r) for r in rates if r > 0]).mean()
    mistakes:
      - {formula: sum(1 / rates), say: "Mean lives do not add in series. Add the rates, then take the reciprocal."}
      - {formula: 1 / max(rates), say: "That is the mean life of the worst module. Another may fail before it."}
  - id: function
    ask: Write its reliability as a formula in the time $t$, in hours.
    kind: formula
    symbol: R(t)
    why: All the modules must survive, so multiply their reliabilities $e^{-\lambda_i t}$. The exponents add.
    formula: exp(-rate * t)
    over: [0, 2 * mttf]
    solver: Series([Exponential(r) for r in rates if r > 0]).reliability(t)
    mistakes:
      - {formula: 1 - exp(-rate * t), say: "That is the probability of failure by time $t$. Reliability starts at 1."}
      - {formula: rate * exp(-rate * t), say: "That is the density $f(t)$. Reliability starts at 1."}
  - id: reliability
    ask: What is the probability that it runs for {{ t }} without failing?
    kind: probability
    symbol: R({{ t }})
    why: Put the length of the run into the reliability function.
    formula: exp(-rate * t)
    solver: Series([Exponential(r) for r in rates if r > 0]).reliability(t)
    remark: A series system is never more reliable than its weakest module.
    mistakes:
      - formula: 1 - rate * t
        say: $1 - \lambda t$ is close to $R(t)$ only when $\lambda t$ is very small. Use the exponential.
      - {formula: exp(-max(rates) * t), say: "That is the reliability of the worst module alone. All must survive."}
