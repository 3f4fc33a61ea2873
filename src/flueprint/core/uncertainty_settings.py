"""The assumptions behind the intervals. docs/uncertainty.md gives the grounds for each."""

from typing import Annotated

from pydantic import Field

from flueprint.core.yaml_files import StrictModel

_Percent = Annotated[float, Field(ge=0, le=1000)]
_Share = Annotated[float, Field(ge=0, le=1)]
_Multiple = Annotated[float, Field(ge=0, le=3)]


class AmountPercent(StrictModel):
    """Half the 95% interval of an amount whose line has no `amount_uncertainty_percent`."""

    weighed: _Percent = Field(5, description="± per cent of an amount that is given as a mass")
    wet: _Percent = Field(15, description="± per cent of a dry mass from a wet one")
    heat_input: _Percent = Field(15, description="± per cent of a mass from heat input")
    capacity: _Percent = Field(30, description="± per cent of a mass from a capacity or a rate")
    shared_variance: _Share = Field(
        0.5, description="The share of that variance which all plants and years have in common"
    )


class ReportPercent(StrictModel):
    """Half the 95% interval of a plant's reported emission, by class of pollutant."""

    fuel: _Percent = Field(10, description="± per cent of reported CO2")
    combustion_gases: _Percent = Field(20, description="± per cent of reported NOx, CO, NH3, N2O")
    acid_gases: _Percent = Field(30, description="± per cent of reported SO2, HCl, HF")
    particles: _Percent = Field(50, description="± per cent of reported particles")
    metals: _Percent = Field(100, description="± per cent of a reported metal")
    organics: _Percent = Field(100, description="± per cent of any other reported pollutant")

    def of(self, pollutant_class: str) -> float:
        return float(getattr(self, pollutant_class.replace("-", "_")))


class SharePercent(StrictModel):
    """Half the 95% interval of a share's odds, which are share / (1 − share)."""

    size: _Percent = Field(60, description="± per cent of the odds of a size fraction or the like")
    fossil: _Percent = Field(40, description="± per cent of the odds of a borrowed fossil share")
    own_fossil: _Percent = Field(
        15, description="± per cent of the odds of a line's `fossil_carbon_percent`"
    )


class Misfit(StrictModel):
    """The added error of a factor not made for the plant, in multiples of like plants' scatter."""

    default: _Multiple = Field(
        0.3, description="Added error, in plant scatters, of a general factor taken as a default"
    )
    stand_in: _Multiple = Field(0.65, description="The same, of a like furnace's or train's factor")
    assumed_plant: _Multiple = Field(
        1.0, description="The same, of the factor for an assumed furnace or control"
    )
    other_country: _Multiple = Field(0.85, description="The same, of another country's factor")
    other_period: _Multiple = Field(1.25, description="The same, of another period's factor")
    per_year: float = Field(
        0.03, ge=0, le=0.2, description="The same, for each year from a fleet's reports to the line"
    )


class Persistence(StrictModel):
    """The correlation of a plant's departure from its factor with that of another year."""

    next_year: float = Field(
        0.75, gt=0, le=1, description="How alike a plant's factor is a year later, as a correlation"
    )
    ten_years: float = Field(0.5, gt=0, le=1, description="The same, ten years later")

    def after(self, years: int) -> float:
        """It falls by the same ratio in each further year."""
        yearly = min(self.ten_years / self.next_year, 1) ** (1 / 9)
        return float(self.next_year * yearly ** (abs(years) - 1)) if years else 1.0
