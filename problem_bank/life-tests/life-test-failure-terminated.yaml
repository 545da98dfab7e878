id: life-test-failure-terminated
title: A life test stopped at a failure
level: introductory
story:
  setting:
    - {tester: A pump maker, item: dosing pump, items: pumps, low: 80, high: 1500}
    - {tester: An avionics laboratory, item: rate gyro, items: gyros, low: 150, high: 2500}
    - {tester: A lighting company, item: LED driver, items: drivers, low: 300, high: 4000}
    - {tester: A railway workshop, item: door controller, items: controllers, low: 100, high: 2000}
given:
  failures:
    {symbol: t_i, kind: positive, from: low, to: high, step: 10, unit: h,
     length: {from: 3, to: 6}, order: ascending, distinct: true}
  n: {kind: count, min: 1, from: len(failures) + 3, to: len(failures) + 9}
  t: {kind: nonnegative, from: 2 * low, to: 0.6 * high, step: 50, unit: h}
valid:
  - {rule: len(failures) > 0, say: "`failures` needs at least one time, as the test stops at a failure."}
  - {rule: len(failures) <= n, say: "With no replacement there cannot be more `failures` than the `n` items."}
text: >-
  {{ tester }} starts {{ n | counted(item) }} on a life test at the same moment. Failed {{ items }} are **not
  replaced**, and the test is **stopped as soon as {{ failures | length | words }}
  {{ "has" if failures | length == 1 else "have" }} failed**.
  {{ "That happens" if failures | length == 1 else "The failures come" }} at {{ failures }}.
  Assume a constant failure rate.
figures:
  - kind: timeline
    alt: A line for each item on test, with a cross at each failure. The test stops at the last cross.
    data: {n: n, failures: failures}
    labels: {x: Time from the start of the test (h)}
steps:
  - id: r
    symbol: r
    why: Count the failures.
    formula: len(failures)
    show: r
  - id: stop
    symbol: t_r
    unit: h
    why: The last of them ends the test.
    formula: max(failures)
    show: t_r
  - id: failed_time
    symbol: T_f
    unit: h
    why: Each failed {{ item }} ran only until its own time of failure, $t_i$.
    formula: sum(failures)
  - id: total_time
    ask: What is the total time on test, for all the {{ items }} together?
    symbol: T
    unit: h
    why: Of the $n$ that started, $n - r$ were still running when the test stopped. Their hours count too.
    formula: failed_time + (n - r) * stop
    solver: LifeTest(n, failures).total_time()
    mistakes:
      - {formula: failed_time, say: "That counts only the failed items. The survivors ran for the whole test."}
      - {formula: n * stop, say: "That would be right if failed items were replaced. Here each stops when it fails."}
      - {formula: failed_time + n * stop, say: "You counted the failed items twice. Only the survivors run to the end."}
  - id: mtbf
    ask: Estimate the mean time between failures (MTBF).
    symbol: \mathrm{MTBF}
    unit: h
    why: With a constant failure rate, the maximum-likelihood estimate is the total running time per failure.
    formula: total_time / r
    solver: LifeTest(n, failures).mtbf()
    mistakes:
      - {formula: total_time / n, say: "Divide by the number of failures, not by the number of items on test."}
      - formula: failed_time / r
        say: That is the mean life of the first items to fail. It leaves out the survivors, so it is too low.
  - id: reliability
    ask: Use that estimate to find the reliability of one {{ item }} over {{ t }}.
    kind: probability
    symbol: R(t)
    why: A constant failure rate means an exponential life, whose mean is the MTBF.
    formula: exp(-t / mtbf)
    solver: Exponential(LifeTest(n, failures).rate()).reliability(t)
    mistakes:
      - {formula: 1 - exp(-t / mtbf), say: "That is the probability that it fails."}
      - {formula: exp(-t / total_time), say: "Divide by the MTBF, not by the total time on test."}
