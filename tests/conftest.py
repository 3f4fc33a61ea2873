import os
import shutil
from pathlib import Path

import pytest
from commands import run_flueprint
from filelock import FileLock
from hypothesis import settings

from flueprint import api
from flueprint.documents.reading import read_corpus
from flueprint.project.working_folder import create_working_folder

ROOT = Path(__file__).resolve().parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory):
    """A folder that all xdist workers see. FLUEPRINT_TEST_SHARED shares it between runs too."""
    if chosen := os.environ.get("FLUEPRINT_TEST_SHARED"):
        return Path(chosen).resolve()
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def _own_cache(shared_folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FLUEPRINT_CACHE", str(shared_folder / "cache"))
        yield


@pytest.fixture(scope="session")
def corpus():
    """The bundled documents, with errata applied."""
    return read_corpus(ROOT / "raw")


@pytest.fixture(scope="session")
def printed_corpus():
    """The bundled documents as printed."""
    return read_corpus(ROOT / "raw", errata=False)


@pytest.fixture(scope="session")
def library(shared_folder):
    """The default library, for `api.estimate`."""
    with FileLock(shared_folder / "library.lock"):  # one worker builds it into the shared cache
        return api.load_library()


@pytest.fixture(scope="session")
def workspace(shared_folder):
    """A working folder in which the default workflow has run. Copy it before changing it."""
    if made := os.environ.get("FLUEPRINT_TEST_WORKSPACE"):  # saves the build while developing
        return Path(made)
    folder, finished = shared_folder / "workspace", shared_folder / "workspace.finished"
    with FileLock(shared_folder / "workspace.lock"):  # one worker builds, and the others wait
        if not finished.exists():
            shutil.rmtree(folder, ignore_errors=True)  # left by a build that failed
            folder.mkdir()
            create_working_folder(folder, examples=True)
            shutil.copy(ROOT / "config/config.yaml", folder / "config")  # has a line for each key
            run_flueprint("run", cwd=folder, expect=0)
            finished.touch()
    return folder


@pytest.fixture(scope="session")
def built(workspace):
    """The default build. Copy it before changing it."""
    return workspace / "build"


@pytest.fixture
def raw(tmp_path):
    """A copy of the raw tables that a test may edit."""
    return Path(shutil.copytree(ROOT / "raw", tmp_path / "raw"))


@pytest.fixture(scope="session")
def real():
    """Public files of the kind users bring, where they are at hand."""
    folder = ROOT.parent / "shared" / "real"
    if not folder.is_dir():
        pytest.skip("the public sample files are not beside this checkout")
    return folder
