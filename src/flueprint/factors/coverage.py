"""Whether one factor is for all the plants that another is for."""

from flueprint.core.tables.library import Factor
from flueprint.factors.matching import control_distance, technology_distance


def covers_furnace(wide: Factor, narrow: Factor) -> bool:
    return technology_distance(wide.technology, narrow.technology) is not None


def covers_control(wide: Factor, narrow: Factor) -> bool:
    return control_distance(wide.control, wide.needs, wide.lacks, narrow.control) is not None
