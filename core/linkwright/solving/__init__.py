"""Verdicts, counts and families of solutions, for any model."""

from linkwright.solving.agreeing import Agreement, agreement
from linkwright.solving.bare_graphs import Kind as Kind, count_subgraphs, subgraphs
from linkwright.solving.conflicts import conflict
from linkwright.solving.counting import count, examine as examine, solutions
from linkwright.solving.search import Search as Search
from linkwright.solving.verdicts import Answer, Finding as Finding, Verdict, each_solution, solve

__all__ = [
    "Agreement",
    "Answer",
    "Verdict",
    "agreement",
    "conflict",
    "count",
    "count_subgraphs",
    "each_solution",
    "solutions",
    "solve",
    "subgraphs",
]
