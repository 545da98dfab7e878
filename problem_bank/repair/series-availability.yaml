id: series-availability
title: Availability of a series system
level: standard
story:
  setting:
    - {system: packing line, parts: [Filler, Capper, Labeller, Palletiser], low: 100, high: 500, quick: 3, slow: 14}
    - {system: ore-handling line, parts: [Feeder, Crusher, Screen, Conveyor], low: 200, high: 900, quick: 6, slow: 30}
    - system: steam power plant
      parts: [Boiler, Turbine, Generator, Condenser]
      low: 900
      high: 4000
      quick: 25
      slow: 120
given:
  mttfs: {symbol: m_i, kind: positive, from: low, to: high, step: 20, length: {from: 3, to: 4}, unit: h}
  mttrs: {symbol: r_i, kind: positive, from: quick, to: slow, length: len(mttfs), unit: h}
valid:
  - {rule: len(mttfs) > 0, say: "`mttfs` needs at least one unit."}
  - {rule: len(mttfs) == len(mttrs), say: "`mttfs` and `mttrs` need one entry for each unit."}
require:
  - sum(mttrs / mttfs) > 0.06
text: >-
  {{ system | a | capitalize }} is up only while all the units in the table are up. Each has constant failure and
  repair rates, and its own repair crew. The units are independent: each can fail even while another is being repaired.
  Take a year as 8760 h.
table:
  Block: "{{ row | letter }}"
  Unit: "{{ parts }}"
  Mean time to failure: "{{ mttfs }}"
  Mean time to repair: "{{ mttrs }}"
figures:
  - kind: blocks
    when: len(mttfs) <= 10
    alt: The units as blocks in series.
    data: {series: len(mttfs)}
steps:
  - id: each
    ask: What is the long-run availability of each unit?
    kind: table
    entries: probability
    symbol: A_i
    why: On average a unit is up for $m_i$, and then under repair for $r_i$. Its availability is the share spent up.
    formula: mttfs / (mttfs + mttrs)
    row_head: Unit
    rows: "{{ parts }}"
    solver: "[Repairable.from_means(mttfs[i], mttrs[i]).availability() for i in range(len(mttfs))]"
    mistakes:
      - {formula: 1 - each, say: "Those are the unavailabilities, the shares of the time spent down."}
  - id: availability
    ask: What is the long-run availability of the {{ system }}?
    kind: probability
    symbol: A_s
    why: All the units must be up at once. They are independent, so their availabilities multiply.
    formula: prod(each)
    solver: >-
      RepairableSystem.series([Repairable.from_means(mttfs[i], mttrs[i]) for i in range(len(mttfs))]).availability()
    mistakes:
      - {formula: min(each), say: "That is the worst unit alone. The others stop the system too."}
      - {formula: mean(each), say: "Availabilities in series are multiplied, not averaged."}
  - id: rate
    symbol: \lambda_s
    unit: /h
    why: While the system is up, a failure of any unit stops it, so the failure rates add.
    formula: sum(1 / mttfs)
    row_head: Unit
    rows: "{{ parts }}"
  - id: frequency
    ask: How many times a year does it go from up to down, on average?
    symbol: f
    unit: /year
    why: The system can go down only while it is up, which is $8760 A_s$ hours a year.
    formula: 8760 * availability * rate
    solver: >-
      8760 * RepairableSystem.series([Repairable.from_means(mttfs[i], mttrs[i]) for i in range(len(mttfs))]).frequency()
    mistakes:
      - {formula: 8760 * rate, say: "The system cannot go down while it is already down. Count only its hours up."}
      - formula: 8760 * sum(1 / (mttfs + mttrs))
        say: That counts every failure of a unit, even those that come while the system is already down.
  - id: down_time
    ask: How long does one of its stoppages last, on average?
    symbol: r_s
    unit: h
    why: Share the year's hours of down time among the year's stoppages.
    formula: 8760 * (1 - availability) / frequency
    solver: >-
      RepairableSystem.series([Repairable.from_means(mttfs[i], mttrs[i]) for i in range(len(mttfs))]).mean_down_time()
    mistakes:
      - {formula: sum(mttrs), say: "A stoppage seldom needs more than one unit repaired."}
      - {formula: 8760 * (1 - availability), say: "That is the down time of a whole year."}
