"""The tutorial's own files and commands give the output that it shows."""

import re
import shlex
from pathlib import Path

from commands import run_flueprint

PAGE = Path(__file__).resolve().parents[1] / "docs" / "tutorial.md"


def test_the_tutorials_commands_print_what_it_shows(tmp_path):
    page = PAGE.read_text(encoding="utf-8")
    for name, content in re.findall(r"as `(\S+)`:\n\n```\w+\n(.*?)```", page, re.DOTALL):
        (tmp_path / name).write_text(content, encoding="utf-8")
    exit_codes = []
    for command, shown in re.findall(r"```console\n\$ flueprint (.*?)\n(.*?)```", page, re.DOTALL):
        done = run_flueprint(*shlex.split(command), cwd=tmp_path)
        exit_codes.append(done.returncode)
        printed = iter((done.stderr + done.stdout).splitlines())  # consumed, so order counts
        for start in filter(None, (line.removesuffix("...") for line in shown.splitlines())):
            assert any(line.startswith(start) for line in printed), f"{command}: {start}"
    assert exit_codes == [2, 0, 0, 0]
    assert (tmp_path / "results/inventory/totals.csv").exists()
