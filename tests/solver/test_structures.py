"""Diagrams, networks and fault trees against plain enumeration of states."""

import math
from functools import partial
from itertools import product

import pytest

from exgen import solver as s

close = partial(pytest.approx, rel=1e-11, abs=0)
CHANCES = (0.9, 0.8, 0.75, 0.6, 0.95, 0.7, 0.85, 0.65, 0.5, 0.55, 0.99, 0.45)


def enumerated(holds, chances):
    return sum(
        math.prod(p if on else 1 - p for p, on in zip(chances, state, strict=True))
        for state in product((0, 1), repeat=len(chances))
        if holds(state)
    )


def fold(node, leaf, outer, inner):
    return (
        outer([fold(member, leaf, inner, outer) for member in node])
        if isinstance(node, tuple)
        else leaf(node)
    )


def leaves(node):
    return [leaf for member in node for leaf in leaves(member)] if isinstance(node, tuple) else [node]


def depth(node):
    return 1 + max(map(depth, node)) if isinstance(node, tuple) else 0


def worked(steps):
    values = {}
    for step in steps:
        assert step.id not in values
        values[step.id] = eval(step.formula, {}, values)
    assert all(any(name in later.formula for later in steps) for name in list(values)[:-1])
    return values[steps[-1].id]


@pytest.mark.parametrize("code", range(30))
def test_a_diagram_its_working_and_enumeration_agree(code):
    chances = CHANCES[: 3 + code % 6]
    diagram = s.random_diagram(chances, code)
    system = s.block_diagram(diagram)

    def works(state):
        return fold(diagram, lambda p: state[chances.index(p)], all, any)

    assert system.reliability() == close(enumerated(works, chances))
    assert worked(s.reduction_steps(diagram)) == close(system.reliability())
    for state in product((0, 1), repeat=len(chances)):
        assert system.structure(state) == works(state)
    decisive = enumerated(lambda x: works((x[0], 1, *x[2:])) and not works((x[0], 0, *x[2:])), chances)
    assert system.birnbaum(2) == close(decisive)
    assert s.PathSystem(system.minimal_paths(), chances).reliability() == close(system.reliability())
    cuts = system.minimal_cuts()
    assert enumerated(lambda x: all(any(x[i - 1] for i in cut) for cut in cuts), chances) == close(
        system.reliability()
    )


@pytest.mark.parametrize("count", range(3, 13))
def test_random_diagrams_are_varied_and_drawable(count):
    diagrams = {s.random_diagram(CHANCES[:count], code) for code in range(100)}
    assert len(diagrams) >= {3: 4, 4: 15}.get(count, 45)
    for diagram in diagrams:
        assert leaves(diagram) == list(CHANCES[:count])
        assert depth(diagram) <= 4
        assert 2 <= fold(diagram, lambda _: 1, max, sum) <= 4
        assert fold(diagram, lambda _: 1, sum, max) <= 6


def test_codes_keep_their_shapes():
    # A change here would change sheets that have been issued.
    assert s.random_diagram(CHANCES[:6], 7) == ((0.9, (0.8, 0.75), (0.6, (0.95, 0.7))),)
    assert s.random_fault_tree(5, 7, repeated=True) == ((1, (2, 3), (4, (5, 3))),)


@pytest.mark.parametrize("repeated", [False, True])
@pytest.mark.parametrize("code", range(30))
def test_a_fault_tree_its_working_and_enumeration_agree(code, repeated):
    chances = [1 - p for p in CHANCES[: 3 + code % 6]]
    shape = s.random_fault_tree(len(chances), code, repeated)
    tree = s.FaultTree(shape, chances)
    exact = enumerated(lambda state: fold(shape, lambda event: state[event - 1], any, all), chances)
    assert tree.exact() == close(exact)
    assert worked(s.gate_steps(shape, chances)) == close(exact)
    assert worked(s.cut_set_steps(shape, chances)) == close(tree.rare_event())
    assert (tree.gate_by_gate() != close(exact)) == repeated
    assert depth(shape) <= 4
    assert len(leaves(shape)) == len(chances) + repeated
    assert set(leaves(tree.minimal_cuts())) == set(range(1, len(chances) + 1))


@pytest.mark.parametrize(
    "shape", [(1,), ((1, 2), (1, 3), (2, 3)), (1, (1, 2)), (((1, 2), (1, 3)),), ((1, 1),)]
)
def test_working_for_awkward_trees(shape):
    exact = enumerated(lambda state: fold(shape, lambda event: state[event - 1], any, all), (0.1, 0.2, 0.3))
    assert worked(s.gate_steps(shape, (0.1, 0.2, 0.3))) == close(exact)


