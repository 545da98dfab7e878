id: crow-amsaa-growth
title: Fitting the Crow–AMSAA model
level: advanced
story:
  setting:
    - {item: gas turbine, low: 1500, high: 5000}
    - {item: unmanned aircraft, low: 600, high: 1500}
    - {item: packaging machine, low: 1000, high: 4000}
    - {item: rail traction unit, low: 2000, high: 8000}
given:
  # The times are scattered about a power law, which improves in six variants out of ten.
  true_shape: {kind: positive, one_of: [0.38, 0.42, 0.46, 0.5, 0.53, 0.56, 1.3, 1.4, 1.5, 1.6], hidden: true}
  span: {kind: positive, from: low, to: high, step: 10, hidden: true}
  scatter: {kind: probability, from: 0.6, to: 1, step: 0.01, length: {from: 6, to: 9}, hidden: true}
  times:
    symbol: t_i
    kind: positive
    unit: h
    formula: ceil(span * ((range(len(scatter)) + scatter) / len(scatter)) ** (1 / true_shape))
  n: {kind: count, hidden: true, formula: len(times)}
  end: {symbol: T, hidden: true, formula: "max(join(0, times))"}
valid:
  - {rule: len(unique(times)) >= 2, say: "`times` needs at least two different values."}
require:
  # The plain estimate is too high, so a rising trend must survive the correction for bias.
  - n / sum(ln(end / times)) < 0.9 or (n - 2) / sum(ln(end / times)) > 1.15
text: >-
  A prototype {{ item }} was repaired and modified after each failure of a development test. The failures came at total
  test times of {{ times }}, and the test stopped at the last of them. In the Crow–AMSAA model, the expected number of
  failures by time $t$ is $\lambda t^\beta$, with $t$ in hours. Use maximum likelihood, with no correction for bias.
figures:
  - kind: curve
    where: key
    alt: The number of failures so far against test time, with the fitted power law ending at the last failure.
    data:
      x: linspace(0, 1, 41) ** 2 * end
      y: Growth.crow_amsaa(times).expected_failures(x)
      points_x: sorted(times)
      points_y: range(1, n + 1)
    labels: {x: Total test time (h), y: Failures so far, lines: [Fitted], points: Observed}
steps:
  - id: log_sum
    symbol: S
    why: >-
      The likelihood depends on how early each failure time $t_i$ falls in a test of length $T$, on a logarithmic scale.
      The last failure adds nothing to this sum, but still counts among the $n$ failures.
    formula: sum(ln(end / times))
    row_head: $t_i$
    rows: "{{ times }}"
  - id: shape
    ask: Estimate the shape parameter $\beta$.
    points: 2
    symbol: \beta
    why: With $\lambda$ at its best value, the log-likelihood is $n \ln \beta - \beta S$ plus a constant. Find its peak.
    formula: n / log_sum
    solver: Growth.crow_amsaa(times).shape
    mistakes:
      - {formula: (n - 1) / log_sum, say: "Count every failure, including the one that ended the test."}
      - {formula: (n - 2) / log_sum, say: "That is corrected for bias. The question asks for the plain estimate."}
      - {formula: shape * ln(10), say: "Use natural logarithms."}
  - id: coefficient
    ask: Estimate the scale parameter $\lambda$.
    symbol: \lambda
    why: The fitted curve passes through the end of the test, so $\lambda T^\beta = n$.
    formula: n / end ** shape
    solver: Growth.crow_amsaa(times).coefficient
    mistakes:
      - {formula: n / end, say: 'That is the average failure rate. Raise the time to the power $\beta$.'}
  - id: mtbf
    ask: What is the instantaneous MTBF at the end of the test?
    symbol: M(T)
    unit: h
    why: >-
      The failure intensity is the slope of the curve, $\lambda \beta T^{\beta - 1}$, which equals $n \beta / T$.
      The instantaneous MTBF is its reciprocal.
    formula: end / (n * shape)
    solver: Growth.crow_amsaa(times).mtbf(max(times))
    mistakes:
      - {formula: end / n, say: "That is the cumulative MTBF, an average over the whole test."}
      - {formula: 1 / mtbf, say: "That is the failure intensity. The MTBF is its reciprocal."}
  - id: trend
    ask: What does the fitted model say about the {{ item }}?
    why: >-
      The intensity is proportional to $t^{\beta - 1}$. It falls with time if $\beta < 1$, stays level if $\beta = 1$
      and rises if $\beta > 1$.
    options:
      - id: falling
        text: Its reliability is improving.
        right: shape < 1
        say: Improvement needs failures to come ever further apart. See what your $\beta$ does to $t^{\beta - 1}$.
      - id: constant
        text: Its reliability is not changing.
        right: shape == 1
        say: That would need the expected number of failures to grow in proportion to time.
      - id: rising
        text: Its reliability is getting worse.
        right: shape > 1
        say: That needs failures to come ever closer together. See what your $\beta$ does to $t^{\beta - 1}$.
    solver: Weibull(Growth.crow_amsaa(times).shape, 1).hazard_trend()
    remark: With few failures the estimate of $\beta$ is rough and tends to be too high, so treat the trend with care.
