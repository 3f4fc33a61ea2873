import errno
import json
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from commands import run_flueprint
from editing import copy_of, replace_once
from filelock import FileLock
from outputs import digests

from flueprint.audit.verify.run import verify
from flueprint.project.nightly.releases import Releases
from flueprint.project.nightly.run import Exit, nightly
from flueprint.project.working_folder import copy_document

pytestmark = pytest.mark.slow

CONFIG = Path("config/config.yaml")
LATEST = Path("releases/latest")
KILLS = int(os.environ.get("FLUEPRINT_KILLS", "2"))


@pytest.fixture(scope="module")
def published(workspace, tmp_path_factory):
    folder = copy_of(workspace, tmp_path_factory.mktemp("nightly"))
    assert "Published releases/" in run_flueprint("nightly", cwd=folder, expect=0).stdout
    return folder


@pytest.fixture
def first(published, tmp_path, monkeypatch):
    """The name of the one release in a working folder, which is now the current folder."""
    monkeypatch.chdir(copy_of(published, tmp_path))
    return LATEST.readlink()


def run(**options):
    return nightly(cores=4, **options)


def set_capacity_factor(value):
    replace_once(CONFIG, "capacity_factor: 0.91", f"capacity_factor: {value}")


def damage(folder):
    replace_once(folder / "inventory/totals.csv", "total_id,", "total_ID,")


def retitle():
    replace_once(CONFIG, "title: Air", "title: Our air")


def test_nothing_is_done_when_nothing_changed(first):
    copy_document("ap42-sludge")  # an unedited copy is no change
    replace_once(CONFIG, "keep: 14", "keep: 3  # no output depends on this")
    shutil.rmtree("build")
    outcome = run()
    assert (outcome.code, outcome.message) == (0, f"Nothing changed since releases/{first}.")
    assert not Path("build").exists()
    assert Path("logs/nightly.log").read_text().count("exit 0") == 2


def test_a_large_move_is_held_until_it_is_accepted(first):
    set_capacity_factor(0.5)
    assert [run().code, run().code] == [Exit.HELD, Exit.HELD]
    assert LATEST.readlink() == first
    explained = Path("releases/held/audit/diff.txt").read_text(encoding="utf-8")
    assert "assumption:capacity_factor went from 0.91 to 0.5" in explained
    assert run(accept=True).code == Exit.DONE
    assert LATEST.readlink() != first
    assert json.loads((LATEST / "audit/manifest.json").read_text())["run"]["previous"] == first.name
    assert run(accept=True).code == Exit.BAD_INPUT

    for gone in ("scenarios", "build", "config"):
        shutil.rmtree(gone)
    older = Path("releases") / first
    run_flueprint("verify", older, expect=0)
    traced = run_flueprint("trace", "activity:us-mwc-1988/bridgeport-ct", "-b", older, expect=0)
    assert "677,973 Mg" in traced.stdout


def test_bad_input_leaves_latest_as_it_was(first):
    replace_once(
        copy_document("ap42-sludge") / "4-56.csv", "Impingement,0.7,B", "Impingement,O.7,B"
    )
    done = run_flueprint("nightly", expect=Exit.BAD_INPUT)
    assert "raw/ap42-sludge/4-56.csv, line 6" in done.stderr
    assert LATEST.readlink() == first


def test_a_failed_gate_leaves_latest_as_it_was(first):
    replace_once(CONFIG, "min_coverage: {}", "min_coverage: {PM: 0.999}")
    outcome = run()
    assert outcome.code == Exit.CHECK_FAILED
    total = "total:us-sludge-1992/1992/sewage-sludge/PM"
    assert total in outcome.message
    assert "last run failed" in run_flueprint("export", "nfr", expect=2).stderr
    assert "last run failed" in run_flueprint("trace", total, expect=0).stderr
    assert LATEST.readlink() == first


def test_a_failed_write_leaves_latest_as_it_was(first, monkeypatch):
    def disk_full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    retitle()
    before = sorted(Path("releases").iterdir())
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", disk_full)
        outcome = run()
    assert (outcome.code, "No space left" in outcome.message) == (Exit.FAILED, True)
    assert (LATEST.readlink(), sorted(Path("releases").iterdir())) == (first, before)
    assert run().code == Exit.DONE


def test_a_damaged_release_and_build_are_replaced(first):
    whole = digests(LATEST)
    for folder in (LATEST, Path("build")):
        damage(folder)
    assert run().code == Exit.DONE
    assert digests(LATEST) == whole


def test_a_change_is_held_if_no_whole_release_is_left_to_compare_it_with(first):
    damage(LATEST)
    retitle()
    outcome = run()
    assert (outcome.code, "nothing was compared" in outcome.message) == (Exit.HELD, True)
    assert LATEST.readlink() == first


def test_it_refuses_to_run_beside_another_run_or_build(first):
    retitle()
    with FileLock("releases/.lock"):
        run_flueprint("nightly", expect=Exit.BUSY)
    code = (
        "from flueprint.project.locks import announce_build as a; a(); print(flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", code], **pipes) as build:
        build.stdout.readline()
        outcome = run()
        build.communicate(b"\n")
    assert outcome.code == Exit.BUSY
    assert LATEST.readlink() == first


def test_old_releases_go_but_never_latest_or_other_folders(tmp_path):
    ahead = "2999-01-01T000000Z"  # from a clock that was wrong
    for name in ("2020-01-01T000000Z", "2021-01-01T000000Z", ahead, "mine", "staged"):
        (tmp_path / name).mkdir()
    releases = Releases(tmp_path)
    newest = releases.publish(tmp_path / "staged", keep=2)
    releases.sweep()
    assert {path.name for path in tmp_path.iterdir()} == {newest.name, ahead, "mine", "latest"}
    assert releases.latest.resolve() == newest


@pytest.mark.skipif(sys.platform == "win32", reason="it kills a process group")
def test_a_killed_run_spoils_nothing_and_the_next_recovers(published, tmp_path, monkeypatch):
    def start_again(name):
        monkeypatch.chdir(copy_of(published, tmp_path / name))
        set_capacity_factor(0.9)
        replace_once(
            copy_document("ap42-sludge") / "4-56.csv", "Impingement,0.7,B", "Impingement,0.72,B"
        )
        return time.monotonic()

    started = start_again("undisturbed")
    run_flueprint("nightly", expect=0)
    duration, expected = time.monotonic() - started, digests(LATEST)
    earlier = digests(published / LATEST)

    draw = random.Random(1)
    for number in range(KILLS):
        start_again(str(number))
        command = [sys.executable, "-m", "flueprint", "nightly"]
        with subprocess.Popen(command, start_new_session=True) as process:
            with suppress(subprocess.TimeoutExpired):  # one moment in each stretch of the run
                process.wait((number + draw.random()) / KILLS * duration)
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
        assert digests(LATEST) in (earlier, expected)
        verify(LATEST)
        run_flueprint("nightly", expect=0)
        assert digests(LATEST) == expected
