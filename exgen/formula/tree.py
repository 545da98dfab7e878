"""The nodes of a parsed formula."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from exgen.errors import ExgenError


class FormulaError(ExgenError):
    """A formula that cannot be read, or has no value."""


@dataclass(frozen=True, slots=True)
class Number:
    text: str  # plain digits, so that "0.2800" prints as it was rounded


@dataclass(frozen=True, slots=True)
class Name:
    id: str


@dataclass(frozen=True, slots=True)
class Text:
    value: str


@dataclass(frozen=True, slots=True)
class Operation:
    """`+ - * / ^`, a comparison, `and` or `or`."""

    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Negative:
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    """One of the language's functions. `[a, b]`, `x[i]`, `x[i:j]` and `not x` are calls too."""

    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Conditional:
    condition: "Node"
    then: "Node"
    otherwise: "Node"


@dataclass(frozen=True, slots=True)
class Each:
    """`[body for variable in source if condition]`"""

    body: "Node"
    variable: str
    source: "Node"
    condition: "Node | None"


@dataclass(frozen=True, slots=True)
class SolverName:
    """A name in the solver (no owner), or a member of one of its objects."""

    owner: "Node | None"
    name: str


@dataclass(frozen=True, slots=True)
class SolverCall:
    callee: SolverName
    arguments: tuple["Node", ...]
    keywords: tuple[tuple[str, "Node"], ...]


Node: TypeAlias = (
    Number | Name | Text | Operation | Negative | Call | Conditional | Each | SolverName | SolverCall
)


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Operation(_, left, right):
            return left, right
        case Negative(operand):
            return (operand,)
        case Call(_, arguments):
            return arguments
        case Conditional(condition, then, otherwise):
            return condition, then, otherwise
        case Each(body, _, source, condition):
            return (source, body, condition) if condition else (source, body)
        case SolverName(owner, _) if owner:
            return (owner,)
        case SolverCall(callee, arguments, keywords):
            return callee, *arguments, *(value for _, value in keywords)
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


def free_names(node: Node) -> Iterator[str]:
    """The names that a formula needs, in the order written."""
    if isinstance(node, Name):
        yield node.id
    for child in children(node):
        bound = node.variable if isinstance(node, Each) and child is not node.source else None
        yield from (name for name in free_names(child) if name != bound)
