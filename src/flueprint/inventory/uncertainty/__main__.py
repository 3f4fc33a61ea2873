"""Print a build's default spreads and how well its intervals hold tests that are left out."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from flueprint.core.errors import InputError, Problem
from flueprint.core.project import open_project
from flueprint.core.text import printable
from flueprint.inventory.uncertainty.coverage import held, leave_one_out
from flueprint.inventory.uncertainty.spreads import Spreads
from flueprint.results.layout import Layout


def describe(build: Layout, min_tests: int) -> Iterator[str]:
    if not (build.factors.exists() and build.tests.exists()):
        message = "there is no build here. Run `snakemake --cores 4`, or name a build folder."
        raise InputError(Problem(str(build.root), message))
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


def main() -> int:
    parser = argparse.ArgumentParser("python -m flueprint.inventory.uncertainty", None, __doc__)
    parser.add_argument("folder", type=Path, nargs="?", default=Path("build"))
    build = Layout(parser.parse_args().folder)
    try:
        print("\n".join(describe(build, open_project().config.uncertainty.min_tests)))
    except InputError as error:
        print(printable(str(error)), file=sys.stderr)
        return error.exit_code
    return 0


if __name__ == "__main__":
    sys.exit(main())