def test_fault_tree_measures():
    tree = s.FaultTree(((1, 2), (1, 3), 4), (0.1, 0.2, 0.3, 0.01))
    assert tree.minimal_cuts() == ((4,), (1, 2), (1, 3))
    assert tree.repeated_events() == (1,)
    assert tree.rare_event() == close(0.01 + 0.02 + 0.03)
    assert tree.upper_bound() == close(1 - 0.99 * 0.98 * 0.97)
    assert (tree.given(1, True), tree.given(1, False)) == close((1 - 0.8 * 0.7 * 0.99, 0.01))
    assert tree.birnbaum(1) == close(0.99 * (1 - 0.8 * 0.7))
    assert tree.fussell_vesely(1) == close(5 / 6)


def test_steps_name_what_the_figure_names():
    group, system = s.reduction_steps(((0.95,), (0.8, 0.85)))
    assert (group.symbol, group.formula) == (r"R_{\text{BC}}", "1 - (1 - 0.8) * (1 - 0.85)")
    assert system.why.startswith("A and group BC are in series")
    assert worked(s.reduction_steps((0.9,))) == 0.9
    steps = s.gate_steps(((1, (2, 3)), (4,), (5, 6)), CHANCES[:6])
    assert [step.symbol for step in steps] == ["P(G_{2})", "P(G_{1})", "P(G_{3})", "P(T)"]
    assert "G1, E4 and G3" in steps[-1].why


def test_bridge():
    a, b, c, d, e = CHANCES[:5]
    system = s.bridge((a, b, c, d, e))
    closed = (1 - (1 - a) * (1 - c)) * (1 - (1 - b) * (1 - d))
    opened = 1 - (1 - a * b) * (1 - c * d)
    assert system.reliability() == close(e * closed + (1 - e) * opened)
    assert system.with_component(5, 1).reliability() == close(closed)
    assert system.minimal_paths() == ((1, 2), (3, 4), (1, 4, 5), (2, 3, 5))
    assert system.minimal_cuts() == ((1, 3), (2, 4), (1, 4, 5), (2, 3, 5))
    like = s.bridge([0.9] * 5)
    assert like.lower_bound() == close(0.99**2 * 0.999**2)
    assert like.upper_bound() == close(1 - 0.19**2 * 0.271**2)
    assert like.rare_event() == close(0.022)
    assert s.bridge([s.Exponential(1)] * 5).mean() == close(49 / 60)


def test_importance():
    system = s.block_diagram((0.9, (0.8, 0.7)))  # R = 0.9 * 0.94
    assert [system.birnbaum(number) for number in (1, 2, 3)] == close([0.94, 0.9 * 0.3, 0.9 * 0.2])
    assert system.improvement_potential(2) == close(0.9 - 0.846)
    assert system.criticality(1) == close(0.094 / 0.154)
    assert system.most_important() == 1
    assert system.required_reliability(1, 0.9) == close(0.9 / 0.94)


@pytest.mark.parametrize("k", range(1, 7))
def test_unlike_k_out_of_n(k):
    assert s.KOutOfN(k, CHANCES[:6]).reliability() == close(enumerated(lambda x: sum(x) >= k, CHANCES[:6]))


def test_certain_components():
    assert s.Parallel([0, 1]).reliability() == 1
    assert s.Series([0, 1]).reliability() == 0
    assert s.Parallel([0, s.Exponential(2)]).mean() == close(0.5)
    assert s.Series([0.9, s.Exponential(2)]).mean() == close(0.45)


def test_candidate_sets_mix_minimal_sets_with_near_misses():
    cuts = ((1, 3), (2, 4), (1, 4, 5), (2, 3, 5))
    counts = set()
    for code in range(40):
        offered = s.candidate_sets(cuts, code)
        assert len(set(offered)) == 5
        assert all(min(len(set(it) ^ set(cut)) for cut in cuts) <= 1 for it in offered)
        assert any(set(it) < set(cut) for it in offered for cut in cuts)
        assert any(set(it) > set(cut) for it in offered for cut in cuts)
        counts.add(len(set(offered) & set(cuts)))
    assert counts == {1, 2, 3}
    assert s.candidate_sets([[1]], 0) == ((1,),)
