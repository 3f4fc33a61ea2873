import os
import re
import subprocess
import sys
import zipfile

from commands import run_flueprint
from outputs import digests

from flueprint.core.digests import PACKAGE
from flueprint.core.layout import bundled_project

LAYERS = ["core", "documents", "intake", "factors", "wte", "inventory", "audit", "api", "cli"]


def test_the_wheel_alone_gives_the_same_inventory(built, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=bundled_project(), check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    env = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    where = [sys.executable, "-c", "import flueprint; print(flueprint.__file__)"]
    assert subprocess.check_output(where, env=env, text=True).startswith(str(tmp_path))
    run_flueprint("init", "demo", cwd=tmp_path, env=env, expect=0)
    run_flueprint("run", cwd=tmp_path / "demo", env=env, expect=0)
    assert digests(tmp_path / "demo" / "build") == digests(built)


def test_a_package_imports_only_from_those_before_it():
    for place, layer in enumerate(LAYERS):
        for path in (PACKAGE / layer).rglob("*.py"):
            used = re.findall(r"from flueprint(?:\.| import )(\w+)", path.read_text("utf-8"))
            assert set(used) <= set(LAYERS[: place + 1]), path
