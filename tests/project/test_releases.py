from pathlib import Path

from flueprint.project.nightly.releases import Releases


def test_latest_moves_on_where_a_link_to_a_folder_cannot_be_replaced(tmp_path, monkeypatch):
    """As on Windows."""
    replace = Path.replace

    def refuse_folders(path, target):
        if Path(target).is_dir():
            raise PermissionError(13, "Access is denied", str(target))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refuse_folders)
    releases = Releases(tmp_path)
    for text in ("first", "second"):
        (tmp_path / "staged").mkdir()
        (tmp_path / "staged/totals.csv").write_text(text)
        releases.publish(tmp_path / "staged", keep=5)
        releases.sweep()
        assert (releases.latest / "totals.csv").read_text() == text
    assert [(p / "totals.csv").read_text() for p in releases.newest_first()] == ["second", "first"]
