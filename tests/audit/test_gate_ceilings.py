"""The ceilings clear the real factors, and stop most slips of a unit."""

from dataclasses import replace

from flueprint import api
from flueprint.audit.gate.ceilings import Ceilings


def ceilings_of(library, factors=None):
    return Ceilings(
        factors or library.rows.factors, library.rows.tests, set(library.corpus.documents)
    )


def limit(ceilings, factor):
    return ceilings.of(factor).kg_per_Mg


def too_large(library):
    ceilings = ceilings_of(library)
    selectable = [f for f in library.rows.factors if f.kg_per_Mg and not f.conflict]
    return [f.factor_id for f in selectable if f.kg_per_Mg > limit(ceilings, f)]


def test_every_bundled_factor_that_can_be_selected_is_within_its_ceiling(library):
    assert too_large(library) == []
    assert too_large(api.load_library(errata=False)) == []


def test_so_is_every_factor_of_the_public_lists(real):
    files = [str(real / name) for name in ("emep_eea_efdb_5C.csv", "webfire_sox_only_waste.csv")]
    assert too_large(api.load_library(imports=files)) == []


def test_most_published_factors_would_fail_if_a_thousand_times_too_large(library):
    ceilings = ceilings_of(library)
    published = [f for f in library.rows.factors if f.origin == "published" and f.kg_per_Mg]
    missed = [f for f in published if 1000 * f.kg_per_Mg <= limit(ceilings, f)]
    assert len(missed) / len(published) < 0.15
    untwinned = {f.pollutant for f in missed if f.document == "emep-090201"}  # nothing blocks these
    assert untwinned.isdisjoint({"PM", "SO2", "NOx", "CO"})


def test_a_whole_table_in_the_wrong_unit_does_not_raise_its_own_ceiling(library):
    factors = [
        replace(f, kg_per_Mg=1000 * f.kg_per_Mg) if f.table == "A1.11" and f.kg_per_Mg else f
        for f in library.rows.factors
    ]
    ceilings = ceilings_of(library, factors)
    mercury = [f for f in factors if f.table == "A1.11" and f.kg_per_Mg]
    typical = [f for f in mercury if f.kg_per_Mg >= 1]  # 1 g/Mg, as printed
    assert typical and all(f.kg_per_Mg > limit(ceilings, f) for f in typical)


def test_a_factor_for_any_control_is_not_held_to_the_factors_of_modern_plants(library):
    ceilings = ceilings_of(library)
    unabated = [f for f in library.rows.factors if f.control == "none" and f.origin == "published"]
    listed = [replace(f, factor_id="own", control="unknown") for f in unabated if not f.conflict]
    assert listed and all((f.kg_per_Mg or 0) <= limit(ceilings, f) for f in listed)
