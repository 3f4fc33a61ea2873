"""YAML files, loaded safely into pydantic models, with errors that name the line."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError

from flueprint.core.errors import InputError, Problem, nearest

MOST_BYTES = 5_000_000
MOST_VALUES = 200_000  # aliases can make a small file unfold without end
MOST_DEPTH = 50
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_HIDDEN_CAUSES = {
    r"^ *\t": "is indented with a tab. Indent with spaces.",
    r"(^ *|:)\xa0": "has a no-break space, as text from a web page may. Type a plain space.",
    r"^```": "is a Markdown code fence. Remove it.",
}

KeyPath = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)


class StrictModel(BaseModel):
    """A model that refuses unknown keys."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,  # a command uses few of the models that it imports
    )


def _listed(value: Any) -> Any:
    """One item may stand for a list of one, as in `--config activity=plants.csv`."""
    if value is None:
        return []
    return value if isinstance(value, list | tuple) else [value]


Listed = BeforeValidator(_listed)


def overlay(below: Mapping[str, Any], above: Mapping[str, Any]) -> dict[str, Any]:
    """Two layers of nested keys as one; the upper wins."""
    merged = dict(below)
    for key, value in above.items():
        nested = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
        merged[key] = overlay(merged[key], value) if nested else value
    return merged


class YamlFile:
    """A file's data and the line of each key.

    Every scalar but null stays text until a model types it, so that `NO` remains Norway and
    `007` keeps its zeros.
    """

    def __init__(self, path: Path) -> None:
        self.name = str(path)
        self.lines: dict[KeyPath, int] = {}
        self._values = 0
        text = read_text(path, MOST_BYTES)
        try:
            self._refuse_deep_nesting(text)
            root = yaml.compose(text, Loader=_Loader)
        except yaml.YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            cause = getattr(error, "problem", None) or error
            line = mark.line + 1 if mark else None
            message = f"not valid YAML: {cause}.{_hint(text, line)}"
            raise InputError(Problem(self.name, message, line)) from None
        data = None if root is None else self._unfold(root, ())
        if not isinstance(data, dict | None):
            raise InputError(Problem(self.name, 'expected lines of the form "key: value".', 1))
        self.data: dict[str, Any] = data or {}

    def _refuse_deep_nesting(self, text: str) -> None:
        """The composer recurses, and would overflow the stack."""
        depth = 0
        for event in yaml.parse(text, Loader=_Loader):
            depth += isinstance(event, yaml.CollectionStartEvent)
            depth -= isinstance(event, yaml.CollectionEndEvent)
            if depth > MOST_DEPTH:
                raise InputError(Problem(self.name, f"is nested more than {MOST_DEPTH} deep."))

    def _unfold(self, node: yaml.Node, path: KeyPath) -> Any:
        line = node.start_mark.line + 1
        self.lines.setdefault(path, line)
        self._values += 1
        if self._values > MOST_VALUES or len(path) > MOST_DEPTH:
            raise InputError(Problem(self.name, "its aliases unfold to too many values.", line))
        if "python/" in node.tag or node.tag.startswith("!"):
            raise InputError(Problem(self.name, f"the tag {node.tag} is not allowed.", line))
        if isinstance(node, yaml.SequenceNode):
            return [self._unfold(item, (*path, i)) for i, item in enumerate(node.value)]
        if isinstance(node, yaml.ScalarNode):
            return None if node.tag.endswith(":null") else node.value
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key, value in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(Problem(self.name, "a key must be plain text.", line))
            if key.value in own:
                raise InputError(Problem(self.name, f'"{key.value}" is given twice.', line))
            if key.tag.endswith(":merge") and isinstance(value, yaml.MappingNode):
                merged |= self._unfold(value, path)
                continue
            self.lines[(*path, key.value)] = line
            own[key.value] = self._unfold(value, (*path, key.value))
        return merged | own

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A problem at the line of a key, or of the nearest key above it."""
        while path and path not in self.lines:
            path = path[:-1]
        return Problem(self.name, message, self.lines.get(path))

    def parse(self, model: type[Model]) -> Model:
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise InputError(*(self.problem(*found) for found in explain(model, error))) from None


def _hint(text: str, line: int | None) -> str:
    """A cause of a syntax error that is hard to see. YAML may notice it only a line later."""
    numbered = list(enumerate(text.split("\n"), 1))[:line][-2:] if line else []
    for number, content in reversed(numbered):
        for pattern, cause in _HIDDEN_CAUSES.items():
            if re.search(pattern, content):
                return f" Line {number} {cause}"
    return ""


def read_text(path: Path, most_bytes: int | None = None) -> str:
    """The text of a UTF-8 file, or of a UTF-16 file with a byte-order mark."""
    try:
        if most_bytes and path.stat().st_size > most_bytes:
            raise InputError(Problem(str(path), f"is larger than {most_bytes:,} bytes."))
        content = path.read_bytes()
    except OSError as error:
        raise InputError(Problem(str(path), f"cannot be read: {error.strerror}.")) from None
    try:
        is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError(Problem(str(path), "is not UTF-8. Save it as UTF-8.", line)) from None


def load_yaml(path: Path, model: type[Model]) -> Model:
    return YamlFile(path).parse(model)


def explain(model: type[BaseModel], error: ValidationError) -> list[tuple[KeyPath, str]]:
    """Each of pydantic's errors as a key path and a sentence."""
    found = []
    for detail in error.errors():
        path = tuple(part for part in detail["loc"] if part != "[key]")
        key = ".".join(map(str, path))
        if detail["type"] == "extra_forbidden":
            hint = nearest(str(path[-1]), _keys_at(model, path[:-1]))
            message = f'unknown key "{key}". {hint}'
        elif detail["type"] == "missing":
            message = f'"{key}" is missing.'
        elif detail["type"] == "value_error":
            cause = detail["msg"].removeprefix("Value error, ")
            message = f'"{key}": {cause}' if key else cause
        else:
            message = f'"{key}" is {str(detail["input"])[:80]!r}. {detail["msg"]}.'
        found.append((path, message.strip()))
    return found


def _keys_at(model: type[BaseModel], path: Sequence[str | int]) -> list[str]:
    for key in path:
        if key in model.model_fields:
            model = _model_in(model.model_fields[str(key)].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
