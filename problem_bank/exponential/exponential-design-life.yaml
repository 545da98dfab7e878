id: exponential-design-life
title: Design life at a constant failure rate
level: introductory
story:
  setting:
    - {item: helicopter autopilot, low: 2e-4, high: 9e-4}
    - {item: dialysis machine, low: 1e-4, high: 6e-4}
    - {item: subsea control module, low: 3e-6, high: 2e-5}
    - {item: railway axle counter, low: 8e-6, high: 5e-5}
given:
  rate: {symbol: \lambda, kind: positive, from: low, to: high, digits: 2, unit: /h}
  target: {symbol: R_d, kind: probability, one_of: [0.75, 0.8, 0.85, 0.88, 0.9, 0.92, 0.95, 0.98, 0.99]}
  wanted:
    {symbol: t_w, kind: positive, from: 1.4 * (1.001 - target) / rate, to: 4 * (1.001 - target) / rate,
     digits: 2, unit: h}
valid:
  - {rule: 0 < target < 1, say: "`target` must be above 0 and below 1."}
text: >-
  {{ item | a | capitalize }} has a constant failure rate of {{ rate }}. Its design life is the time at which its
  reliability has fallen to {{ target }}.
figures:
  - kind: curve
    where: key
    alt: The reliability against time, with the design life and the median life marked.
    data:
      x: linspace(0, max(2 / rate, 1.2 * life), 41)
      y: Exponential(rate).reliability(x)
      mark_x: "[life, median]"
    labels: {x: Time (h), y: R(t), marks: [Design life, Median]}
steps:
  - id: life
    ask: What is its design life?
    symbol: t_d
    unit: h
    why: Set the reliability $e^{-\lambda t_d}$ equal to the target $R_d$, take natural logarithms and solve for $t_d$.
    formula: -ln(target) / rate
    solver: Exponential(rate).design_life(target)
    mistakes:
      - {formula: -ln(1 - target) / rate, say: "The target is the chance of surviving, not the chance of failing."}
      - {formula: target / rate, say: "The design life is not that fraction of the mean life. Solve $R(t) = R_d$."}
      - formula: (1 - target) / rate
        when: target < 0.93
        say: That takes $R(t)$ as $1 - \lambda t$, which is close only for a reliability near 1. Use the logarithm.
  - id: median
    ask: What is its median life?
    symbol: t_{50}
    unit: h
    why: Half survive to the median, so it is the design life for a reliability of 0.5.
    formula: -ln(0.5) / rate
    solver: Exponential(rate).median()
    mistakes:
      - {formula: 1 / rate, say: "That is the mean life. More than half fail before it."}
      - {formula: 0.5 / rate, say: "The median is not half the mean. Solve $R(t) = 0.5$."}
  - id: rate_needed
    ask: A customer wants a design life of {{ wanted }} at the same reliability. What failure rate would give it?
    symbol: \lambda_w
    unit: /h
    why: The target fixes the product of rate and time. Put in the wanted life $t_w$, and solve for the rate.
    formula: -ln(target) / wanted
    solver: Exponential.from_reliability(target, wanted).rate
    mistakes:
      - {formula: 1 / wanted, say: "That makes the wanted life the mean life, which only 37% reach."}
      - {formula: rate * wanted / life, say: "Your ratio is upside down: a longer life needs a lower failure rate."}
