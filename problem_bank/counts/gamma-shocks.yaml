id: gamma-shocks
title: Failure after several shocks
level: standard
story:
  setting:
    - {item: surge arrester, shock: surge, shocks: Heavy surges, low: 0.0002, high: 0.002}
    - {item: circuit breaker, shock: short circuit, shocks: Short circuits, low: 0.0001, high: 0.001}
    - {item: crane buffer, shock: impact, shocks: Hard impacts, low: 0.001, high: 0.008}
    - {item: furnace lining, shock: thermal shock, shocks: Thermal shocks, low: 0.001, high: 0.006}
given:
  shock_rate: {symbol: \lambda, kind: positive, from: low, to: high, step: 0.0001, unit: /h}
  r: {kind: count, min: 1, max: 1000, from: 2, to: 5}
  t: {kind: nonnegative, from: 0.4 * r / shock_rate, to: 1.3 * r / shock_rate, step: 50, unit: h}
text: >-
  {{ shocks }} reach {{ item | a }} at random, as a Poisson process with a rate of {{ shock_rate }}.
  {% if r == 1 %}The {{ item }} fails at the first {{ shock }}{% else %}The damage builds up: starting from new, the
  {{ item }} withstands {% if r == 2 %}the first {{ shock }}{% else %}the first {{ (r - 1) | words }}
  {{ shock }}s{% endif %} and fails at the next{% endif %}.
  It fails in no other way.
figures:
  - kind: curve
    where: key
    alt: The gamma density of the life, with the area beyond {{ t }} shaded.
    data:
      x: linspace(0, max(mttf + 4 * sd, 1.2 * t), 41)
      y: Gamma(r, shock_rate).density(x)
      shade: "[t, max(x)]"
    labels: {x: Time (h), y: f(t), shade: "Survives {{ t }}"}
steps:
  - id: expected
    ask: How many {{ shock }}s are expected in {{ t }}?
    symbol: \mu
    why: The number of shocks in a time $t$ is Poisson, with a mean of the rate $\lambda$ times $t$.
    formula: shock_rate * t
    solver: Exponential(shock_rate).cumulative_hazard(t)
    mistakes:
      - {formula: 1 - exp(-expected), say: "That is the probability of at least one. The question asks how many."}
  - id: reliability
    ask: What is the probability that a new {{ item }} survives for {{ t }}?
    kind: probability
    symbol: R(t)
    why: >-
      It fails at shock number $r = {{ r }}$, so it survives if at most $r - 1$ shocks arrive. Add those Poisson terms.
    formula: sum(expected ** j * exp(-expected) / factorial(j) for j in range(r))
    solver: Gamma(r, shock_rate).reliability(t)
    mistakes:
      - formula: reliability + expected ** r * exp(-expected) / factorial(r)
        say: Your sum has one term too many. It does not survive {{ shock }} number {{ r }}.
      - {formula: exp(-expected), say: "That is the probability of no shock at all. It can withstand some."}
      - formula: exp(-expected / r)
        when: abs(exp(-expected / r) - reliability) > 0.012
        say: That is an exponential life with the same mean. Damage builds up here, so the rate is not constant.
  - id: mttf
    ask: What is its mean time to failure?
    symbol: \mathrm{MTTF}
    unit: h
    why: >-
      The life is the sum of $r$ independent exponential waits, each with mean $1/\lambda$.
      Such a sum has the gamma law.
    formula: r / shock_rate
    solver: Gamma(r, shock_rate).mean()
    mistakes:
      - {formula: 1 / shock_rate, say: "That is the mean wait for one shock."}
      - {formula: (r - 1) / shock_rate, say: "That is the mean time to the last shock that it withstands.", when: r > 2}
  - id: sd
    ask: What is the standard deviation of its life?
    symbol: \sigma
    unit: h
    why: Each wait has variance $1/\lambda^2$, and the variances of independent waits add.
    formula: sqrt(r) / shock_rate
    solver: Gamma(r, shock_rate).sd()
    mistakes:
      - {formula: r / shock_rate, say: "Standard deviations do not add. Add the variances, then take the square root."}
      - {formula: r / shock_rate ** 2, say: "That is the variance. Take its square root."}
