id: fault-tree-repeated
title: A fault tree with a repeated event
level: advanced
story:
  setting:
    - top: Fire is not put out
      plant: warehouse's sprinkler system
      events: [Valve V1 is shut, Pump P1 does not start, Relay K1 sticks, Valve V2 is shut, Pump P2 does not start]
    - top: Gate does not close
      plant: flood barrier
      events: [Motor M1 stalls, Valve V1 jams, Switch S1 is fouled, Motor M2 stalls, Valve V2 jams]
    - top: Lights stay off
      plant: tunnel's emergency lighting system
      events: [Battery B1 is flat, Relay K1 sticks, Fuse F1 has blown, Battery B2 is flat, Relay K2 sticks]
  feedback:
    - advice:
        - A cut set must cause the top event with no help from any other event.
        - That is a cut set, but it has an event to spare.
        - Follow every branch, and remember that a repeated event acts in both places at once.
given:
  probabilities: {symbol: P(E_i), kind: probability, from: 0.04, to: 0.25, step: 0.01, length: {from: 4, to: 5}}
  code: {kind: count, from: 0, to: 999999, hidden: true}
  tree: {kind: count, solver: "random_fault_tree(len(probabilities), code, repeated=1)"}
  cuts: {solver: "FaultTree(tree, probabilities).minimal_cuts()", hidden: true}
  offers: {solver: "candidate_sets(cuts, code)", hidden: true}
  # An offer ranks 2 if it is a minimal cut set, 1 if it holds one and more, and otherwise 0.
  rank:
    formula: >-
      [max([all([any(offer == member) for member in it]) * (1 + (len(offer) == len(it))) for it in cuts])
      for offer in offers]
    hidden: true
  answers:
    solver: >-
      [[it.exact(), it.gate_by_gate(), it.rare_event()] for it in [FaultTree(tree, probabilities)]][0]
    hidden: true
  naive: {formula: "answers[1]", hidden: true}
valid:
  - {rule: len(unique(flatten(tree))) < len(flatten(tree)), say: "Some event must appear twice in this `tree`."}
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
      A cut set is a set of basic events that together cause the top event $T$. Expand the gates from the top down,
      writing a repeated event only once within a set. Then strike out any set that contains another.
    options:
      - text: "{% for event in offers[0] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        right: rank[0] == 2
        say: "{{ advice[rank[0]] }}"
      - text: "{% for event in offers[1] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        right: rank[1] == 2
        say: "{{ advice[rank[1]] }}"
      - text: "{% for event in offers[2] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        when: len(offers) > 2
        right: rank[2] == 2
        say: "{{ advice[rank[2]] }}"
      - text: "{% for event in offers[3] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        when: len(offers) > 3
        right: rank[3] == 2
        say: "{{ advice[rank[3]] }}"
      - text: "{% for event in offers[4] %}E{{ event }}{{ '' if loop.last else ', ' }}{% endfor %}"
        when: len(offers) > 4
        right: rank[4] == 2
        say: "{{ advice[rank[4]] }}"
    solver: >-
      [i + 1 for i in range(len(offers)) if all([
      FaultTree(tree, [any(offers[i] == n) and n != dropped for n in range(1, len(probabilities) + 1)]).exact()
      == (dropped == 0) for dropped in join(0, offers[i])])]
  - id: rare
    ask: >-
      Find all the minimal cut sets, listed above or not. What does the rare-event approximation, the sum of their
      probabilities, give for the top event?
    kind: probability
    when: answers[2] <= 1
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
      - {formula: "answers[2]", say: "That is the rare-event sum, which counts twice the overlap of two cut sets."}
