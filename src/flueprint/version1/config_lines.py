"""A version 1 config without the lines that only repeat version 1's defaults."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from flueprint.core.errors import InputError
from flueprint.core.yaml_files import YamlFile, overlay

DEFAULTS = Path(__file__).with_name("config.yaml")  # as version 1's `init` wrote it


def without_defaults(path: Path) -> tuple[str, list[str]] | None:
    """The shortened text and the keys dropped; None if that would change the config's meaning.

    The user's own values and comments stay as they were typed.
    """
    defaults, own = YamlFile(DEFAULTS).data, YamlFile(path).data
    content = path.read_bytes()
    text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    lines, root = text.splitlines(), yaml.compose(text)
    repeated = dict(_repeats(root, own, defaults)) if root else {}
    dropped = {number for numbers in repeated.values() for number in numbers}
    old_comments = set(map(_comment, DEFAULTS.read_text(encoding="utf-8").splitlines()))
    kept = [""]
    for number, line in enumerate(lines):
        if number in dropped or line.lstrip().startswith("#"):
            if _comment(line) not in old_comments:
                kept.append(_comment(line) if number in dropped else line)
        elif line.strip() or kept[-1]:
            kept.append(line)
    short = "\n".join(kept).strip("\n") + "\n"
    is_same = _means(short, defaults) == overlay(defaults, own)
    return (short, list(repeated)) if is_same else None


def _repeats(node: yaml.Node, own: Any, defaults: Any) -> Iterator[tuple[str, range]]:
    """Each key that has its default value, with its lines."""
    if not isinstance(node, yaml.MappingNode) or node.flow_style or not isinstance(defaults, dict):
        return
    for key, value in node.value:
        if key.value not in defaults:
            continue
        mine, usual = {key.value: own[key.value]}, {key.value: defaults[key.value]}
        if overlay(usual, mine) == usual:
            yield key.value, range(key.start_mark.line, _last_line(value) + 1)
        else:
            inner = _repeats(value, own[key.value], defaults[key.value])
            yield from ((f"{key.value}.{name}", numbers) for name, numbers in inner)


def _last_line(node: yaml.Node) -> int:
    """A block's own end mark stands at the next key, after any comments on that key."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _last_line(last[1] if isinstance(node, yaml.MappingNode) else last)
    return int(node.end_mark.line)


def _comment(line: str) -> str:
    return line[line.index("#") :].rstrip() if "#" in line else ""


def _means(text: str, defaults: dict[str, Any]) -> dict[str, Any] | None:
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "config.yaml").write_text(text, encoding="utf-8")
        try:
            return overlay(defaults, YamlFile(Path(scratch, "config.yaml")).data)
        except InputError:  # such as an alias whose anchor was dropped
            return None
