"""Where the files that come with flueprint are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
CARRIED = "packaged"  # the wheel's copy of the checkout's workflow, raw tables and examples


def bundled_project() -> Path:
    """The folder with the packaged workflow and `raw/`: in the wheel, or the checkout."""
    return PACKAGE / CARRIED if (PACKAGE / CARRIED).is_dir() else PACKAGE.parents[1]
