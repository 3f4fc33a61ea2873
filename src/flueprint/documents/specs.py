"""The YAML files that say what a document's tables mean."""

from typing import Literal

from pydantic import Field, model_validator

from flueprint.core.yaml_files import StrictModel

Meaning = dict[str, str]
MarkStatus = Literal["no-data", "negligible", "not-detected", "nil"]
Flag = Literal["low-co", "high-thc", "one-data-point", "not-detected", "plant-total", "condition"]


class DocumentSpec(StrictModel):
    title: str
    citation: str
    authors: str = ""
    year: int | None = None
    region: str | None = None
    labels: dict[str, Meaning] = Field(default_factory=dict)
    marks: dict[str, MarkStatus] = Field(default_factory=dict)
    notes: tuple[str, ...] = ()


class ColumnSpec(StrictModel):
    key: str = Field(pattern=r"^[\w.+-]+$")
    type: Literal["number", "label", "text"] = "number"
    unit: str | None = None
    english_unit: str | None = None
    meaning: Meaning = Field(default_factory=dict)
    field: str | None = None
    otherwise: str | None = None
    group: str | None = None


class Footnote(StrictModel):
    text: str
    flag: Flag | None = None


class Repeats(StrictModel):
    table: str
    match: tuple[str, ...]


class TableSpec(StrictModel):
    title: str
    kind: Literal["tests", "sizes", "factors", "plants", "reports", "rejections", "data"]
    meaning: Meaning = Field(default_factory=dict)
    headings: tuple[str, ...] = ()
    columns: tuple[ColumnSpec, ...]
    labels: dict[str, Meaning] = Field(default_factory=dict)
    footnotes: dict[str, Footnote] = Field(default_factory=dict)
    marks: dict[str, MarkStatus] = Field(default_factory=dict)
    notes: tuple[str, ...] = ()
    twin: str | None = None
    repeats: Repeats | None = None

    @model_validator(mode="after")
    def _keys_are_distinct(self) -> "TableSpec":
        keys = [column.key for column in self.columns]
        if repeated := {key for key in keys if keys.count(key) > 1}:
            raise ValueError(f"the column key {min(repeated)} is used twice.")
        return self
