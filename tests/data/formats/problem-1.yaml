# Format 1, with every field. It must open, and draw the same numbers, in every release.
format: 1
id: "007"
title: Every field
topic: samples
level: advanced
revision: 2
story:
  site: [mine, brewery]
  setting:
    - {item: inverter, low: 500, high: 1500, time: h, names: [Seal, Hub]}
    - {item: pump, low: 1500, high: 3000, time: h, names: [Belt, Fan]}
given:
  shape: {symbol: \beta, kind: positive, min: 0.1, max: 20, from: 0.4, to: 1.8, step: 0.1}
  scale: {symbol: \theta, kind: positive, from: low, to: high, step: 50, unit: "{{ time }}"}
  t: {from: scale / 5, to: scale / 2, step: 10, unit: h}
  rate: {from: 1e-5, to: 1e-3, digits: 2, unit: /h}
  level: {kind: probability, one_of: [0.9, 0.95, 0.99]}
  year: 8760
  failures: {kind: count, from: 5, to: 60, length: {from: 3, to: 5}, order: descending, distinct: true}
  shares: {from: 0.05, to: 0.8, step: 0.05, length: len(failures), total: 1}
  stages: {from: 0.7, to: 0.95, step: 0.05, length: 2, inner_length: {from: 1, to: 2}}
  blocks: {from: 0.7, to: 0.95, step: 0.01, length: 5, hidden: true}
  code: {from: 0, to: 1000000, hidden: true}
  structure: {solver: "random_diagram(blocks, code)"}
require: [shape != 1.7]
valid:
  - {rule: len(failures) == len(shares), say: Each failure count needs a share.}
text: >-
  {{ item | a | capitalize }} in a {{ site }} has $\beta = {{ shape }}$ and scale {{ scale }}. A year has {{ year }}
  hours, a relay fails at {{ rate }}, the level is {{ level | percent }}, and the stages are
  {% for stage in stages %}({{ stage }}) {% endfor %}in turn.
table:
  Part: "{{ names }}"
  Failures: "{{ failures }}"
  Share: "{{ shares | percent }}"
figures:
  - {kind: blocks, alt: Five blocks., data: {structure: structure, show_values: 1}}
  - kind: curve
    where: key
    when: shape > 1
    alt: The reliability, marked at {{ t }}.
    data: {x: "linspace(0, 2 * mttf, 11)", y: "Weibull(shape, scale).reliability(x)", mark_x: "[t]"}
    labels: {x: Age (h), y: R(t)}
steps:
  - id: mttf
    ask: What is its mean life?
    unit: h
    points: 2
    tolerance: 2%
    hint: You need the gamma function.
    why: The mean of a Weibull law.
    formula: scale * gamma(1 + 1 / shape)
    solver: Weibull(shape, scale).mean()
    remark: That is about {{ mttf | digits(2) }}.
    mistakes: [{formula: scale, say: That is the scale., when: shape < 0.8}]
  - id: law
    ask: Write $R(t)$.
    kind: formula
    variable: t
    over: [0, scale]
    symbol: R(t)
    formula: exp(-(t / scale) ** shape)
    solver: Weibull(shape, scale).reliability(t)
    mistakes: [{formula: 1 - exp(-(t / scale) ** shape), say: That is $F(t)$.}]
  - {id: survivors, ask: "How many of 1000 last {{ t }}?", whole_units: true, formula: 1000 * law}
  - {id: z, ask: "What is $z$?", allow: 0.006, formula: (t - 500) / 400}
  - {id: below, ask: "What is $\\Phi(z)$?", kind: probability, when: t < 1200, formula: Phi(z)}
  - {id: below, ask: "What is $\\Phi(z)$?", kind: probability, when: t >= 1200, formula: 1 - Phi(-z)}
  - id: trend
    ask: What does its hazard do?
    kind: choice
    shuffle: false
    options:
      - {id: falling, text: It falls., right: shape < 1, say: That needs a shape below 1.}
      - {id: constant, text: It is level., right: shape == 1}
      - {id: rising, text: It rises., right: shape > 1}
    solver: Weibull(shape, scale).hazard_trend()
  - id: facts
    ask: Which hold?
    kind: multiple
    options:
      - {text: The scale is positive., right: true}
      - {text: The shape is below 1., right: shape < 1}
      - {text: The level is 99%., right: level == 0.99}
      - {text: The shape is 0., when: shape < 0.6}
  - {id: total, ask: "How many failed?", kind: count, symbol: N, show: \sum d_i, formula: sum(failures)}
  - id: fractions
    ask: What fraction does each part cause?
    kind: table
    entries: probability
    row_head: Part
    rows: "{{ row | letter }}"
    formula: failures / total
  - {id: weighted, formula: sum(shares * fractions)}
  - {id: one, ask: "What is $R$ at the scale?", kind: probability, constant: true, formula: exp(-1)}
  - id: system
    ask: What is the diagram's reliability?
    kind: probability
    why: Work from the inside out.
    derive: reduction_steps(structure)
    solver: block_diagram(structure).reliability()
