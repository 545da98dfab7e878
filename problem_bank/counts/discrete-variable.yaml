id: discrete-variable
title: A tabulated mass function
level: introductory
story:
  setting:
    - {counted: call-outs that a lift engineer gets in a day}
    - {counted: trams that a depot has out of service on a given morning}
    - {counted: faults that a wind farm reports in a week}
    - {counted: spare seals that a pumping station uses in a month}
given:
  # The shares are laid out to rise to one peak and then fall, as real counts do.
  shares: {kind: probability, from: 0.02, to: 0.45, step: 0.01, length: {from: 5, to: 6}, total: 1, hidden: true}
  ranked: {hidden: true, formula: reversed(sorted(shares))}
  start: {kind: count, from: 0, to: 3, hidden: true}
  probabilities:
    symbol: p_i
    kind: probability
    formula: join(ranked[start], ranked[:start], ranked[start + 1:])
  values: {symbol: x_i, kind: real, formula: range(len(probabilities))}
  x: {kind: real, from: "min(join(values, 1e9)) + 1", to: "max(join(values, 0)) - 2"}
  included:
    hidden: true
    formula: "[probabilities[i] for i in range(min(len(values), len(probabilities))) if values[i] <= x]"
valid:
  - {rule: len(values) == len(probabilities), say: "`values` and `probabilities` must be equally long."}
  - {rule: sum(probabilities) == 1, say: "`probabilities` must add up to 1."}
  - {rule: len(unique(values)) == len(values), say: "`values` must all differ."}
text: >-
  Let $X$ be the number of {{ counted }}. The table gives its whole probability mass function.
table:
  Value $x_i$: "{{ values }}"
  Probability $p_i$: "{{ probabilities }}"
figures:
  - kind: bars
    where: key
    alt: The mass function, with the bars up to and including {{ x }} dark.
    data: {highlight: "[v for v in values if v <= x]", x: values, y: probabilities, show_values: 1}
    labels: {x: "Value x (dark is at most {{ x }})", y: P(X = x)}
steps:
  - id: cdf
    ask: What is the value of the distribution function at {{ x }}, that is, $P(X \le {{ x }})$?
    kind: probability
    symbol: F({{ x }})
    why: Add the probabilities of all the values up to and including {{ x }}.
    formula: sum(included)
    show: \sum_{x_i \le {{ x }} } p_i
    solver: Discrete(values, probabilities).at_most(x)
    mistakes:
      - {formula: sum(probabilities * (values < x)), say: "That leaves out {{ x }} itself, which is included."}
      - formula: sum(probabilities * (values == x))
        say: That is the mass at {{ x }} alone. The distribution function adds up everything below it too.
  - id: mean
    ask: What is the mean of $X$?
    symbol: \mu
    allow: 1e-6
    why: The mean weights each value by its probability.
    formula: sum(values * probabilities)
    row_head: $x_i$
    rows: "{{ values }}"
    solver: Discrete(values, probabilities).mean()
    mistakes:
      - formula: sum(values) / len(values)
        say: That treats the values as equally likely. Weight each by its probability.
      - formula: mean / len(values)
        say: The probabilities already add up to 1, so there is nothing to divide by.
  - id: mean_square
    symbol: E[X^2]
    why: For the variance, first find the mean of $X^2$. Square the values, but not the probabilities.
    formula: sum(values ** 2 * probabilities)
    row_head: $x_i$
    rows: "{{ values }}"
  - id: variance
    ask: What is the variance of $X$?
    symbol: \sigma^2
    why: The variance is the mean of the square less the square of the mean.
    formula: mean_square - mean ** 2
    solver: Discrete(values, probabilities).variance()
    mistakes:
      - {formula: mean_square, say: "That is the mean of the square. Take away the square of the mean."}
      - {formula: mean_square - mean, say: "Square the mean before you take it away."}
      - {formula: sqrt(variance), say: "That is the standard deviation. The variance is its square."}
