id: spares-stock
title: Spares for a service level
level: standard
story:
  setting:
    - {owner: A wind farm, part: pitch motor, low: 30000, high: 90000, fewest: 24, most: 60}
    - {owner: A data centre, part: power supply module, low: 100000, high: 300000, fewest: 80, most: 200}
    - {owner: A chemical works, part: pump seal, low: 12000, high: 36000, fewest: 10, most: 26}
    - {owner: A metro line, part: platform-door controller, low: 60000, high: 160000, fewest: 48, most: 120}
given:
  units: {symbol: N, kind: count, min: 1, from: fewest, to: most, step: 2}
  mttf: {kind: positive, from: low, to: high, step: 2000, unit: h}
  days: {symbol: d, kind: nonnegative, from: mttf / units / 20, to: mttf / units / 5, step: 5, unit: days}
  level: {symbol: p, kind: probability, one_of: [0.9, 0.95, 0.98, 0.99]}
  top:
    hidden: true
    solver: spares_needed(1 / mttf, 24 * days, min(max(level, 0.5), 1 - 1e-15), units) + 1
valid:
  - {rule: 0 < level < 1, say: "`level` must be above 0 and below 1."}
  - rule: 24 * units * days / mttf <= 60
    say: "`units`, `days` and `mttf` give a demand above 60 spares, which is too many to tabulate by hand."
text: >-
  {{ owner }} has {{ units | counted(part) }} in use, 24 hours a day. Each fails independently at a constant rate, with
  a mean life of {{ mttf }}, and is replaced at once from the store. The store is refilled every {{ days }}, and spares
  do not fail in it. The service level is the probability that the store meets every demand between two refills.
figures:
  - kind: bars
    where: key
    alt: The mass function of the demand, with the bars up to {{ stock }} dark.
    data:
      x: range(stock + 4)
      y: Poisson(demand).exactly(x)
      shade: "[0, stock]"
    labels: {x: Spares needed j (dark is covered), y: P(X = j)}
steps:
  - id: demand
    ask: How many spares are needed between two refills, on average?
    symbol: \mu
    why: All $N$ units run for $24 d$ hours, where $d$ is the number of days, and there is one failure for each MTTF.
    formula: 24 * units * days / mttf
    solver: parts_count([units], [1 / mttf]).cumulative_hazard(24 * days)
    mistakes:
      - {formula: demand / units, say: "That is for one unit in use. The store serves them all."}
      - {formula: demand / 24, say: "The mean life is in hours, so turn the days into hours."}
  - id: cumulative
    kind: table
    entries: probability
    symbol: P(X \le s)
    why: >-
      The demand $X$ is Poisson with mean $\mu$, and a stock of $s$ covers any demand from 0 to $s$.
      Add one term at a time until the total passes the service level.
    formula: cumsum([demand ** j * exp(-demand) / factorial(j) for j in range(top + 1)])
    show: \sum_{j=0}^{s} \frac{\mu^j e^{-\mu}}{j!}
    row_head: Stock s
    rows: "{{ row - 1 }}"
  - id: stock
    ask: What is the smallest stock after a refill that gives a service level of at least {{ level | percent }}?
    kind: count
    symbol: s
    why: Take the first row that reaches the level $p$.
    formula: sum(cumulative < level)
    show: \min\{s \mid P(X \le s) \ge p\}
    solver: spares_needed(1 / mttf, 24 * days, level, units)
    mistakes:
      - {formula: stock - 1, say: "That stock falls just short of the service level."}
      - {formula: stock + 1, say: "That is enough, but not the smallest. Using the last spare is not a shortage."}
      - formula: ceil(demand)
        when: ceil(demand) < stock - 1
        say: That covers only the average demand, which is often exceeded.
  - id: achieved
    ask: What service level does that stock really give?
    kind: probability
    symbol: p_s
    why: Spares come in whole numbers, so the level is a little above the target. Read it from the same row.
    formula: sum(demand ** j * exp(-demand) / factorial(j) for j in range(stock + 1))
    solver: Poisson(24 * units * days / mttf).at_most(spares_needed(1 / mttf, 24 * days, level, units))
    mistakes:
      - formula: demand ** stock * exp(-demand) / factorial(stock)
        say: That is the chance of using exactly the whole stock. Smaller demands are met too.
      - formula: achieved - demand ** stock * exp(-demand) / factorial(stock)
        say: A demand equal to the stock is met too.
