id: fault-tree-gates
title: A fault tree, gate by gate
level: standard
story:
  setting:
    - top: Tank overflows
      plant: storage tank
      period: a year
      events: [Level switch sticks, Alarm fails, Inlet valve jams, Relay welds shut, Drain blocks, Gauge reads low,
               Operator is absent]
    - top: Server room overheats
      plant: server room
      period: a summer
      events: [Chiller trips, Fan seizes, Thermostat drifts, Damper sticks, Filter clogs, Pump leaks, Alarm fails]
    - top: Signal is lost
      plant: hilltop relay station
      period: a winter
      events: [Antenna ices up, Amplifier fails, Battery runs flat, Mains fails, Cable breaks, Modem locks up,
               Charger trips]
given:
  probabilities: {symbol: P(E_i), kind: probability, from: 0.03, to: 0.25, step: 0.01, length: {from: 5, to: 7}}
  code: {kind: count, from: 0, to: 999999, hidden: true}
  tree: {kind: count, solver: "random_fault_tree(len(probabilities), code)"}
  cuts: {solver: "FaultTree(tree, probabilities).minimal_cuts()", hidden: true}
  excess:
    solver: FaultTree(tree, probabilities).rare_event() / max(FaultTree(tree, probabilities).exact(), 1e-300)
    hidden: true
  swapped: {solver: "FaultTree([tree], probabilities).exact()", hidden: true}
valid:
  - {rule: len(unique(flatten(tree))) == len(flatten(tree)), say: "No event may appear twice in this `tree`."}
require:
  - len(cuts) <= 6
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
      - {formula: exact * excess, say: "You added the inputs of an OR gate. They can occur together, so that is too much."}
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
