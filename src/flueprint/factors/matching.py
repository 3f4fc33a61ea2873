"""How closely a factor's technology and control fit a plant's. None is no fit; 0 is exact."""

from functools import cache
from itertools import permutations

from flueprint.core.vocabulary import UNKNOWN, abates, devices_of, family_of, vocabulary

_DEVICE_CLASSES = {"particle-control": "particle", "acid-gas-control": "acid-gas"}
_ANY_CONTROL = 20
_ABATEMENT_CLASS = 10  # less one for each thing that it needs, so the narrowest class wins


def technology_distance(of_factor: str, of_plant: str) -> int | None:
    if of_factor == of_plant:
        return 0
    if of_factor == family_of(of_plant):
        return 1
    return 2 if of_factor == UNKNOWN else None


@cache
def control_distance(
    of_factor: str, needs: tuple[str, ...], lacks: tuple[str, ...], of_plant: str
) -> int | None:
    if of_factor == UNKNOWN and not needs and not lacks:
        return _ANY_CONTROL
    if of_plant == UNKNOWN:
        return None
    wanted, fitted = devices_of(of_factor), devices_of(of_plant)
    if of_factor != UNKNOWN and set(wanted) == set(fitted):
        return 0
    if needs or lacks:
        return _ABATEMENT_CLASS - len(needs) if has_abatement(of_plant, needs, lacks) else None
    if len(wanted) == len(fitted) and any(
        all(map(_is_a, order, wanted)) for order in permutations(fitted)
    ):
        return 1
    return None


def has_abatement(control: str, needs: tuple[str, ...], lacks: tuple[str, ...]) -> bool:
    """`needs` and `lacks` name effects, such as `particle`, or devices."""
    present = abates(control).union(devices_of(control))
    return present.issuperset(needs) and present.isdisjoint(lacks)


@cache
def likeness(of_factor: str, of_plant: str, unaffected_by: tuple[str, ...]) -> int | None:
    """How far a factor's train is from the plant's, when like devices may stand in for each other.

    Each of the plant's devices must pair with one of the factor's. The factor's train may have more
    only if all that they abate is in `unaffected_by`.
    """
    wanted, fitted = devices_of(of_factor), devices_of(of_plant)
    distances = []
    for paired in permutations(wanted, len(fitted)):
        spare = [device for device in wanted if device not in paired]
        steps = list(map(_steps_between, fitted, paired))
        if None not in steps and all(set() < abates(each) <= {*unaffected_by} for each in spare):
            distances.append(sum(filter(None, steps)) + len(spare))
    return min(distances, default=None)


def _steps_between(device: str, stand_in: str) -> int | None:
    if _is_a(device, stand_in):
        return 0
    alike = vocabulary().like_devices.get(device, ())
    return alike.index(stand_in) + 1 if stand_in in alike else None


def _is_a(device: str, kind: str) -> bool:
    return device == kind or _DEVICE_CLASSES.get(kind) in abates(device)
