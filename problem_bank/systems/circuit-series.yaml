id: circuit-series
title: Parts count of a series circuit
level: introductory
story:
  setting:
    - circuit: motor controller board
      parts: [Power transistor, Diode, Film resistor, Ceramic capacitor, Connector]
    - circuit: radio receiver
      parts: [Integrated circuit, Transistor, Resistor, Capacitor, Inductor]
    - circuit: switched-mode power supply
      parts: [MOSFET, Rectifier diode, Electrolytic capacitor, Resistor, Optocoupler]
    - circuit: railway signal interface
      parts: [Relay, Logic gate, Zener diode, Resistor, Tantalum capacitor]
given:
  counts: {symbol: n_i, kind: count, from: 2, to: 24, length: {from: 4, to: 5}}
  rates: {symbol: \lambda_i, kind: nonnegative, from: 2e-7, to: 9e-6, digits: 1, length: len(counts), unit: /h}
  t: {kind: positive, from: 200, to: 4000, step: 100, unit: h}
valid:
  - {rule: len(counts) == len(rates), say: "`counts` and `rates` need one entry for each kind of part."}
require:
  - 0.06 < sum(counts * rates) * t < 0.55
text: >-
  The table lists the parts of {{ circuit | a }}. Each part has a constant failure rate and fails independently of
  the others, and the circuit fails as soon as any one part does.
table:
  Part: "{{ parts }}"
  Number used: "{{ counts }}"
  Failure rate of each: "{{ rates }}"
steps:
  - id: rate
    ask: What is the failure rate of the circuit?
    symbol: \lambda_s
    unit: /h
    why: >-
      Every part is needed, so the parts are in series for reliability, however they are wired.
      In series, constant failure rates add, so multiply the rate $\lambda_i$ of each kind of part by the number
      $n_i$ used, and add.
    formula: sum(counts * rates)
    row_head: Part
    rows: "{{ parts }}"
    solver: parts_count(counts, rates).rate
    mistakes:
      - {formula: sum(rates), say: "You added one rate for each kind of part. Multiply each rate by the number used."}
      - {formula: sum(counts * rates) / sum(counts), say: "That is the average rate of a part. Rates in series add."}
  - id: mttf
    ask: What is its mean time to failure?
    symbol: \mathrm{MTTF}
    unit: h
    why: A sum of constant rates is constant too, so the circuit's life is exponential and its mean is $1/\lambda_s$.
    formula: 1 / rate
    solver: parts_count(counts, rates).mean()
    mistakes:
      - formula: sum(1 / (counts * rates))
        say: Mean lives do not add in series. Add the rates, then take the reciprocal.
  - id: reliability
    ask: What is its reliability for a mission of {{ t }}?
    kind: probability
    symbol: R(t)
    why: Put the circuit's rate into the exponential law.
    formula: exp(-rate * t)
    solver: parts_count(counts, rates).reliability(t)
    mistakes:
      - formula: 1 - rate * t
        say: $1 - \lambda t$ is close to $R(t)$ only when $\lambda t$ is very small. Use the exponential.
  - id: unreliability
    ask: What is the probability that it fails during that mission?
    kind: probability
    symbol: F(t)
    why: The circuit either survives the mission or fails during it, so the two probabilities add up to 1.
    formula: 1 - reliability
    solver: parts_count(counts, rates).unreliability(t)
    mistakes:
      - {formula: reliability, say: "That is the probability that it survives."}
      - formula: rate * t
        say: $\lambda t$ is the cumulative hazard, which overstates the probability of failure.
