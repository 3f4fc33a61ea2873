"""Great Expectations' Data Docs of one run of the gate, as a single page that needs no network."""

import html
import re
from collections.abc import Sequence
from pathlib import Path

from great_expectations.core import ExpectationSuiteValidationResult, ExpectationValidationResult
from great_expectations.render.renderer.page_renderer import ValidationResultsPageRenderer
from great_expectations.render.view.view import DefaultJinjaPageView

from flueprint.audit.gate.suites import Check
from flueprint.core.grouping import grouped


def render_data_docs(checks: Sequence[Check]) -> str:
    """The page for `checks` that have been run, with a part for each file that they came from."""
    files = grouped(checks, lambda check: check.file)
    pages = [ValidationResultsPageRenderer().render(_results(own)) for own in files.values()]
    view = DefaultJinjaPageView(custom_views_directory=Path(__file__).parent)
    parts = [page.to_json_dict() for page in pages]
    text = view.render(pages[0], "data_docs.j2", pages=parts)  # type: ignore[no-untyped-call]
    return re.sub(r"\s*\n\s*", "\n", text)


def _results(checks: Sequence[Check]) -> ExpectationSuiteValidationResult:
    """The batches' results as one, without a run's time and identifiers."""
    passed = sum(not check.offenders for check in checks)
    return ExpectationSuiteValidationResult(
        success=passed == len(checks),
        results=list(map(_result, checks)),
        suite_name=checks[0].file.name,
        statistics={
            "evaluated_expectations": len(checks),
            "successful_expectations": passed,
            "unsuccessful_expectations": len(checks) - passed,
            "success_percent": 100 * passed / len(checks),
        },
        meta={"batch_spec": {"data_asset_name": checks[0].table}},
    )


def _result(check: Check) -> ExpectationValidationResult:
    """Great Expectations puts descriptions and values into the page as they are: escape them."""
    configuration = check.expectation.configuration
    configuration.meta = {}
    if description := check.expectation.description:
        configuration.description = html.escape(description + " (a warning)" * check.only_warns)
    found = {
        "element_count": check.rows,
        "unexpected_count": check.offenders,
        "unexpected_percent": 100 * check.offenders / (check.rows or 1),
        "partial_unexpected_list": list(map(html.escape, check.messages)),
    }
    observed = {"observed_value": html.escape(str(check.observed))}
    return ExpectationValidationResult(
        success=not check.offenders,
        expectation_config=configuration,
        result=found if check.observed is None else observed,
    )
