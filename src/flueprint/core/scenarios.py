"""What the process model and the activity lines that use it must agree on."""

from collections.abc import Iterable
from pathlib import Path

from flueprint.core.text import slug
from flueprint.core.yaml_files import YamlFile

MODELLED_CATEGORY = "municipal-waste"
CONTROLLED_FLAG = "controlled"  # on a modelled factor that holds only with a control device


def scenario_name(file: YamlFile) -> str:
    return slug(str(file.data.get("name") or Path(file.name).stem))


def scenario_names(paths: Iterable[str]) -> list[str]:
    return [scenario_name(YamlFile(Path(path))) for path in paths]
