"""PROV-JSON and BibTeX."""

import json
import re

import pytest
from commands import run_flueprint
from prov.model import ProvDocument, ProvEntity

from flueprint import api
from flueprint.publish.exports.bibtex import author_field, escape
from flueprint.publish.exports.formats import export
from flueprint.results.store import Store

SLUDGE_PM = "total:us-sludge-1992/1992/sewage-sludge/PM"


def prov_of(built, folder, identifier, **options):
    """The records, once the prov library has read them and every link's ends are found."""
    path = export("prov-json", built, folder, identifier=identifier, **options).path
    records = json.loads(path.read_text(encoding="utf-8"))
    document = ProvDocument.deserialize(str(path), format="json")
    assert len(list(document.get_records(ProvEntity))) == len(records["entity"])
    known = {*records["entity"], *records.get("activity", ()), *records["agent"]}
    for relation in records.keys() - {"prefix", "entity", "activity", "agent"}:
        for link in records[relation].values():
            assert {end for role, end in link.items() if role != "prov:type"} <= known
    return records


def derived_from(records, name):
    links = records["wasDerivedFrom"].values()
    return {link["prov:usedEntity"] for link in links if link["prov:generatedEntity"] == name}


def entries(path):
    found = re.findall(r"@misc\{(.+),\n((?:  .*\n)+)\}", path.read_text(encoding="utf-8"))
    return {key: dict(re.findall(r"  (\w+) = \{(.*)\}", body)) for key, body in found}


def test_a_total_is_derived_from_cells_and_their_citation(built, tmp_path):
    records = prov_of(built, tmp_path, SLUDGE_PM, units="us")
    total = records["entity"][SLUDGE_PM]
    assert total["prov:value"] == pytest.approx(api.trace(SLUDGE_PM, built).value / 0.45359237)
    assert total["flueprint:unit"] == "lb"
    reached = {SLUDGE_PM}
    while fresh := {below for name in reached for below in derived_from(records, name)} - reached:
        reached |= fresh
    cells = [name for name in reached if name.startswith("cell:ap42-sludge/")]
    assert cells
    assert all("ref:sources/ap42-sludge" in derived_from(records, cell) for cell in cells)


def test_a_factor_is_not_derived_from_the_tests_left_out(built, tmp_path):
    factors = Store(built).factors.all()
    factor = next(f for f in factors if f.test_ids[1:] and f.left_out_test_ids and not f.parent_id)
    records = prov_of(built, tmp_path, factor.factor_id)
    assert derived_from(records, factor.factor_id) == set(factor.test_ids)
    assert set(factor.left_out_test_ids) <= records["entity"].keys()


def test_a_shortened_total_says_so_and_its_parts_still_add_up(built, tmp_path):
    key = "total:us-mwc-1988/1988/municipal-waste/Hg"
    records = prov_of(built, tmp_path, key, lines=1)
    total = records["entity"][key]
    parts = [records["entity"][name].get("prov:value", 0) for name in derived_from(records, key)]
    assert sum(parts) == pytest.approx(total["prov:value"])
    assert "--lines" in total["flueprint:notCarried"][-1]


def test_prov_accepts_every_kind_of_identifier(built, tmp_path):
    store = Store(built)
    emissions = api.Inventory(built).emissions
    identifiers = [
        emissions.query("pollutant == '2,3,7,8-tcdd'")["emission_id"].iloc[0],
        *(next(iter(table)) for table in (store.cells, store.references, store.choices)),
        store.findings[0].finding_id,
        "wte:burnaby-800/net-CO2-fossil",
    ]
    for identifier in identifiers:
        entities = prov_of(built, tmp_path, identifier)["entity"].values()
        assert identifier in {entity.get("flueprint:id") for entity in entities}


def test_an_export_can_be_piped(built):
    done = run_flueprint("export", "prov", SLUDGE_PM, "--build", built, "-o", "-", expect=0)
    assert SLUDGE_PM in json.loads(done.stdout)["entity"]
    assert "Not carried" in done.stderr


def test_bibtex_has_each_used_reference_and_invents_nothing(built, tmp_path):
    found = entries(export("bib", built, tmp_path).path)
    used = api.Inventory(built).references
    assert [fields["annote"] for fields in found.values()] == list(used["reference_id"])
    for fields, citation in zip(found.values(), used["citation"], strict=True):
        assert re.sub(r"[\\{}]", "", fields["note"]) == citation
        assert fields.get("year", "") in citation
        assert fields.get("title", "").strip("{}") in citation
    assert found["epa-mwc-1989"]["year"] == "1989"
    assert found["epa-mwc-1989"]["author"] == "{Radian Corporation}"
    assert found["ap42-sludge-4"]["author"] == "Trichon, M. and Dewling, R. T."
    assert found["emep-guidebook-nielsen-2010"]["author"] == "{Nielsen} and others"
    assert "author" not in found["ap42-sludge-22"]
    assert "year" not in found["ap42-sludge"]  # its citation shows none


def test_bibtex_of_one_data_set_leaves_out_the_references_of_others(built, tmp_path):
    sludge, fleet, modern = (
        entries(export("bibtex", built, tmp_path, datasets=[name]).path).keys()
        for name in ("us-sludge-1992", "us-mwc-1988", "us-mwc-2014")
    )
    assert "ap42-sludge" in sludge - fleet
    assert "epa-mwc-1989" in fleet - sludge
    assert sludge | fleet | modern == entries(export("bibtex", built, tmp_path).path).keys()


def test_every_transcribed_author_is_named_in_the_citation(corpus):
    cited = [(each.authors, each.citation) for each in corpus.documents.values()]
    for document in corpus.documents.values():
        cited += [(row["authors"], row["citation"]) for row in document.references]
    for authors, citation in cited:
        assert not authors or author_field(authors, citation), (authors, citation)
    assert author_field("Liao, P. B.", "Someone else. A report.") is None


def test_bibtex_spells_out_what_tex_would_run():
    assert escape("A&B 5% $x_1 #2\n\\input{a") == (
        r"A\&B 5\% \$x\_1 \#2 \textbackslash{}input\textbraceleft{}a"
    )
