"""One data set's activity: from a user's file or data frame, or from the documents."""

from pathlib import Path
from typing import TYPE_CHECKING

from flueprint.activity.bundled import bundled_activity, bundled_notices
from flueprint.activity.writing import store_activity, write_activity, write_activity_frame
from flueprint.core.config import Config, UserFile
from flueprint.core.raw_folders import documents_for
from flueprint.documents.reading import read_corpus
from flueprint.results.layout import Layout

if TYPE_CHECKING:
    import pandas as pd


def read_activity(
    source: UserFile, raw: Path, config: Config, build: Layout, frame: "pd.DataFrame | None" = None
) -> None:
    """Write a data set's lines to a build. A `frame` takes the place of the source's file."""
    corpus = read_corpus(raw, errata=config.errata, only=documents_for(source))
    if frame is not None:
        write_activity_frame(frame, source.key, corpus, build, config, source.mapping)
    elif source.is_bundled:
        rows, amounts = bundled_activity(source.file, source.key, corpus, config.assumptions)
        notices = bundled_notices(source.file, source.key, corpus)
        store_activity(rows, amounts, notices, source.key, build)
    else:
        write_activity(source, corpus, build, config)
