"""The collection efficiency of an electrostatic precipitator, by epa-mwc-1989 3.3.1.

The document gives the migration velocity in ft/sec and the flow in actual ft3/min. Units are
converted here, so the exponent is a pure number in whichever units the values come.
"""

from flueprint.core.lineage import Value, exp
from flueprint.documents.corpus import Corpus

DOCUMENT = "epa-mwc-1989"
SCA_UNIT = "1e-3 ft**2/(ft**3/minute)"  # square feet per 1,000 acfm


def specific_collection_area(plate_area: Value, flow: Value) -> Value:
    """SCA, in square feet per 1,000 acfm.

    Args:
        plate_area: A, the surface area of the collecting electrodes.
        flow: V, the actual (not dry standard) flue gas flow.
    """
    _require_positive(plate_area=plate_area, flow=flow)
    area_per_flow = plate_area.to("ft**2") / flow.to("ft**3/minute")
    return area_per_flow.to(SCA_UNIT).labelled("Specific collection area")


def deutsch_anderson(plate_area: Value, migration_velocity: Value, flow: Value) -> Value:
    """The theoretical efficiency in %: 1 - exp(-Aw/V).

    Args:
        plate_area: A, the surface area of the collecting electrodes.
        migration_velocity: w, the effective velocity of the particles toward them.
        flow: V, the actual flue gas flow.
    """
    efficiency = _efficiency(_deutsch_number(plate_area, migration_velocity, flow))
    return efficiency.labelled("Collection efficiency by the Deutsch-Anderson equation")


def modified_deutsch_anderson(
    corpus: Corpus,
    plate_area: Value,
    migration_velocity: Value,
    flow: Value,
    exponent: Value | None = None,
) -> Value:
    """The efficiency in % for fly ash of mixed sizes: 1 - exp(-(Aw/V)^k).

    The text prints exp(-Aw/V)^k. The power is taken of Aw/V, since a negative number has no root,
    and a power of the exponential would only rescale w.

    Args:
        corpus: The documents, which give the usual exponent and its range.
        plate_area: A, the surface area of the collecting electrodes.
        migration_velocity: w, the effective velocity of the particles toward them.
        flow: V, the actual flue gas flow.
        exponent: k; by default the document's usual value.

    Raises:
        ValueError: If k is outside the document's range, or another value is not positive.
    """
    k = corpus.prose(DOCUMENT, "esp-exponent") if exponent is None else exponent.to("")
    low, high = (float(corpus.prose(DOCUMENT, f"esp-exponent-{end}")) for end in ("low", "high"))
    if not low <= float(k) <= high:
        raise ValueError(f"the exponent k is {float(k):g}, but must be from {low:g} to {high:g}")
    efficiency = _efficiency(_deutsch_number(plate_area, migration_velocity, flow) ** k)
    return efficiency.labelled("Collection efficiency by the modified Deutsch-Anderson equation")


def _deutsch_number(plate_area: Value, migration_velocity: Value, flow: Value) -> Value:
    _require_positive(plate_area=plate_area, migration_velocity=migration_velocity, flow=flow)
    swept = plate_area.to("ft**2") * migration_velocity.to("ft/second")
    return (swept / flow.to("ft**3/second")).to("").labelled("Aw/V")


def _efficiency(exponent: Value) -> Value:
    return (1 - exp(0 - exponent)).to("%")


def _require_positive(**values: Value) -> None:
    for name, value in values.items():
        if value.magnitude is not None and not value.magnitude > 0:
            raise ValueError(f"{name} must be positive, but is {value.magnitude:g} {value.unit}")
