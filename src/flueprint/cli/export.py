"""`flueprint export`."""


def export() -> None:
    raise NotImplementedError
