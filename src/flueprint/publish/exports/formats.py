"""The formats by name, and the one function that writes any of them."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from flueprint.core.errors import InputError, Problem
from flueprint.core.text import fold, slug
from flueprint.publish.exports.bibtex import write_bibtex
from flueprint.publish.exports.datapackage import write_datapackage
from flueprint.publish.exports.destination import choose_path, staged
from flueprint.publish.exports.ff10 import write_ff10
from flueprint.publish.exports.gated import open_for_export
from flueprint.publish.exports.geojson import write_geojson
from flueprint.publish.exports.nfr import write_nfr
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.prov import write_prov
from flueprint.publish.exports.scope import Scope
from flueprint.publish.exports.units import System
from flueprint.publish.exports.workbook import write_workbook

LINES_KEPT = 1000
_LONGEST_STEM = 60  # in characters, of which each may take four of a name's 255 bytes
_SYSTEMS: dict[str, System] = {"metric": "metric", "si": "metric", "us": "us", "english": "us"}


class Format(NamedTuple):
    aliases: tuple[str, ...]
    file_name: str
    write: Callable[[Scope, Path], Notes]
    suffixes: tuple[str, ...] = ()  # any file, or a pipe, if there are none
    fixed_units: System | None = None


_ANNEX = ("nfrannex1", "nfrannexi", "annex1", "annexi")
_FORMATS = {
    "xlsx": Format(("excel", "workbook"), "inventory.xlsx", write_workbook, (".xlsx",)),
    "ff10": Format(("ff10point", "smoke"), "ff10-point.csv", write_ff10, fixed_units="us"),
    "nfr": Format(_ANNEX, "nfr-annex1.xlsx", write_nfr, (".xlsx", ".csv"), "metric"),
    "geojson": Format(("map",), "plants.geojson", write_geojson),
    "datapackage": Format(("frictionless",), "datapackage.json", write_datapackage, (".json",)),
    "bibtex": Format(("bib",), "references.bib", write_bibtex),
}
_ALIASES = {name: form.aliases for name, form in _FORMATS.items()}
_ALIASES["prov"] = ("provjson", "provenance")  # it exports one trace, not an inventory


@dataclass(frozen=True)
class Exported:
    path: Path
    notes: Notes


def export(
    format_name: str,
    build: str | Path = "build",
    output: str | Path | None = None,
    *,
    units: str | None = None,
    datasets: Sequence[str] = (),
    year: int | None = None,
    identifier: str | None = None,
    lines: int = LINES_KEPT,
    template: str | Path | None = None,
) -> Exported:
    """Write a build in one format, whole or not at all.

    Args:
        format_name: `xlsx`, `ff10`, `nfr`, `geojson`, `datapackage`, `prov` or `bibtex`.
        build: A build, a release, or a folder that `estimate` wrote.
        output: A file, or a folder for the default name; by default `exports/`.
        units: `metric` or `us`, where the format does not fix them.
        datasets: Only these data sets; by default all.
        year: Only this year.
        identifier: For `prov`, the number to trace.
        lines: For `prov`, how many emissions to keep for each factor of a total.
        template: For `nfr`, an Annex I workbook of which a copy is filled.

    Returns:
        The file's path, and notes on what it could not carry.
    """
    build, output = Path(build), Path(output) if output else None
    name, system = _format_named(format_name), _system_named(units)
    if template and name != "nfr":
        raise InputError(f"--template is for nfr alone, not for {name}.")
    if name == "prov":
        if not identifier or datasets or year is not None:
            raise InputError(
                "prov takes the identifier of one trace, and no --dataset or --year. As in:\n"
                "  flueprint export prov total:us-sludge-1992/1992/sewage-sludge/PM"
            )
        store = open_for_export(build)
        path = choose_path(store, output, f"{_stem([identifier], system)}.prov.json", ())
        with staged(path) as made:
            return Exported(path, write_prov(store, identifier, system, lines, made))
    if identifier is not None:
        raise InputError(
            f'"{identifier}": only prov takes an identifier. Name the output with -o, and the '
            "build with --build."
        )
    form, scope = _FORMATS[name], Scope(open_for_export(build), datasets, year, system)
    if template:
        form = _filling(Path(template))
    default = Path(form.file_name)
    parts = [default.stem, *sorted(set(datasets)), *([] if year is None else [str(year)])]
    default = default.with_stem(_stem(parts, "metric" if form.fixed_units else system))
    path = choose_path(scope.store, output, default.name, form.suffixes)
    if template and path.resolve() == Path(template).resolve():
        message = "the export would overwrite the template. Name another file with -o."
        raise InputError(Problem(str(path), message))
    with staged(path) as made:
        notes = form.write(scope, made)
    if units and form.fixed_units not in (None, system):
        notes.not_carried.insert(0, f"--units {system}, because {name} fixes its own units.")
    return Exported(path, notes)


def _filling(template: Path) -> Format:
    """`nfr`, written into a copy of a workbook."""
    from flueprint.publish.exports.nfr_template import fill_template  # openpyxl is slow to load

    suffix = ".xlsm" if template.suffix.lower() == ".xlsm" else ".xlsx"
    return Format((), f"nfr-annex1{suffix}", partial(fill_template, template), (suffix,), "metric")


def _stem(parts: Sequence[str], system: System) -> str:
    """A default name that tells one export from another."""
    stem = slug("-".join(parts))
    if len(stem) > _LONGEST_STEM:
        stem = f"{stem[: _LONGEST_STEM - 9]}-{zlib.crc32(stem.encode()):08x}"
    return stem + ("-us" if system == "us" else "")


def _format_named(text: str) -> str:
    folded = fold(text)
    for name, others in _ALIASES.items():
        if folded in (name, *others):
            return name
    raise InputError(f'"{text}" is not a format. Choose from: {", ".join(_ALIASES)}.')


def _system_named(text: str | None) -> System:
    if text and text.casefold() not in _SYSTEMS:
        raise InputError(f'--units: "{text}" is neither "metric" nor "us".')
    return _SYSTEMS[(text or "metric").casefold()]
