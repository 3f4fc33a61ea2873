"""Version 1's module names, answered from the modules that now hold their contents."""

import sys
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from importlib.util import find_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType

_PREFIX = "flueprint."
COMMANDS = {
    "flueprint.documents.__main__": "check-document",
    "flueprint.documents.checks.planted": "check-planted",
    "flueprint.inventory.uncertainty.__main__": "check-intervals",
}


@cache
def _moved() -> dict[str, list[str]]:
    import yaml

    moved: dict[str, list[str]] = yaml.safe_load(
        Path(__file__).with_name("moved.yaml").read_bytes()
    )
    return moved


def _successors(name: str) -> list[str] | None:
    """The modules that replace an old module, or None if version 1 had no such module."""
    if name in _moved():
        return _moved()[name]
    package, _, leaf = name.rpartition(".")
    inside = [f"{each}.{leaf}" for each in (package and _successors(package)) or ()]
    return [each for each in inside if _exists(each)] or None


def _exists(name: str) -> bool:
    try:
        return find_spec(_PREFIX + name) is not None
    except ModuleNotFoundError:  # its parent is not a package
        return False


class _MovedModules(Loader):
    """Python asks this finder last, so it sees only names that no file answers."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name in COMMANDS:
            return spec_from_file_location(name, Path(__file__).with_name("python_m.py"))
        successors = _successors(name.removeprefix(_PREFIX)) if name.startswith(_PREFIX) else None
        if successors is None:
            return None
        return ModuleSpec(name, self, loader_state=successors, is_package=True)

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        for successor in reversed(module.__spec__.loader_state):
            names = vars(import_module(_PREFIX + successor))
            vars(module).update({key: names[key] for key in names if not key.startswith("_")})


def install() -> None:
    sys.meta_path.append(_MovedModules())
