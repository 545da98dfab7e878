id: series-from-mttfs
title: Mean lives in series
level: introductory
story:
  setting:
    - {system: pump set, parts: [Motor, Coupling, Pump], low: 8000, high: 40000, gap: 1000}
    - {system: belt conveyor, parts: [Drive, Belt, Tensioner], low: 3000, high: 15000, gap: 500}
    - {system: cold-store chiller, parts: [Compressor, Fan, Controller], low: 15000, high: 80000, gap: 1000}
    - {system: laser cutter, parts: [Laser tube, Cooler, Gantry], low: 2000, high: 12000, gap: 500}
given:
  mttfs:
    {symbol: '\mathrm{MTTF}_i', kind: positive, from: low, to: high, step: gap, length: {from: 2, to: 3}, unit: h}
  t: {kind: nonnegative, from: gap, to: low, step: gap / 5, unit: h}
valid:
  - {rule: len(mttfs) > 0, say: "`mttfs` needs at least one component."}
require:
  - 0.15 < sum(t / mttfs) < 1.6
  - abs(sum(t / mttfs) - 0.69) > 0.03
text: >-
  {{ system | a | capitalize }} stops as soon as any component in the table fails. The components fail
  independently, and each has a constant failure rate.
table:
  Component: "{{ parts }}"
  Mean time to failure: "{{ mttfs }}"
steps:
  - id: rate
    ask: What is the failure rate of the {{ system }}?
    symbol: \lambda_s
    unit: /h
    why: >-
      Mean lives cannot be added, but constant rates in series can. Turn each mean life into a rate by taking its
      reciprocal, then add.
    formula: sum(1 / mttfs)
    row_head: Component
    rows: "{{ parts }}"
    solver: Series([Exponential.from_mttf(m) for m in mttfs]).hazard(0)
    mistakes:
      - {formula: 1 / sum(mttfs), say: "You added the mean lives first. Take each reciprocal, then add."}
      - {formula: 1 / mean(mttfs), say: "You averaged the mean lives. Every component adds its own rate."}
  - id: mttf
    ask: What is its mean time to failure?
    symbol: \mathrm{MTTF}_s
    unit: h
    why: The system's rate is constant too, so its mean life is the reciprocal of that rate.
    formula: 1 / rate
    solver: Series([Exponential.from_mttf(m) for m in mttfs]).mean()
    mistakes:
      - {formula: sum(mttfs), say: "Mean lives add only if the components are used one after another."}
      - {formula: mean(mttfs), say: "That is the average component. The system lasts only until the first failure."}
      - {formula: min(mttfs), say: "That is the weakest component alone. Another may happen to fail before it."}
  - id: reliability
    ask: What is the probability that it runs for {{ t }} without failing?
    kind: probability
    symbol: R(t)
    why: A constant failure rate means an exponential life. Here $t$ is the length of the run.
    formula: exp(-t / mttf)
    solver: Series([Exponential.from_mttf(m) for m in mttfs]).reliability(t)
    mistakes:
      - {formula: 1 - prod(1 - exp(-t / mttfs)), say: "That is for components in parallel. Here all are needed."}
      - {formula: exp(-t / min(mttfs)), say: "That is the weakest component alone. All of them must survive."}
  - id: failing
    ask: What is the probability that it fails within that time?
    kind: probability
    symbol: F(t)
    why: The system either survives the run or fails during it.
    formula: 1 - reliability
    solver: Series([Exponential.from_mttf(m) for m in mttfs]).unreliability(t)
    mistakes:
      - {formula: prod(1 - exp(-t / mttfs)), say: "That is the chance that every component fails. One is enough."}
      - formula: sum(1 - exp(-t / mttfs))
        say: Adding the components' probabilities overcounts the runs in which more than one would fail.
