"""A config, and the raw tables and files that go with it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from flueprint.core.config import Composition, Config, UserFile
from flueprint.core.errors import InputError, Problem
from flueprint.core.packaged import bundled_project
from flueprint.core.raw_folders import RAW
from flueprint.core.yaml_files import KeyPath, YamlFile, explain, overlay

CONFIG_FILE = Path("config/config.yaml")


def load_config(paths: Sequence[Path], overrides: Mapping[str, Any] | None = None) -> Config:
    """The defaults, overlaid by each file in turn and then by the overrides."""
    files = [YamlFile(path) for path in paths]
    data: dict[str, Any] = {}
    for layer in [*(file.data for file in files), overrides or {}]:
        data = overlay(data, layer)
    try:
        return Config.model_validate(data)
    except ValidationError as error:
        found = explain(Config, error)
        raise InputError(*(_locate(files, overrides or {}, *each) for each in found)) from None


def _locate(
    files: list[YamlFile], overrides: Mapping[str, Any], path: KeyPath, message: str
) -> Problem:
    """Blame the last layer that gives the key, or else the nearest key above it."""
    for depth in range(len(path), 0, -1):
        overriding = _at(overrides, path[:depth])
        for file in reversed(files):
            own = _at(file.data, path[:depth])
            if path[:depth] in file.lines and (overriding is None or str(overriding) == str(own)):
                return file.problem(path, message)
        if overriding is not None:
            break
    return Problem("--config", message)


def _at(data: Any, path: KeyPath) -> Any:
    for key in path:
        try:
            data = data[key]
        except (KeyError, IndexError, TypeError):
            return None
    return data


@dataclass(frozen=True)
class Project:
    config: Config
    raw: Path  # the user's own documents, if there are any


def open_project(config_file: Path | None = None, **overrides: Any) -> Project:
    """The project of a config file, of the current working folder, or else of the defaults."""
    if config_file is None and _is_working_folder():
        config_file = CONFIG_FILE
    config = load_config([config_file] if config_file else [], overrides)
    folders = [Path()]
    if config_file:
        beside = config_file.parent
        folders = [
            beside.parent if beside.name == CONFIG_FILE.parent.name else beside,
            beside,
            Path(),
        ]

    def find(path: str) -> str:
        found = (top / path for top in (*folders, bundled_project()) if (top / path).exists())
        return str(next(found, path))

    def located(value: Any) -> Any:
        """A setting with each user's file in it found, however deep it stands."""
        if isinstance(value, UserFile) and value.is_bundled:
            return value
        if isinstance(value, UserFile | Composition):
            paths = {key: find(path) for key, path in value if key in ("file", "mapping") and path}
            return value.model_copy(update=paths)
        if isinstance(value, BaseModel):
            changed = {key: new for key, old in value if (new := located(old)) != old}
            return value.model_copy(update=changed)
        return tuple(map(located, value)) if isinstance(value, tuple) else value

    gate = config.gate.model_copy(update={"suites": tuple(map(find, config.gate.suites))})
    found: dict[str, Any] = {"scenarios": tuple(map(find, config.scenarios)), "gate": gate}
    if "activity" in overrides:  # those are given on the command line, from where the user is
        found["activity"] = config.activity
    raw = next((top / RAW for top in folders if (top / RAW).is_dir()), folders[0] / RAW)
    return Project(located(config).model_copy(update=found), raw)


def _is_working_folder() -> bool:
    """Whether the config here is flueprint's. Other Snakemake projects use the same path."""
    if not CONFIG_FILE.exists():
        return False
    snakefile = Path("Snakefile")
    if any(RAW.glob("*/document.yaml")):
        return True
    if snakefile.exists():
        text = snakefile.read_bytes()
        return b"flueprint" in text and b"\nmodule " not in text
    return not YamlFile(CONFIG_FILE).data.keys().isdisjoint(Config.model_fields)
