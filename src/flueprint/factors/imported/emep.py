"""An export of the EMEP/EEA emission factor database."""

import re
from dataclasses import replace

from flueprint.core import spellings
from flueprint.core.config import FactorImport
from flueprint.core.spellings import SourceClass, SpellingError, fold
from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN
from flueprint.factors.imported import words
from flueprint.factors.imported.entries import (
    TEQ,
    Entry,
    filled,
    new_pollutant,
    read_abatement,
    read_entry,
    read_technology,
    read_unit,
)
from flueprint.factors.imported.exports import own_rows
from flueprint.factors.imported.ledger import Ledger
from flueprint.factors.imported.units import ListedUnit
from flueprint.factors.imported.words import DIOXINS, Abatement
from flueprint.factors.matching import has_abatement
from flueprint.factors.sizes import cut_of
from flueprint.factors.user_files import Fault
from flueprint.tabular.reader import Row

TITLE = "EMEP/EEA emission factor database"
_TYPE = re.compile(r"tier(\d)(emissionfactor|abatementefficiency)s?")
_AS_TEQ = "PCDD/F is in I-TEQ, as it is reported, though the unit does not say so"


def read_entries(ledger: Ledger, source: FactorImport) -> list[Entry]:
    entries = []
    for row in own_rows(ledger, ("nfr", "sector"), _other_source):
        with ledger.judging(row):
            entries.append(_entry(row, ledger))
    if source.tier is None:
        return _by_period(entries)
    if all(entry.tier != source.tier for entry in entries):
        message = f"No factor of Tier {source.tier} can be used, so the import changes nothing."
        ledger.say("tier", ledger.table.header.line, message, "warning")
    return [
        _widened(entry, entries)
        if entry.tier == source.tier
        else entry.but(source=f"{source.key}/tier-{entry.tier}")
        for entry in entries
    ]


def _by_period(entries: list[Entry]) -> list[Entry]:
    """Tier 1 for municipal waste describes a modern plant with all its controls, as in raw/.

    It must not go to a plant that merely has no listed efficiency, which would then emit less than
    one with more controls.
    """
    return [
        entry.but(period="modern")
        if entry.tier == 1 and entry.factor.category == "municipal-waste"
        else entry
        for entry in entries
    ]


def _other_source(nfr: str, sector: str) -> str | None:
    try:
        spellings.category(nfr)
    except SpellingError:
        is_burning = fold(nfr).startswith("5c")
        return f"NFR {nfr} {sector}".strip() if is_burning else "the sectors outside NFR 5.C"
    return None


def _entry(row: Row, ledger: Ledger) -> Entry:
    kind = _TYPE.fullmatch(fold(row["type"] or ""))
    if kind is None:
        message = f'"{row["type"] or ""}" is no emission factor or abatement efficiency of a tier.'
        raise Fault("type", message)
    tier, unit = int(kind[1]), _unit(row, ledger, is_efficiency=kind[2] != "emissionfactor")
    pollutant = words.known_pollutant(row["pollutant"]) or new_pollutant(row, ledger)
    lacks_teq = pollutant == DIOXINS and not unit.teq and unit.kind != "efficiency"
    source = SourceClass(spellings.category(row["nfr"]), read_technology(filled(row, "technology")))
    named = filled(row, "abatement")
    abatement = read_abatement(named, "abatement") if named else _implied(tier, unit, pollutant)
    entry = read_entry(
        row, ledger, source, abatement, unit, pollutant=TEQ if lacks_teq else pollutant
    )
    assumed = [_AS_TEQ] if lacks_teq else []
    if abatement.needs:
        assumed.append(f'The abatement "{named}" is that of {_described(abatement)}')
    return replace(entry, tier=tier, assumed=tuple(assumed)).but(
        table=re.sub(r"(?i)^table[\s_]*", "", row["table"] or "") or None,
        region=words.region(filled(row, "region")),
        notes=(f"Tier {tier}.", *entry.factor.notes),
    )


def _unit(row: Row, ledger: Ledger, is_efficiency: bool) -> ListedUnit:
    text = row["unit"] or ""
    if not is_efficiency:
        return read_unit(text, ledger.table.mapping.ton, filled(row, "fuel"))
    if filled(row, "unit"):
        raise Fault("unit", f'"{text}" is no unit of an efficiency.')
    return ListedUnit("efficiency", "%" if "%" in text else "")


def _implied(tier: int, unit: ListedUnit, pollutant: str) -> Abatement:
    """Tier 1 is a default for any plant. Tier 2 is unabated, as efficiencies are applied to it.

    A constituent's share, such as black carbon's, holds after abatement too; a size's does not.
    """
    is_constituent = unit.kind == "share" and cut_of(pollutant) is None
    return Abatement(UNKNOWN if tier == 1 or is_constituent else NO_CONTROL)


def _described(abatement: Abatement) -> str:
    without = f", without {' or '.join(abatement.lacks)}" if abatement.lacks else ""
    return f"plants with {' and '.join(abatement.needs)} control{without}"


def _widened(entry: Entry, entries: list[Entry]) -> Entry:
    """With no Tier 1 behind it, an unabated factor also suits controls aimed at other things."""
    factor = entry.factor
    aimed = words.words().abated_by.get(factor.pollutant)
    if aimed is None or factor.control != NO_CONTROL:
        return entry
    abating = [
        other.factor.control
        for other in entries
        if other.unit.kind == "efficiency"
        and (other.factor.category, other.factor.pollutant) == (factor.category, factor.pollutant)
    ]
    if any(has_abatement(control, (), aimed) for control in abating):
        return entry  # the list itself says that other devices abate it too
    return entry.but(lacks=aimed) if aimed else entry.but(control=UNKNOWN)
