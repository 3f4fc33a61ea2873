"""The checks as one small frame of figures and limits, which Great Expectations judges."""

import os
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd


@dataclass(frozen=True)
class Case:
    """A figure that must not exceed its limit, and what to say if it does."""

    figure: float
    limit: float
    messages: tuple[str, ...]
    offenders: int = 1  # the rows that it stands for, which may be more than it names


@dataclass(frozen=True)
class Check:
    name: str
    rule: str
    cases: Sequence[Case]
    blocks: bool = True  # or only warns
    advice: str = ""


def judge(checks: Sequence[Check]) -> list[list[Case]]:
    """The cases of each check that are over their limit."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"  # for the versions that have analytics
    import great_expectations as gx  # takes seconds
    from great_expectations.data_context.types import base
    from great_expectations.expectations.core import (
        expect_column_pair_values_a_to_be_greater_than_b as pairs,
    )

    config = base.DataContextConfig(
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
    )
    context = gx.get_context(project_config=config, mode="ephemeral")
    asset = context.data_sources.add_pandas("build").add_dataframe_asset("cases")
    cases = [(place, case) for place, check in enumerate(checks) for case in check.cases]
    frame = pd.DataFrame(
        [(case.figure, case.limit) for _, case in cases], columns=["figure", "limit"]
    )
    batch = asset.add_batch_definition_whole_dataframe("all").get_batch({"dataframe": frame})
    within_limit = pairs.ExpectColumnPairValuesAToBeGreaterThanB(
        column_A="limit", column_B="figure", or_equal=True, ignore_row_if="neither"
    )
    outcome = batch.validate(within_limit, result_format="COMPLETE")
    over_limit: list[list[Case]] = [[] for _ in checks]
    for row in outcome.result["unexpected_index_list"]:
        place, case = cases[row]
        over_limit[place].append(case)
    return over_limit
