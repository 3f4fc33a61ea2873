import pytest
from commands import run_flueprint

from flueprint.core.errors import InputError
from flueprint.core.tables.inventory import Notice
from flueprint.results.layout import Layout
from flueprint.results.notices import refuse_warnings

HEADER = "facility,year,category,amount,unit\n"


def test_only_a_warning_stops_a_strict_build(tmp_path):
    build = Layout(tmp_path)
    note = Notice(dataset="d", kind="filtered", lines=1, message="Harmless.")
    build.write(Layout.notices, [note])
    refuse_warnings(build)
    warning = Notice(dataset="d", kind="amount", lines=1, message="Too\nlarge.", level="warning")
    build.write(Layout.notices, [note, warning])
    with pytest.raises(InputError, match=r"error:\nwarning: Too large\.$"):
        refuse_warnings(build)


def test_warnings_come_last_and_strict_writes_nothing(tmp_path):
    (tmp_path / "plants.csv").write_text(f"{HEADER}Harbour,2023,municipal waste,400000000,tonne\n")
    done = run_flueprint("estimate", "plants.csv", "-o", "a.csv", cwd=tmp_path, expect=0)
    assert done.stderr.splitlines()[-1].startswith("warning: ")
    run_flueprint("estimate", "plants.csv", "-o", "b.csv", "--strict", cwd=tmp_path, expect=2)
    assert not (tmp_path / "b.csv").exists()


def test_a_clean_file_passes_strict(tmp_path):
    (tmp_path / "plants.csv").write_text(f"{HEADER}Harbour,2023,municipal waste,400000,tonne\n")
    done = run_flueprint("estimate", "plants.csv", "--strict", cwd=tmp_path, expect=0)
    assert "warning" not in done.stderr
