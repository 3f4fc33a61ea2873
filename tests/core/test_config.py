from pathlib import Path

import pytest

from flueprint.core.config import Config
from flueprint.core.errors import InputError
from flueprint.core.packaged import bundled_project
from flueprint.core.project import load_config, open_project
from flueprint.core.yaml_files import YamlFile

SHIPPED = bundled_project() / "config" / "config.yaml"


def refusal(tmp_path, text):
    path = tmp_path / "config.yaml"
    path.write_text(text)
    with pytest.raises(InputError) as error:
        load_config([path])
    return str(error.value)


def keys_of(data, above=""):
    found = {above + key for key in data}
    for key, value in data.items():
        found |= keys_of(value, f"{above}{key}.") if isinstance(value, dict) else set()
    return found


def test_the_shipped_config_spells_out_every_default():
    assert load_config([SHIPPED]) == Config()
    assert keys_of(YamlFile(SHIPPED).data) == keys_of(Config().model_dump())


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("errata: true\nselection:\n  min_ratng: B\n", 3, 'Did you mean "min_rating"'),
        ("assumptions:\n  capacity_factor: 91\n", 2, "less than or equal to 1"),
        ("errata: true\nerrata: false\n", 2, "given twice"),
        ("\nselection:\n  assume_control: espp\n", 3, 'Did you mean "esp"'),
        ("activity: [a/plants.csv, b/plants.xlsx]\n", 1, 'both called "plants"'),
        ("report: !!python/name:os.getcwd x\n", 1, "is not allowed"),
        ("errata: true\n  factors: derived\n", 2, "not valid YAML"),
    ],
)
def test_a_faulty_config_names_its_file_line_and_cause(tmp_path, text, line, cause):
    message = refusal(tmp_path, text)
    assert f"config.yaml, line {line}: " in message
    assert cause in message


def test_aliases_cannot_unfold_without_end(tmp_path):
    levels = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]" for n in range(1, 12)]
    assert "too many values" in refusal(tmp_path, "\n".join(["k0: &k0 x", *levels]))


def test_an_override_is_blamed_on_the_command_line():
    with pytest.raises(InputError, match='--config: unknown key "activty"'):
        load_config([SHIPPED], {"activty": "plants.csv"})


def test_one_file_stands_for_a_list_and_other_keys_keep_their_values():
    config = load_config(
        [SHIPPED], {"activity": "data/My plants.csv", "selection": {"region": "NO"}}
    )
    assert [source.key for source in config.activity] == ["My-plants"]
    assert config.selection.region == "NO"
    assert config.selection.sources == Config().selection.sources


def test_paths_in_a_config_are_found_from_any_folder(tmp_path):
    (tmp_path / "config").mkdir()
    (tmp_path / "config" / "config.yaml").write_text("imports: new.csv")
    (tmp_path / "new.csv").touch()
    project = open_project(tmp_path / "config" / "config.yaml")
    assert Path(project.config.imports[0].file) == tmp_path / "new.csv"
