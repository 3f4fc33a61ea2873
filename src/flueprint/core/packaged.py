"""The files that come with flueprint, and how to recognise a user's copy of one."""

import hashlib
import json
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
CARRIED = "packaged"  # the wheel's copy of the checkout's workflow, raw tables and examples


def bundled_project() -> Path:
    """The folder with the packaged workflow and `raw/`: in the wheel, or the checkout."""
    return PACKAGE / CARRIED if (PACKAGE / CARRIED).is_dir() else PACKAGE.parents[1]


def own_or_packaged_scenario(name: str) -> str:
    """A scenario file of the working folder, or else the packaged one of that name."""
    packaged = bundled_project() / name
    return str(packaged) if not Path(name).exists() and packaged.is_file() else name


def portable_name(name: str) -> str:
    """A packaged file's name without the place where the package is installed."""
    path = Path(name)
    is_packaged = path.is_relative_to(bundled_project())
    return path.relative_to(bundled_project()).as_posix() if is_packaged else name


def copy_digest(path: Path) -> str:
    """Equal for two copies of a text file, even if git changed the line endings of one."""
    return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()[:16]


@cache
def copied_by_version_1() -> dict[str, str]:
    """The `copy_digest` of each file that version 1's `init` copied, by its path in the folder."""
    return dict(json.loads((PACKAGE / "version1" / "copied_files.json").read_bytes()))
