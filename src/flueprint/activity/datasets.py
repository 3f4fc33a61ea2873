"""One data set's activity, from a user's file or from the documents."""

from pathlib import Path

from flueprint.activity.bundled import bundled_activity
from flueprint.activity.writing import store_activity, write_activity
from flueprint.core.config import Config, UserFile
from flueprint.core.raw_folders import documents_for
from flueprint.documents.reading import read_corpus
from flueprint.results.layout import Layout


def read_activity(source: UserFile, raw: Path, config: Config, build: Layout) -> None:
    corpus = read_corpus(raw, errata=config.errata, only=documents_for(source))
    if source.is_bundled:
        rows, amounts = bundled_activity(source.file, source.key, corpus, config.assumptions)
        store_activity(rows, amounts, [], source.key, build)
    else:
        write_activity(source, corpus, build, config)
