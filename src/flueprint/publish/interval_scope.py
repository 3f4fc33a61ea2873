"""The sentence that goes with a build's intervals wherever they are shown."""

from flueprint.core.tables.uncertainty import LEFT_OUT, LEFT_OUT_BY_VERSION_1
from flueprint.results.layout import Layout


def what_intervals_hold(build: Layout) -> str:
    return LEFT_OUT_BY_VERSION_1 if build.has_version_1_intervals else LEFT_OUT
