id: weibull-rank-regression
title: Fitting a Weibull law by rank regression
level: advanced
story:
  setting:
    - {items: ball bearings, low: 800, high: 5000}
    - {items: cutting inserts, low: 150, high: 400}
    - {items: pump diaphragms, low: 1000, high: 6000}
    - {items: motor brushes, low: 500, high: 2500}
given:
  # The times are scattered about a Weibull law, so that the plot is nearly straight.
  true_shape: {kind: positive, from: 1.4, to: 3.4, step: 0.1, hidden: true}
  true_scale: {kind: positive, from: low, to: high, step: 10, hidden: true}
  scatter: {kind: probability, from: 0.2, to: 0.85, step: 0.01, length: {from: 5, to: 9}, hidden: true}
  times:
    kind: positive
    unit: h
    formula: >-
      sig(round(true_scale * (-ln(1 - (range(len(scatter)) + scatter) / len(scatter))) ** (1 / true_shape)), 3)
  ordered: {symbol: t_i, hidden: true, formula: sorted(times)}
  order: {symbol: i, hidden: true, formula: "range(1, len(times) + 1)"}
  n: {kind: count, hidden: true, formula: len(times)}
valid:
  - {rule: len(unique(times)) >= 2, say: "`times` needs at least two different values to fit a line."}
text: >-
  A test ran {{ n | words }} {{ items }} until all had failed. Their lives were {{ times }}. Fit a two-parameter
  Weibull law, $F(t) = 1 - e^{-(t/\theta)^\beta}$. Use Benard's median ranks, $F_i = (i - 0.3)/(n + 0.4)$, and
  least squares of $y = \ln[-\ln(1 - F)]$ on $x = \ln t$, so that the errors are measured in $y$.
figures:
  - kind: weibull-plot
    where: key
    alt: The {{ n }} failures on Weibull probability paper, with the fitted straight line.
    data: {times: ordered, fractions: ranks, shape: shape, scale: scale}
    labels: {x: Life (h)}
steps:
  - id: ranks
    ask: Find the median rank of each failure.
    kind: table
    entries: probability
    symbol: F_i
    why: >-
      Number the $n$ lives from the shortest, $i = 1$, to the longest. The median rank estimates the fraction of the
      whole population that has failed by life number $i$.
    formula: (order - 0.3) / (n + 0.4)
    row_head: Life (h)
    rows: "{{ ordered }}"
    solver: RankRegression(times).ranks()
    mistakes:
      - {formula: order / n, say: "Those are plain fractions, which put the last at 100%. Use Benard's formula."}
      - {formula: order / (n + 1), say: "Those are mean ranks. Use Benard's formula."}
  - id: x
    kind: table
    symbol: x_i
    why: >-
      Taking logarithms twice turns the Weibull law into the straight line $y = \beta x - \beta \ln \theta$.
      Each failure gives a point, whose $x$ is the logarithm of its life.
    formula: ln(ordered)
  - id: y
    kind: table
    symbol: y_i
    why: Its $y$ comes from its median rank.
    formula: ln(-ln(1 - ranks))
  - id: x_mean
    symbol: \bar{x}
    why: The least-squares line passes through the centre of the points, so find the mean of $x$.
    formula: sum(x) / n
  - id: y_mean
    symbol: \bar{y}
    why: Find the mean of $y$ likewise.
    formula: sum(y) / n
  - id: sxy
    symbol: S_{xy}
    why: Measure each point from the centre, and add up the products.
    formula: sum((x - x_mean) * (y - y_mean))
  - id: sxx
    symbol: S_{xx}
    why: Add up the squares of the distances in $x$.
    formula: sum((x - x_mean) ** 2)
  - id: shape
    ask: Estimate the shape parameter.
    points: 2
    symbol: \beta
    why: The shape is the slope of the line.
    formula: sxy / sxx
    solver: RankRegression(times).shape()
    remark: >-
      {% if shape > 1 %}A shape above 1 means a rising hazard rate, which points to wear-out.
      {% elif shape < 1 %}A shape below 1 means a falling hazard rate, which points to early failures.{% endif %}
    mistakes:
      - {formula: 1 / shape, say: "That is the slope of $x$ against $y$. The shape is the slope of $y$ against $x$."}
      - {formula: shape * ln(10), say: "You took logarithms to base 10 for $x$ but natural ones for $y$."}
      - formula: sum((y - y_mean) ** 2) / sxy
        when: sum((y - y_mean) ** 2) / sxy > 1.025 * shape
        say: That is the regression of $x$ on $y$, which some software uses. Here the errors are measured in $y$.
  - id: scale
    ask: Estimate the scale parameter.
    symbol: \theta
    unit: h
    why: The line crosses $y = 0$, where 63.2% have failed, at $x = \ln \theta$. Follow it there from the centre.
    formula: exp(x_mean - y_mean / shape)
    solver: RankRegression(times).scale()
    mistakes:
      - {formula: ln(scale), say: 'That is $\ln \theta$. Take its exponential.'}
      - {formula: sum(times) / n, say: "That is the mean of the lives, which is not the scale. Use the fitted line."}
  - id: b10
    ask: By the fitted law, at what age have 10% failed?
    symbol: B_{10}
    unit: h
    why: Set the fitted reliability $e^{-(t/\theta)^\beta}$ to 0.9 and solve for $t$.
    formula: scale * (-ln(0.9)) ** (1 / shape)
    solver: RankRegression(times).law().b_life(10)
    mistakes:
      - {formula: scale * (-ln(0.1)) ** (1 / shape), say: "That is the age at which 10% survive."}
      - {formula: scale * (-ln(0.9)) ** shape, say: 'Undo the power $\beta$ with the power $1/\beta$.'}
