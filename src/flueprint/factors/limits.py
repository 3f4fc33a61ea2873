"""The library refuses a factor that is physically impossible, wherever it came from."""

from flueprint.core.errors import InputError, Problem
from flueprint.core.limits import why_impossible
from flueprint.core.tables.library import Factor
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import Library


def refuse_impossible(library: Library, corpus: Corpus) -> None:
    """Raise InputError, naming the line behind each factor that no waste could yield."""
    problems = [
        _problem(factor, f"{why}. Check the value and its unit.", library, corpus)
        for factor in library.factors
        if (why := why_impossible(factor.pollutant, factor.kg_per_Mg or 0))
    ]
    if problems:
        raise InputError(*dict.fromkeys(problems))


def _problem(factor: Factor, message: str, library: Library, corpus: Corpus) -> Problem:
    """Follow the lineage back to a line of a file: a mean's largest term, else the first."""
    nodes = {node.value_id: node for node in library.lineage}
    known = nodes | corpus.cells
    at = factor.factor_id
    while not factor.scenario and at in nodes and (operands := nodes[at].operands):
        is_mean = nodes[at].operation == "mean"
        at = max(operands, key=lambda each: known[each].value or 0) if is_mean else operands[0]
    if cell := corpus.cells.get(at):
        return Problem(f"raw/{cell.document}/{cell.table}.csv", message, cell.line, cell.column)
    if (node := nodes.get(at)) and node.file:
        return Problem(node.file, message, node.line, sheet=node.sheet)
    return Problem(f'scenario "{factor.scenario}"' if factor.scenario else at, message)
