id: life-test-time-terminated
title: A life test stopped at a set time
level: introductory
story:
  setting:
    - {tester: A computer maker, item: power supply, items: power supplies, low: 150, high: 2600}
    - {tester: A medical laboratory, item: infusion pump, items: infusion pumps, low: 100, high: 1700}
    - {tester: A solar-energy company, item: inverter, items: inverters, low: 250, high: 3500}
    - {tester: A drone builder, item: speed controller, items: speed controllers, low: 60, high: 900}
given:
  failures:
    {symbol: t_i, kind: positive, from: low, to: high, step: 10, unit: h,
     length: {from: 3, to: 6}, order: ascending, distinct: true}
  n: {kind: count, min: 1, from: len(failures) + 3, to: len(failures) + 9}
  duration:
    {symbol: t_s, kind: positive, from: "1.08 * max(join(failures, [low]))", to: "1.4 * max(join(failures, [high]))",
     step: 100, unit: h}
  t: {kind: nonnegative, from: 0.2 * duration, to: 0.7 * duration, step: 50, unit: h}
valid:
  - {rule: len(failures) > 0, say: "`failures` needs at least one time, or there is no estimate of the MTBF."}
  - {rule: len(failures) <= n, say: "With no replacement there cannot be more `failures` than the `n` items."}
  - {rule: max(failures) <= duration, say: "None of the `failures` can come after the test's `duration`."}
text: >-
  {{ tester }} starts {{ n | counted(item, items) }} on a life test at the same moment. Failed ones are **not
  replaced**, and the test is **stopped after {{ duration }}**, as planned. By then {{ failures | length | words }}
  {{ "has" if failures | length == 1 else "have" }} failed, at {{ failures }}. Assume a constant failure rate.
figures:
  - kind: timeline
    alt: A line for each item on test, with a cross at each failure. The survivors run on to {{ duration }}.
    data: {n: n, failures: failures, duration: duration}
    labels: {x: Time from the start of the test (h)}
steps:
  - id: r
    symbol: r
    why: Count the failures.
    formula: len(failures)
    show: r
  - id: failed_time
    symbol: T_f
    unit: h
    why: Each failed {{ item }} ran only until its own time of failure, $t_i$.
    formula: sum(failures)
  - id: total_time
    ask: What is the total time on test, for all the {{ items }} together?
    symbol: T
    unit: h
    why: Of the $n$ that started, $n - r$ survived. Each of those ran on past the last failure to the stop, at $t_s$.
    formula: failed_time + (n - r) * duration
    solver: LifeTest(n, failures, duration).total_time()
    mistakes:
      - {formula: failed_time, say: "That counts only the failed items. The survivors ran for the whole test."}
      - formula: failed_time + (n - r) * max(failures)
        say: You stopped the clock at the last failure. The survivors ran on until the planned end.
      - formula: n * duration
        say: That would be right if failed items were replaced. Here each stops when it fails.
  - id: mtbf
    ask: Estimate the mean time between failures (MTBF).
    symbol: \mathrm{MTBF}
    unit: h
    why: With a constant failure rate, the maximum-likelihood estimate is the total running time per failure.
    formula: total_time / r
    solver: LifeTest(n, failures, duration).mtbf()
    mistakes:
      - {formula: total_time / n, say: "Divide by the number of failures, not by the number of items on test."}
      - formula: failed_time / r
        say: That is the mean life of the first items to fail. It leaves out the survivors, so it is too low.
  - id: failing
    ask: Use that estimate to find the probability that a new {{ item }} fails within {{ t }}.
    kind: probability
    symbol: F(t)
    why: A constant failure rate means an exponential life, whose mean is the MTBF.
    formula: 1 - exp(-t / mtbf)
    solver: Exponential(LifeTest(n, failures, duration).rate()).unreliability(t)
    mistakes:
      - {formula: exp(-t / mtbf), say: "That is the probability that it survives."}
      - formula: t / mtbf
        say: The ratio $t/\mathrm{MTBF}$ is close to $F(t)$ only when it is very small. Use the exponential.
