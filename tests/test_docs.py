"""The manual's commands run and print what it shows, and its generated pages are current."""

import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from commands import run_flueprint
from editing import copy_of

from flueprint import api

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.DOTALL)


def run_as_shown(block, folder):
    """Run a console block, and give its exit code. `...` stands for what the page leaves out."""
    command, *shown = block.splitlines()
    done = run_flueprint(*shlex.split(command.removeprefix("$ flueprint")), cwd=folder)
    printed = iter((done.stderr + done.stdout).splitlines())  # consumed, so order counts
    for start in filter(None, (line.removesuffix("...").rstrip() for line in shown)):
        assert any(line.startswith(start) for line in printed), f"{command}: {start}"
    return done.returncode


@pytest.mark.slow
def test_the_tutorials_commands_print_what_it_shows(tmp_path):
    page = "docs/tutorial.md"
    for name, content in re.findall(r"as `(\S+)`:\n\n```\w+\n(.*?)```", text_of(page), re.DOTALL):
        (tmp_path / name).write_text(content, encoding="utf-8")
    first, *others = (run_as_shown(block, tmp_path) for block in blocks(page, "console"))
    assert (first, set(others)) == (2, {0})
    assert (tmp_path / "checked/inventory/comparison.csv").exists()
    assert (tmp_path / "results/inventory/totals.csv").exists()


@pytest.mark.slow
def test_the_guide_to_adding_a_document_gives_what_it_shows(tmp_path):
    page = "docs/adding-a-document.md"
    for name, content in re.findall(r'title="(\S+)"\n(.*?)```', text_of(page), re.DOTALL):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    for command in blocks(page, "sh"):
        run_flueprint(*shlex.split(command)[1:], cwd=tmp_path, expect=0)
    assert [run_as_shown(block, tmp_path) for block in blocks(page, "console")] == [0]


@pytest.mark.slow
@pytest.mark.parametrize("page", ["README.md", "docs/auditing.md"])
def test_the_default_build_prints_what_a_page_shows(workspace, page):
    shown = [block for block in blocks(page, "console") if "fails verification" not in block]
    assert {run_as_shown(block, workspace) for block in shown} == {0}


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="the examples are for a POSIX shell")
@pytest.mark.parametrize(
    ("page", "word"),
    [
        ("README.md", "estimate"),
        ("docs/exports.md", "flueprint export"),
        ("docs/importing-factors.md", "survey"),
        ("docs/reported-emissions.md", "--reported"),
        ("docs/stack-tests.md", "stack_tests"),
    ],
)
def test_a_pages_example_runs(workspace, tmp_path, page, word):
    (example,) = (block for block in blocks(page, "sh") if word in block)
    script = f'flueprint() {{ {shlex.quote(sys.executable)} -m flueprint "$@"; }}\n{example}'
    folder = copy_of(workspace, tmp_path)
    done = subprocess.run(["sh", "-ec", script], cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr


def test_the_python_example_runs(capsys):
    (example,) = blocks("docs/python.md", "python")
    exec(example, {})
    assert "Total PM, activity, 2022, sewage-sludge: 700 kg" in capsys.readouterr().out


def test_the_api_reference_lists_every_public_name():
    assert set(re.findall(r"::: flueprint\.api\.(\w+)", text_of("docs/api.md"))) == set(api.__all__)


def test_the_generated_pages_are_current(built):
    pages = runpy.run_path(str(ROOT / "tools/generate_docs.py"))["pages"](built)
    stale = [name for name, text in pages.items() if text != text_of(f"docs/{name}")]
    assert not stale, "Run `make docs`."


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / name if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target).lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_the_sites_navigation_lists_each_page_once():
    listed = re.findall(r"(\S+\.md)$", text_of("mkdocs.yml"), re.MULTILINE)
    assert sorted(listed) == sorted(page.name for page in (ROOT / "docs").glob("*.md"))
