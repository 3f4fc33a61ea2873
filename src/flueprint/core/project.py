"""A config, and the raw tables and files that go with it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from flueprint.core.config import Config, UserFile
from flueprint.core.errors import InputError, Problem
from flueprint.core.packaged import bundled_project
from flueprint.core.yaml_files import KeyPath, YamlFile, explain, overlay

CONFIG_FILE = Path("config/config.yaml")
File = TypeVar("File", bound=UserFile)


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
    raw: Path


def open_project(config_file: Path | None = None, **overrides: Any) -> Project:
    """The project of a config file, of the current working folder, or else the bundled one."""
    if config_file is None and CONFIG_FILE.exists() and Path("raw").is_dir():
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
    folders.append(bundled_project())

    def find(path: str) -> str:
        found = (folder / path for folder in folders if (folder / path).exists())
        return str(next(found, path))

    def found(file: File) -> File:
        paths = {"file": find(file.file), "mapping": file.mapping and find(file.mapping)}
        return file if file.is_bundled else file.model_copy(update=paths)

    stack_tests = {"files": tuple(map(found, config.stack_tests.files))}
    located = {
        "imports": tuple(map(found, config.imports)),
        "scenarios": tuple(map(find, config.scenarios)),
        "stack_tests": config.stack_tests.model_copy(update=stack_tests),
    }
    if "activity" not in overrides:  # those are given on the command line, from where the user is
        located["activity"] = tuple(map(found, config.activity))
    raw = next(folder / "raw" for folder in folders if any(folder.glob("raw/*/document.yaml")))
    return Project(config.model_copy(update=located), raw)
