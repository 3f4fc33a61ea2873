"""`flueprint impact`."""


def impact() -> None:
    raise NotImplementedError
