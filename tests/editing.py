"""Changing inputs as a user would."""

import shutil

import pandas as pd


def replace_once(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{path} has {old!r} {text.count(old)} times"
    path.write_text(text.replace(old, new), encoding="utf-8")


def copy_of(workspace, tmp_path):
    """A working folder with its build, which Snakemake takes as up to date."""
    return shutil.copytree(workspace, tmp_path / "work", symlinks=True)


def plants(*lines):
    """An activity frame. Each line overrides a multiple hearth that burns 1,000 t."""
    usual = {
        "year": 2020,
        "category": "sewage-sludge",
        "technology": "multiple-hearth",
        "control": "impingement",
        "amount": 1000,
        "unit": "tonne",
    }
    return pd.DataFrame([{"facility": f"P{n}", **usual, **line} for n, line in enumerate(lines)])
