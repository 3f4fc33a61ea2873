import random
import re
import shlex

from flueprint.tabular.formats import text_files

HEADER = "facility,year,category,control,amount,unit\n"
LINES = [
    "North Works,2020,MSW,ESP,1,t\n",
    "North Works,2021,MSW,ESP,2,t\n",
    "South,2020,MSW,ESP,3,t\n",
    "South,2020,MSW,FF,4,t\n",
    "South,2020,MSW,FF,6,t\n",
    "SOUTH,2020,MSW,FF,5,t\n",
    "South,2020,MSW,FF,NE,\n",
    f"{'long ' * 2000}a,2020,MSW,ESP,7,t\n",
    f"{'long ' * 2000}b,2020,MSW,ESP,8,t\n",
    "$(rm *) ../'x';,2020,MSW,ESP,9,t\n",
    "???,2020,MSW,ESP,10,t\n",
    "!!!,2020,MSW,ESP,11,t\n",
    "north-works.2020,2020,MSW,ESP,12,t\n",
    "Ærø Süd,2020,MSW,ESP,13,t\n",
]


def keys_by_amount(result):
    return dict(zip(result["amount_Mg"], result["key"], strict=True))


def test_keys_are_unique_short_and_safe(read):
    keys = read(HEADER + "".join(LINES))["key"]
    assert len(set(keys)) == len(LINES)
    assert keys[:2] == ["north-works.2020", "north-works.2021"]
    assert keys[-1] == "ærø-sud.2020"
    assert all(shlex.quote(key) == key for key in keys[:-1])
    assert all(re.fullmatch(r"\w[\w.-]{1,70}", key) for key in keys)


def test_keys_survive_reordering_and_batching(read, monkeypatch):
    expected = keys_by_amount(read(HEADER + "".join(LINES)))
    monkeypatch.setattr(text_files, "STRETCH_CHARACTERS", 60)
    for seed in range(3):
        shuffled = random.Random(seed).sample(LINES, len(LINES))
        result = read(HEADER + "".join(shuffled))
        assert keys_by_amount(result) == expected
        assert result["line"] == list(range(2, 2 + len(LINES)))


def test_a_key_survives_edits_to_its_line_and_to_others(read):
    before = read(HEADER + "".join(LINES[:4]))["key"]
    edited = ["North Works,2020,MSW,FF,99,kg\n", LINES[1], "South,2020,MSW,ESP,99,t\n", LINES[3]]
    assert read(HEADER + LINES[-1] + "".join(edited))["key"][1:] == before


def test_duplicates_are_counted_numbered_by_amount_and_reported(read):
    result = read(HEADER + "".join(LINES[:7]))
    keys = keys_by_amount(result)
    assert [keys[5], keys[6], keys[None]] == [f"{keys[4]}.{n}" for n in (2, 3, 4)]
    assert "(line 6 repeats line 5)" in result.notices("duplicate")


def test_identical_lines_get_different_keys(read):
    first, second = read(HEADER + LINES[0] * 2)["key"]
    assert second == f"{first}.2"


def test_plants_that_share_a_name_are_no_duplicates(read):
    result = read("facility_id," + HEADER + f"01,{LINES[0]}02,{LINES[0]}")
    assert len(set(result["key"])) == 2
    assert not result.notices("duplicate")
