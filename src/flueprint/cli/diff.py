"""`flueprint diff`."""


def diff() -> None:
    raise NotImplementedError
