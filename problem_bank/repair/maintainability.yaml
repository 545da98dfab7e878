id: maintainability
title: How quickly a system is repaired
level: standard
story:
  setting:
    - {system: airport baggage scanner, parts: [X-ray source, Detector array, Belt drive, Computer], quick: 1, slow: 8}
    - {system: passenger lift, parts: [Door gear, Controller, Drive, Brake], quick: 1, slow: 10}
    - {system: milling machine, parts: [Spindle, Tool changer, Coolant system, Control unit], quick: 2, slow: 14}
given:
  rates: {symbol: \lambda_i, kind: positive, from: 0.2, to: 3, step: 0.1, length: 4, unit: /year}
  repair_hours: {symbol: r_i, kind: positive, from: quick, to: slow, step: 0.5, length: len(rates), unit: h}
  t: {kind: positive, from: 0.6 * mean(repair_hours), to: 1.4 * mean(repair_hours), step: 0.5, unit: h}
  target: {symbol: p, kind: probability, one_of: [0.9, 0.95, 0.98]}
valid:
  - {rule: len(rates) > 0, say: "`rates` needs at least one module."}
  - {rule: len(rates) == len(repair_hours), say: "`rates` and `repair_hours` need one entry for each module."}
  - {rule: 0 < target < 1, say: "`target` must be above 0 and below 1."}
require:
  - abs(sum(rates * repair_hours) / sum(rates) / mean(repair_hours) - 1) > 0.03
text: >-
  {{ system | a | capitalize }} stops when any one of its modules fails, and only that module is then repaired. The
  table gives their constant failure rates and mean repair times. As an approximation, treat the time to repair the
  system as exponential, with the system's mean time to repair (MTTR) as its mean.
table:
  Module: "{{ parts }}"
  Failure rate: "{{ rates }}"
  Mean repair time: "{{ repair_hours }}"
figures:
  - kind: curve
    where: key
    alt: The share of repairs finished rises with the time allowed. The times {{ t }} and {{ longest }} are marked.
    data:
      x: linspace(0, 1.2 * max(t, longest), 41)
      y: Exponential.from_mttf(mttr).unreliability(x)
      mark_x: "[t, longest]"
    labels: {x: Time allowed (h), y: M(t)}
steps:
  - id: hours
    symbol: D
    unit: h
    why: Module $i$ fails $\lambda_i$ times a year and takes $r_i$ each time. Add up the hours of repair in a year.
    formula: sum(rates * repair_hours)
    row_head: Module
    rows: "{{ parts }}"
  - id: repairs
    symbol: \lambda_s
    unit: /year
    why: Add up the repairs in a year too.
    formula: sum(rates)
  - id: mttr
    ask: What is the system's MTTR?
    symbol: \mathrm{MTTR}
    unit: h
    why: Divide the hours by the repairs. This weights each repair time by how often it is needed.
    formula: hours / repairs
    solver: system_mttr(rates, repair_hours)
    mistakes:
      - {formula: mean(repair_hours), say: "A plain average ignores that some modules fail more often than others."}
      - {formula: hours, say: "That is the repair time of a whole year, not of one repair."}
  - id: maintainability
    ask: What is its maintainability for {{ t }}, the probability that a repair is finished within that time?
    kind: probability
    symbol: M(t)
    why: Maintainability is the distribution function of the repair time, here exponential with rate $1/\mathrm{MTTR}$.
    formula: 1 - exp(-t / mttr)
    solver: Exponential.from_mttf(system_mttr(rates, repair_hours)).unreliability(t)
    mistakes:
      - {formula: exp(-t / mttr), say: "That is the chance that the repair is still going on."}
      - formula: t / mttr
        when: t < mttr
        say: Repairs are not finished at an even pace. Use the exponential law.
  - id: longest
    ask: Within what time are {{ target | percent }} of repairs finished?
    symbol: t_p
    unit: h
    why: Set $M(t)$ equal to that fraction $p$, and solve for the time.
    formula: -mttr * ln(1 - target)
    solver: Exponential.from_mttf(system_mttr(rates, repair_hours)).b_life(100 * target)
    mistakes:
      - {formula: -mttr * ln(target), say: "At that time, this percentage of repairs are still going on."}
      - {formula: target * mttr, say: "Many repairs take longer than the mean. Invert $M(t)$."}
  - id: needed
    ask: What is the largest MTTR with which {{ target | percent }} of repairs would be finished within {{ t }}?
    symbol: \mathrm{MTTR}_{\mathrm{max}}
    unit: h
    why: Solve the same equation for the mean, with the time fixed.
    formula: -t / ln(1 - target)
    solver: Exponential.from_reliability(1 - target, t).mean()
    mistakes:
      - {formula: -t / ln(target), say: "With that mean, this percentage of repairs would overrun."}
      - {formula: target * t, say: "Repair times scatter widely about their mean. Solve $M(t) = p$ for it."}
