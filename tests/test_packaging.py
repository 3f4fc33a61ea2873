import ast
import os
import subprocess
import sys
import zipfile

import pytest
from commands import run_flueprint
from outputs import digests

from flueprint.core.packaged import PACKAGE, bundled_project

LAYERS = [
    "core", "results", "documents", "tabular", "activity", "factors", "wte", "inventory", "audit",
    "publish", "pipeline", "project", "version1", "api", "cli",
]  # fmt: skip


@pytest.mark.slow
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


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            within = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            names = [f"{within}{alias.name}".split(".") for alias in node.names]
            yield from (name[1] for name in names if name[0] == "flueprint" and name[1:])


def test_a_package_imports_only_from_those_before_it():
    modules = [path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.py")]
    for module in modules:
        layer = module.parts[0].removesuffix(".py")
        if layer not in ("__init__", "__main__"):
            allowed = ["__version__", *LAYERS[: LAYERS.index(layer) + 1]]
            assert set(imported_layers(PACKAGE / module)) <= set(allowed), module
