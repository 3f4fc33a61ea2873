"""The closed list of reasons for a decision on a reference, a test or a report."""

from flueprint.core.tables.library import ReasonCode

REASONS: dict[ReasonCode, str] = {
    "accepted": "It meets the acceptance criteria",
    # The acceptance criteria of ap42-sludge 3.2.
    "not-primary": "It is not primary data",
    "process-unclear": "The process tested is not clearly identified",
    "control-not-specified": "The control device is not specified",
    "insufficient-data": "Its laboratory, process or analytical data are insufficient",
    "units-not-convertible": "Its results cannot be converted to the reporting units",
    "biased": "The study was biased toward a particular situation",
    # The further reasons of ap42-sludge 4.1.
    "one-run": "Its result rests on one run only",
    "duplicate": "It duplicates a test reported elsewhere",
    "back-half-included": "Its results include the back-half collection",
    "measurement-problem": "There was a problem with the measurement",
    "not-detected": "Nothing was measured at a detectable level",
    "not-measured": "Its results come from sludge analysis, not from the stack",
    # The rules of derivation and import.
    "special-run": "It is a low-CO or high-THC run, not normal operation",
    "repeated-inlet": "It repeats an inlet measurement that counts once",
    "unknown-reference": "It cites a reference that the document does not list",
    "illegible": "Its value cannot be read",
    "revoked": "Its publisher has revoked it",
    # The screening of reported emissions.
    "impossible": "It is physically impossible",
    "zero": "It is zero, which from a plant that burned waste means not detected or not estimated",
    "too-low": "It is too far below other reports to be the plant's whole emission",
    "unusual": "It is far from what like plants, or the plant's other years, emit",
    "unpaired": "The other part of the same whole is missing or left out, so it enters no mean",
    "no-activity": "The amount that the plant burned is not known, so it cannot be checked",
    "ruled-out": "A recorded decision rejects it",
}


def sentence(code: ReasonCode, detail: str = "") -> str:
    return f"{REASONS[code]} ({detail})." if detail else f"{REASONS[code]}."
