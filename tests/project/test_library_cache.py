from dataclasses import replace

import pytest
from editing import replace_once

from flueprint.core.config import Config
from flueprint.core.project import Project
from flueprint.project.library_cache import provide_library
from flueprint.results.layout import Layout


@pytest.fixture
def provide(tmp_path, monkeypatch):
    """Gives the number of the build whose library is provided; the first is 1."""
    monkeypatch.setenv("FLUEPRINT_CACHE", str(tmp_path / "cache"))
    made, asked = [], []

    def write(build):
        made.append(build)
        build.cells.parent.mkdir(parents=True, exist_ok=True)
        build.cells.write_text(str(len(made)))

    def number(project):
        asked.append(Layout(tmp_path / f"build-{len(asked)}"))
        provide_library(project, asked[-1], write)
        return int(asked[-1].cells.read_text())

    return number


@pytest.fixture
def project(raw):
    return Project(Config(scenarios=[]), raw)


def test_a_library_is_built_again_only_when_its_sources_change(provide, project, tmp_path):
    assert [provide(project), provide(project)] == [1, 1]
    assert provide(replace(project, config=Config(scenarios=[], skip_invalid=True))) == 1
    assert provide(replace(project, config=Config(scenarios=[], errata=False))) == 2
    replace_once(project.raw / "ap42-sludge/4-56.csv", "Impingement,0.7,B", "Impingement,0.8,B")
    assert provide(project) == 3
    importing = replace(project, config=Config(scenarios=[], imports=tmp_path / "new.csv"))
    for text, expected in (("1", 4), ("1", 4), ("2", 5)):
        (tmp_path / "new.csv").write_text(text)
        assert provide(importing) == expected


def test_a_damaged_copy_is_not_used(provide, project, tmp_path):
    provide(project)
    next((tmp_path / "cache").rglob("cells.parquet")).write_text("7")
    assert [provide(project), provide(project)] == [2, 2]


@pytest.mark.parametrize("place", ["", "raw/ap42-sludge/4-56.csv"])
def test_it_works_with_the_cache_off_or_unwritable(provide, project, tmp_path, monkeypatch, place):
    monkeypatch.setenv("FLUEPRINT_CACHE", place and str(tmp_path / place))
    assert [provide(project), provide(project)] == [1, 2]
