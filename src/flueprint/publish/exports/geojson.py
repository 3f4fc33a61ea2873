"""GeoJSON: a point for each plant and year, with its emissions and their trace identifiers."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from typing import Any

import pyarrow as pa

from flueprint.core.errors import InputError
from flueprint.core.text import count
from flueprint.core.vocabulary import pollutant_order
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope, rows_of
from flueprint.publish.exports.units import east_or_west, unit_in

Row = dict[str, Any]
_OF_LINE = ("facility", "facility_id", "year", "category", "technology", "control", "amount_Mg",
            "longitude", "latitude")  # fmt: skip
_OF_EMISSION = ("pollutant", "emission_kg", "status", "evidence", "emission_id")
_FIELD_NAMES = {"Co": "cobalt"}  # map programs ignore letter case, and would take it for CO


def write_geojson(scope: Scope, path: Path) -> Notes:
    plants = {dataset: _plants(scope, dataset) for dataset in scope.datasets}
    if not any(placed for placed, _ in plants.values()):
        raise InputError(
            "No GeoJSON file was written: no line has coordinates. Give the activity file the "
            'columns "latitude" and "longitude", in decimal degrees.'
        )
    notes = scope.notes()
    for dataset, (_, unplaced) in plants.items():
        if unplaced:
            notes.not_carried.append(f"{count(unplaced, 'line')} of {dataset} without coordinates.")
    notes.not_carried.append("Factors, ratings and intervals, which `flueprint trace` shows.")
    notes.remarks.append(
        "A point is one plant in one year. A null is not estimated or negligible, never zero. "
        "`incomplete` names the sums that leave out some of the plant's lines."
    )
    head = {"notCarried": notes.not_carried, "notes": [*notes.remarks, *notes.warnings]}
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(f'{{"type": "FeatureCollection", {_json(head)[1:-1]}, "features": [')
        features = (f for name, (own, _) in plants.items() for f in _features(scope, name, own))
        for number, feature in enumerate(features):
            file.write(f"{',' if number else ''}\n{_json(feature)}")
        file.write("\n]}\n")
    return notes


def _json(value: Row) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def _plants(scope: Scope, dataset: str) -> tuple[list[list[Row]], int]:
    """The lines of each point, and the number of lines that belong to none."""
    named = defaultdict(list)
    for place, line in enumerate(rows_of(scope.lines(dataset, _OF_LINE))):
        longitude, latitude = line["longitude"], line["latitude"]
        point = None if None in (longitude, latitude) else (east_or_west(longitude), latitude)
        key = line["facility_id"], line["facility_id"] is None and line["facility"], line["year"]
        named[key].append(line | {"place": place, "point": point})
    plants, unplaced = [], 0
    for (identifier, *_), lines in named.items():
        points = list(dict.fromkeys(line["point"] for line in lines if line["point"]))
        if points and (identifier or not points[1:]):  # one plant, wherever each stack stands
            plants.append([line | {"point": points[0]} for line in lines])
        else:  # namesakes
            plants += [[line for line in lines if line["point"] == point] for point in points]
            unplaced += sum(line["point"] is None for line in lines)
    return plants, unplaced


def _features(scope: Scope, dataset: str, plants: list[list[Row]]) -> Iterator[Row]:
    if not plants:
        return
    plant_of = {line["place"]: number for number, lines in enumerate(plants) for line in lines}
    numbers = pa.array(map(plant_of.get, range(len(scope.lines(dataset, ["row"])))), pa.int64())
    batches = (
        batch.select(_OF_EMISSION).append_column("plant", numbers.take(lines))
        for batch, lines in scope.emissions(dataset, _OF_EMISSION)
    )
    placed = pa.concat_tables(batch.filter(batch["plant"].is_valid()) for batch in batches)
    for number, emissions in groupby(rows_of(placed.sort_by("plant")), itemgetter("plant")):
        lines = plants[number]
        yield {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": lines[0]["point"]},
            "properties": _description(scope, dataset, lines) | _emitted(scope, lines, emissions),
        }


def _description(scope: Scope, dataset: str, lines: list[Row]) -> Row:
    unit, amounts = unit_in(scope.units, "Mg"), [line["amount_Mg"] for line in lines]
    return {
        **{name: lines[0][name] for name in ("facility", "facility_id", "year")},
        "dataset": dataset,
        **{
            name: "; ".join(dict.fromkeys(line[name] for line in lines))
            for name in ("category", "technology", "control")
        },
        f"amount_{unit.name}": None if None in amounts else unit.of(sum(amounts)),
    }


def _emitted(scope: Scope, lines: list[Row], emissions: Iterator[Row]) -> Row:
    by_pollutant = defaultdict(list)
    for emission in emissions:
        by_pollutant[emission["pollutant"]].append(emission)
    unit, masses = unit_in(scope.units, "kg"), {}
    details: Row = {"incomplete": [], "at_detection_limit": [], "evidence": {}, "trace": {}}
    for pollutant in sorted(by_pollutant, key=pollutant_order):
        own, name = by_pollutant[pollutant], _FIELD_NAMES.get(pollutant, pollutant)
        known = [each["emission_kg"] for each in own if each["emission_kg"] is not None]
        statuses = {each["status"] for each in own}
        masses[f"{name}_{unit.name}"] = unit.of(sum(known)) if known else None
        if known and ("NE" in statuses or len(own) < len(lines)):
            details["incomplete"].append(pollutant)
        if "not-detected" in statuses:
            details["at_detection_limit"].append(pollutant)
        if evidence := sorted({each["evidence"] for each in own} - {None}):
            details["evidence"][pollutant] = "; ".join(evidence)
        details["trace"][pollutant] = [each["emission_id"] for each in own]
    return masses | details
