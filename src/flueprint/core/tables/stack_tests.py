"""How plants' own stack tests compare with factors and limits."""

from dataclasses import dataclass
from typing import Annotated, Literal

from flueprint.core.schema import Doc
from flueprint.core.tables.library import Decision


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """One row per measured factor and what it is compared with, and per test behind no factor."""

    facility: Annotated[str, Doc("The plant tested")]
    pollutant: Annotated[str, Doc("What was measured")]
    decision: Annotated[Decision, Doc("Whether the result counts")]
    kg_per_Mg: Annotated[float | None, Doc("The result", minimum=0)]
    mg_per_dscm_at_7_percent_O2: Annotated[float | None, Doc("Its concentration, if O2 is known")]
    kind: Annotated[Literal["factor", "limit"] | None, Doc("What it is compared with")] = None
    compared_with: Annotated[str | None, Doc("That factor or limit, in words")] = None
    measured_value: Annotated[float | None, Doc("The result in `unit`")] = None
    compared_value: Annotated[float | None, Doc("The factor or limit in `unit`")] = None
    unit: Annotated[str | None, Doc("A limit's is in dry gas, at 7% O2 (US) or 11% O2 (EU)")] = None
    ratio: Annotated[float | None, Doc("The measured value over the compared one")] = None
    note: Annotated[str, Doc("Why a test is rejected, or what a comparison depends on")] = ""
    category: Annotated[str, Doc("What the plant burns")]
    control: Annotated[str, Doc("Its controls at the test")]
    factor_id: Annotated[str | None, Doc("The measured factor")]
    test_ids: Annotated[tuple[str, ...], Doc("Its tests, or the test that is behind no factor")]
    concentration_id: Annotated[str | None, Doc("The concentration, to trace")]
    compared_id: Annotated[str | None, Doc("The other factor or the limit's cell, to trace")] = None
    year: Annotated[int | None, Doc("The year of a measured factor's tests")] = None
