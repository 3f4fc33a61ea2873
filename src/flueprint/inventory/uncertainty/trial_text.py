"""A build's default spreads and how well its intervals hold tests that are left out."""

from collections.abc import Iterator

from flueprint.inventory.uncertainty.coverage import held, leave_one_out
from flueprint.inventory.uncertainty.spreads import Spreads
from flueprint.results.layout import Layout


def describe(build: Layout, min_tests: int) -> Iterator[str]:
    spreads = Spreads(build, min_tests)
    yield "Rating  Scatter  Plants  Degrees of freedom  From ratings"
    for rating, default in spreads.defaults.items():
        figures = f"{default.scatter:9.2f}{default.plants:8}{default.freedom:20}"
        yield f"{rating:6}{figures}  {', '.join(default.ratings)}"
    trials = list(leave_one_out(spreads.samples, min_tests))
    groups = {
        "Each test": trials,
        "  spread from the other tests": [t for t in trials if t.method == "tests"],
        "  default spread": [t for t in trials if t.method != "tests"],
        "Each test, with its plant's others": list(
            leave_one_out(spreads.samples, min_tests, whole_plant=True)
        ),
    }
    yield f"\n{'Left out':36}Tests    Held  Below  Above"
    for name, group in groups.items():
        if group:
            below, above = sum(t.is_below for t in group), sum(t.is_above for t in group)
            yield f"{name:36}{len(group):5}{held(group):8.1%}{below:7}{above:7}"
