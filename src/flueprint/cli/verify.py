"""`flueprint verify`."""


def verify() -> None:
    raise NotImplementedError
