id: fault-tree-repeated
title: A fault tree with a repeated event
level: advanced
story:
  setting:
    - top: Fire is not put out
      plant: warehouse's sprinkler system
      events: [Power fails, Pump does not start, Valve is left shut, Detector is dead, Nozzle is blocked]
    - top: Gate does not close
      plant: flood barrier
      events: [Oil pressure is lost, Motor stalls, Controller hangs, Winch jams, Sensor is fouled]
    - top: Lights stay off
      plant: tunnel's emergency lighting
      events: [Battery is flat, Relay sticks, Inverter trips, Fuse has blown, Generator does not start]
given:
  probabilities: {symbol: P(E_i), kind: probability, from: 0.04, to: 0.25, step: 0.01, length: {from: 4, to: 5}}
  code: {kind: count, from: 0, to: 999999, hidden: true}
  tree: {kind: count, solver: "random_fault_tree(len(probabilities), code, repeated=1)"}
  cuts: {solver: "FaultTree(tree, probabilities).minimal_cuts()", hidden: true}
  offers: {solver: "candidate_sets(cuts, code)", hidden: true}
  # The sum of 2 to the power of each member tells one set from another.
  is_cut: {formula: "[any([sum(2 ** s) == sum(2 ** c) for c in cuts]) for s in offers]", hidden: true}
  answers:
    solver: >-
      [[it.exact(), it.gate_by_gate(), it.rare_event()] for it in [FaultTree(tree, probabilities)]][0]
    hidden: true
  naive: {formula: "answers[1]", hidden: true}
require:
  - len(cuts) <= 5
  - abs(naive / answers[0] - 1) > 0.04 and abs(naive / answers[2] - 1) > 0.025
  - 1.025 < answers[2] / answers[0] < 1.25
text: >-
  The figure is a simplified fault tree for {{ plant | a }}. The basic events are independent, and the table gives the
  probability of each when the system is called on. Circles with the same name stand for one and the same event.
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
  - id: minimal_cuts
    ask: Which of these are minimal cut sets?
    kind: multiple
    when: len(offers) > 1
    why: >-
      Expand the gates from the top down. Within a set, write a repeated event only once. Then strike out any set
      that contains another.
    options:
      - text: "{% for event in offers[0] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        right: is_cut[0]
        say: &check Do these events cause the top event by themselves, and is every one of them needed for that?
      - text: "{% for event in offers[1] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        right: is_cut[1]
        say: *check
      - text: "{% for event in offers[2] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        when: len(offers) > 2
        right: is_cut[2]
        say: *check
      - text: "{% for event in offers[3] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        when: len(offers) > 3
        right: is_cut[3]
        say: *check
      - text: "{% for event in offers[4] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        when: len(offers) > 4
        right: is_cut[4]
        say: *check
    solver: >-
      [i + 1 for i in range(len(offers)) if all([
      FaultTree(tree, [any(offers[i] == n) and n != dropped for n in range(1, len(probabilities) + 1)]).exact()
      == (dropped == 0) for dropped in join(0, offers[i])])]
  - id: rare
    ask: >-
      Find all the minimal cut sets, listed above or not. What does the rare-event approximation, the sum of their
      probabilities, give for the top event?
    symbol: P_{\text{rare}}(T)
    why: Multiply the probabilities within each minimal cut set $C_j$, in which no event appears twice.
    derive: cut_set_steps(tree, probabilities)
    solver: FaultTree(tree, probabilities).rare_event()
    mistakes:
      - {formula: naive, say: "You worked gate by gate, which treats the repeated event as two independent ones."}
      - {formula: "answers[0]", say: "That is the exact value. The approximation simply adds the cut sets."}
  - id: exact
    ask: What is the exact probability of the top event?
    kind: probability
    points: 2
    symbol: P(T)
    why: >-
      The gate rules need independent inputs. So solve the tree twice: once supposing that the repeated event occurs,
      and once supposing that it does not.
    derive: gate_steps(tree, probabilities)
    solver: FaultTree(tree, probabilities).exact()
    remark: Working gate by gate, as if nothing were repeated, would give {{ naive | digits(3) }}.
    mistakes:
      - {formula: naive, say: "You worked gate by gate, which treats the repeated event as two independent ones."}
      - {formula: rare, say: "That is the rare-event sum, which counts twice the cases in which two cut sets occur."}
