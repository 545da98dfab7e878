"""Systems of independent components, which are life laws themselves."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self, TypeAlias

import numpy as np

from exgen.solver._checks import listed, probability, store, whole
from exgen.solver._life import LifeLaw
from exgen.solver._numerics import Array, hazard_from_logs, log_failing

Component: TypeAlias = LifeLaw | float

MAX_COMPONENTS = 200
MAX_DEPTH = 12


@dataclass(frozen=True)
class Fixed(LifeLaw):
    """A component that works with one probability, whatever the time."""

    chance: float
    _timed = False

    def _cumulative(self, t: Array) -> Array:
        return np.full_like(t, abs(math.log(self.chance)) if self.chance else math.inf)

    def _hazard(self, t: Array) -> Array:
        return np.zeros_like(t)


def as_law(name: str, component: object) -> LifeLaw:
    return component if isinstance(component, LifeLaw) else Fixed(probability(name, component))


class Composite(LifeLaw):
    """A law made of other laws."""

    _parts: tuple[LifeLaw, ...]
    _depth: int

    def _adopt(self, components: Sequence[Component], overhead: int = 0) -> None:
        parts = listed("components", components, as_law, most=MAX_COMPONENTS)
        size = overhead + sum(part._size for part in parts)
        depth = 1 + max(getattr(part, "_depth", 0) for part in parts)
        if size > MAX_COMPONENTS:
            raise ValueError(f"the system is too large: the limit is {MAX_COMPONENTS} simple components")
        if depth > MAX_DEPTH:
            raise ValueError(f"systems can be nested at most {MAX_DEPTH} deep")
        store(self, components=tuple(components), _parts=parts, _size=size, _depth=depth)
        store(self, _timed=any(part._timed for part in parts))


class System(Composite):
    """Components whose states decide whether the whole works. They are numbered from 1."""

    components: Sequence[Component]

    def _with(self, components: Sequence[Component]) -> Self:
        return replace(self, components=components)  # type: ignore[type-var]

    def structure(self, states: Sequence[int]) -> int:
        """The structure function: 1 if the system works when its components are in `states` (1 or 0)."""
        count = len(self._parts)
        states = listed("states", states, lambda name, state: whole(name, state, 0, 1), count, count)
        return round(self._with(states).reliability(0.0))

    def given(self, component: int, state: int) -> Self:
        """The same system with one component known to work (1) or to have failed (0)."""
        components = list(self.components)
        components[whole("component", component, 1, len(components)) - 1] = whole("state", state, 0, 1)
        return self._with(components)

    def birnbaum(self, component: int, t: float | None = None) -> float:
        """The rise in system reliability per unit rise in that of one component."""
        self._time(t)
        up, down = self.given(component, 1), self.given(component, 0)
        if down.unreliability(t) < 0.5:
            return down.unreliability(t) - up.unreliability(t)
        return up.reliability(t) - down.reliability(t)

    def improvement_potential(self, component: int, t: float | None = None) -> float:
        """The rise in system reliability if one component were perfect."""
        return self.birnbaum(component, t) * self._parts[int(component) - 1].unreliability(t)

    def criticality(self, component: int, t: float | None = None) -> float:
        """The share of system failures in which this component has failed and is decisive."""
        failing = self.unreliability(t)
        if not failing:
            raise ValueError("criticality has no meaning in a system that cannot fail")
        return self.improvement_potential(component, t) / failing

    def most_important(self, t: float | None = None) -> int:
        """The component of greatest Birnbaum importance; the first of any that tie."""
        count = whole("the number of components to rank", len(self._parts), 1, 30)
        importances = [self.birnbaum(number, t) for number in range(1, count + 1)]
        return 1 + [value >= max(importances) * (1 - 1e-12) for value in importances].index(True)


@dataclass(frozen=True)
class Series(System):
    """Works while every component does. Also the law of competing failure modes."""

    components: Sequence[Component]

    def __post_init__(self) -> None:
        self._adopt(self.components)

    def _cumulative(self, t: Array) -> Array:
        return sum(part._cumulative(t) for part in self._parts)

    def _hazard(self, t: Array) -> Array:
        return sum(part._hazard(t) for part in self._parts)

    def _gain(self, age: float, t: Array) -> Array:
        return sum(part._gain(age, t) for part in self._parts)


class _Voting(System):
    """Works while enough components do. Probabilities are only multiplied and added, as logarithms."""

    _needed: int

    def _tally(self, t: Array, with_density: bool) -> tuple[Array, Array]:
        """H, and ln f if asked for."""
        # Row j of `exactly`: j components so far work. Of `failing`: one is failing now and j others work.
        exactly = np.full((self._needed, *np.shape(t)), -np.inf)
        failing = exactly.copy()
        exactly[0] = 0
        enough = -np.inf
        for part in self._parts:
            cumulative = part._cumulative(t)
            up, down = -cumulative, log_failing(cumulative)
            enough = np.logaddexp(enough, exactly[-1] + up)
            if with_density:
                failing = np.logaddexp(_add_component(failing, up, down), exactly + part._log_density(t))
            exactly = _add_component(exactly, up, down)
        return hazard_from_logs(enough, np.logaddexp.reduce(exactly)), failing[-1]

    def _cumulative(self, t: Array) -> Array:
        return self._tally(t, with_density=False)[0]

    def _log_density(self, t: Array) -> Array:
        return self._tally(t, with_density=True)[1]

    def _hazard(self, t: Array) -> Array:
        cumulative, log_density = self._tally(t, with_density=True)
        return np.exp(log_density + cumulative)


def _add_component(counts: Array, up: Array, down: Array) -> Array:
    result = counts + down
    if len(counts) > 1:
        result[1:] = np.logaddexp(result[1:], counts[:-1] + up)
    return result


@dataclass(frozen=True)
class Parallel(_Voting):
    """Active redundancy: works while any component does."""

    components: Sequence[Component]
    _needed = 1

    def __post_init__(self) -> None:
        self._adopt(self.components)


@dataclass(frozen=True)
class KOutOfN(_Voting):
    """Works while at least `k` components do."""

    k: int
    components: Sequence[Component]

    def __post_init__(self) -> None:
        self._adopt(self.components)
        k = whole("k", self.k, 1, len(self._parts))
        store(self, k=k, _needed=k)
