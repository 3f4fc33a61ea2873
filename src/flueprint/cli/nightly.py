"""`flueprint nightly`."""


def nightly() -> None:
    raise NotImplementedError
