"""A mapping: the small YAML file that says how to read somebody else's table."""

import codecs
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PrivateAttr, field_validator

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.spellings import fold
from flueprint.core.yaml_files import KeyPath, StrictModel, YamlFile
from flueprint.tabular.amount_units import Ton
from flueprint.tabular.problems import shortened

_DELIMITERS = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "pipe": "|"}


def _one_or_more(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Headings = Annotated[tuple[str, ...], BeforeValidator(lambda v: _one_or_more(v) if v else [])]
Choices = Annotated[tuple[str | None, ...], BeforeValidator(_one_or_more), Field(min_length=1)]


class Mapping(StrictModel):
    sheet: Headings = Field((), description="The workbook's sheet, or several")
    header_line: int | None = Field(None, ge=1, le=10_000, description="The line of the headings")
    delimiter: str | None = Field(None, description="What stands between fields")
    encoding: str | None = Field(None, description="The text's encoding, such as cp1250")
    decimal: Literal["point", "comma"] | None = Field(None, description="The decimal mark")
    dates: Literal["day-first", "month-first"] | None = Field(None, description="Of 01/02/2024")
    ton: Ton | None = Field(None, description='What a bare "ton" is')
    totals: Literal["drop", "keep"] = Field("drop", description='Lines named "Total"')
    columns: dict[str, Headings] = Field({}, description="Our name, and the file's heading for it")
    constants: dict[str, str] = Field({}, description="Our name, and its value on every line")
    defaults: dict[str, str] = Field({}, description="Our name, and its value where it is blank")
    keep: dict[str, Choices] = Field({}, description="A heading, and the values of lines to read")
    drop: dict[str, Choices] = Field({}, description="A heading, and the values of lines to skip")
    values: dict[str, dict[str, str | None]] = Field(
        {}, description="Our name, and what the file's words there stand for"
    )
    _file: YamlFile | None = PrivateAttr(None)
    _preset_filters: frozenset[str] = PrivateAttr(frozenset())

    @field_validator("columns", "constants", "defaults", "keep", "drop", "values", mode="before")
    @classmethod
    def _empty_section(cls, value: Any) -> Any:
        return {} if value is None else value

    @field_validator("decimal", "dates", "ton", "totals", mode="before")
    @classmethod
    def _any_case(cls, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        return {".": "point", ",": "comma"}.get(value, value.strip().casefold())

    @field_validator("delimiter")
    @classmethod
    def _one_character(cls, value: str | None) -> str | None:
        value = value and _DELIMITERS.get(value.casefold(), value)
        if value is not None and (len(value) != 1 or not value.isascii() or value in '"\r\n\0'):
            raise ValueError('give one character, such as ";", or the word tab.')
        return value

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, value: str | None) -> str | None:
        if value is None:
            return None
        try:
            "a".encode(value)
        except (LookupError, ValueError):
            raise ValueError(f'"{value}" is no encoding. Try utf-8, cp1252 or cp1250.') from None
        return codecs.lookup(value).name

    def completed_by(self, preset: "Mapping") -> "Mapping":
        """This mapping, with what a known layout's mapping says of all else."""
        own = {*map(fold, (*self.columns, *self.constants))}
        update = {
            section: {k: v for k, v in getattr(preset, section).items() if fold(k) not in own}
            | getattr(self, section)
            for section in ("columns", "constants")
        }
        update |= {"keep": preset.keep | self.keep, "drop": preset.drop | self.drop}
        completed = self.model_copy(update=update)
        completed._preset_filters = frozenset(
            {*preset.keep, *preset.drop} - {*self.keep, *self.drop}
        )
        return completed

    def is_users_filter(self, heading: str) -> bool:
        return heading not in self._preset_filters

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A problem at the line of one of this mapping's keys."""
        return self._file.problem(path, message) if self._file else Problem("the mapping", message)


def with_known_names(mapping: Mapping, names: Sequence[str]) -> Mapping:
    """The mapping with our own spelling of each column's name. An unknown one is an error."""
    known = {fold(name): name for name in names}
    problems: list[Problem] = []
    sections = {}
    for section in ("columns", "constants", "defaults", "values"):
        entries = getattr(mapping, section)
        for key in (key for key in entries if fold(key) not in known):
            message = (
                f'"{key}" under `{section}` is not one of our columns. Write our name first, '
                f"as in `{names[0]}: ...`. {nearest(key, names)}"
            )
            problems.append(mapping.problem((section, key), shortened(message)))
        sections[section] = {known.get(fold(key)): value for key, value in entries.items()}
    problems += [
        mapping.problem(("constants", name), f'"{name}" is also under `columns`. Keep one.')
        for name in names
        if name in sections["constants"] and sections["columns"].get(name)
    ]
    if problems:
        raise InputError(*problems)
    return mapping.model_copy(update=sections)


def load_mapping(path: str | None) -> Mapping:
    if path is None:
        return Mapping()
    file = YamlFile(Path(path))
    mapping = file.parse(Mapping)
    mapping._file = file
    return mapping
