"""The plot of docs/accuracy.md: each estimate over its report, on a logarithmic axis."""

import math
from collections.abc import Iterator, Sequence

import pandas as pd

WIDTH, LEFT, RIGHT, TOP, ROW = 860, 70, 30, 64, 52
DECADES = 3  # on each side of a perfect estimate
SERIES = {
    "estimated_kg": ("flueprint, without the plant", "#0b62a4", -11),
    "tier_1_kg": ("Guidebook Tier 1", "#c2660a", 11),
}
TICKS = {0.001: "≤ 1/1,000", 0.01: "1/100", 0.1: "1/10", 0.5: "½", 1: "1", 2: "2", 10: "10"}
TICKS |= {100: "100", 1000: "≥ 1,000"}


def plot(values: pd.DataFrame, pollutants: Sequence[str]) -> str:
    """An SVG with a row for each pollutant. `values` is what `accuracy.compare` gives."""
    bottom = TOP + ROW * len(pollutants)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 56}" '
        'font-family="sans-serif" font-size="13" fill="#222">',
        "<title>Estimate over report for each US plant of 2014</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        *_axes(bottom),
        *_legend(),
    ]
    for place, pollutant in enumerate(pollutants):
        parts += _row(pollutant, values[values["pollutant"] == pollutant], TOP + ROW * place)
    return "\n".join([*parts, "</svg>\n"])


def _x(ratio: float) -> float:
    decades = max(-DECADES, min(DECADES, math.log10(ratio)))
    return round(LEFT + (decades + DECADES) / (2 * DECADES) * (WIDTH - LEFT - RIGHT), 1)


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{text}</text>'


def _dot(x: float, y: float, colour: str, *, filled: bool = True) -> str:
    paint = f'fill="{colour}" fill-opacity="0.55"' if filled else f'fill="none" stroke="{colour}"'
    return f'<circle cx="{x}" cy="{y}" r="3.2" {paint}/>'


def _axes(bottom: int) -> Iterator[str]:
    band = round(_x(2) - _x(0.5), 1)
    yield f'<rect x="{_x(0.5)}" y="{TOP}" width="{band}" height="{bottom - TOP}" fill="#e3efe0"/>'
    yield _text(_x(1), TOP - 8, "within 2×")
    for ratio, label in TICKS.items():
        colour = "#555" if ratio == 1 else "#ddd"
        yield f'<path d="M{_x(ratio)} {TOP}V{bottom}" stroke="{colour}"/>'
        yield _text(_x(ratio), bottom + 18, label)
    yield _text(_x(1), bottom + 44, "Estimate over the plant's report")


def _legend() -> Iterator[str]:
    entries = [(name, colour, True) for name, colour, _ in SERIES.values()]
    entries.append(("A report that screening left out", "#555", False))
    for place, (name, colour, filled) in enumerate(entries):
        yield _dot(LEFT + 240 * place, 20, colour, filled=filled)
        yield _text(LEFT + 240 * place + 10, 24, name, "start")


def _row(pollutant: str, rows: pd.DataFrame, top: int) -> Iterator[str]:
    middle = top + ROW // 2
    yield f'<path d="M{LEFT} {top + ROW}H{WIDTH - RIGHT}" stroke="#ddd"/>'
    yield _text(LEFT - 12, middle + 4, pollutant, "end")
    for column, (_, colour, offset) in SERIES.items():
        known = rows[rows[column].notna()]
        ratios = known[column] / known["reported_kg"]
        for place, (ratio, accepted) in enumerate(zip(ratios, known["accepted"], strict=True)):
            spread = (place % 5 - 2) * 2.5  # so that equal ratios do not hide each other
            yield _dot(_x(ratio), middle + offset + spread, colour, filled=accepted)
