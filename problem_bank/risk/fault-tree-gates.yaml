id: fault-tree-gates
title: A fault tree, gate by gate
level: standard
story:
  setting:
    - top: Tank overflows
      plant: storage tank
      period: a year
      events: [Switch S1 sticks, Valve V1 jams, Relay K1 welds shut, Switch S2 sticks, Valve V2 jams, Pump P1 runs on,
               Relay K2 welds shut]
    - top: Server room overheats
      plant: server room
      period: a summer
      events: [Fan F1 seizes, Pump P1 leaks, Damper D1 sticks, Fan F2 seizes, Valve V1 jams, Pump P2 leaks,
               Damper D2 sticks]
    - top: Signal is lost
      plant: hilltop relay station
      period: a winter
      events: [Antenna A1 ices up, Modem M1 locks up, Cable W1 breaks, Antenna A2 ices up, Fuse F1 blows,
               Modem M2 locks up, Cable W2 breaks]
given:
  probabilities: {symbol: P(E_i), kind: probability, from: 0.03, to: 0.25, step: 0.01, length: {from: 5, to: 7}}
  code: {kind: count, from: 0, to: 999999, hidden: true}
  tree: {kind: count, solver: "random_fault_tree(len(probabilities), code)"}
  cuts: {solver: "FaultTree(tree, probabilities).minimal_cuts()", hidden: true}
  added: {solver: "FaultTree(tree, probabilities).rare_event()", hidden: true}
  excess: {solver: "added / FaultTree(tree, probabilities).exact() if added > 0 else 1", hidden: true}
  swapped: {solver: "FaultTree([tree], probabilities).exact()", hidden: true}
valid:
  - {rule: len(unique(flatten(tree))) == len(flatten(tree)), say: "No event may appear twice in this `tree`."}
require:
  - len(cuts) <= 6
  # Four cut sets would otherwise be too good a guess.
  - len(cuts) != 4 or code < 500000
  - 1.025 < excess < 1.2
text: >-
  The figure is a simplified fault tree for {{ plant | a }}. The basic events are independent, and the table gives the
  probability that each occurs during {{ period }}.
table:
  Event: "E{{ row }}"
  Meaning: "{{ events }}"
  Probability: "{{ probabilities }}"
figures:
  - kind: fault-tree
    alt: In this fault tree, {{ tree | gates }}.
    data: {structure: tree, values: probabilities}
    labels: {top: "{{ top }}"}
steps:
  - id: exact
    ask: What is the exact probability of the top event?
    kind: probability
    points: 2
    symbol: P(T)
    why: No event appears twice, so the inputs of every gate are independent. Work up to the top event $T$.
    derive: gate_steps(tree, probabilities)
    solver: FaultTree(tree, probabilities).exact()
    mistakes:
      - {formula: added, say: "You added the inputs of an OR gate. They can occur together, so that is too much."}
      - {formula: swapped, say: "You have swapped the gates. An AND gate multiplies the probabilities of its inputs."}
  - id: count
    ask: How many minimal cut sets does the tree have?
    kind: count
    symbol: N
    why: >-
      A minimal cut set is a set of basic events that causes the top event, with none to spare. An OR gate offers the
      sets of each input in turn; an AND gate joins one set from each input, in every possible way.
    formula: len(cuts)
    show: N
    solver: FaultTree(tree, copies(1, len(probabilities))).rare_event()
    remark: >-
      They are {% for cut in cuts %}({% for event in cut %}E{{ event }}{{ "" if loop.last else ", " }}{% endfor %})
      {{- "." if loop.last else ", " }}{% endfor %}
    mistakes:
      - formula: len(probabilities)
        when: len(probabilities) != count
        say: That is the number of basic events. A cut set may need several of them together.
  - id: rare
    ask: What does the rare-event approximation, the sum over the minimal cut sets, give for the top event?
    kind: probability
    when: added <= 1
    symbol: P_{\text{rare}}(T)
    why: Multiply the probabilities within each minimal cut set $C_j$.
    derive: cut_set_steps(tree, probabilities)
    solver: FaultTree(tree, probabilities).rare_event()
    remark: >-
      The sum is never too low, so it errs on the safe side. Here it is {{ (excess - 1) | digits(2) | percent }} too
      high, and the error shrinks as the events become rarer.
    mistakes:
      - {formula: exact, say: "That is the exact value. The approximation simply adds the cut sets' probabilities."}
      - {formula: sum(probabilities), say: "You added the basic events. Multiply within each cut set first."}
