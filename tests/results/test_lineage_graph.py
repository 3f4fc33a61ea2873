"""Walks up and down a small lineage, in which two cells were repaired from each other."""

from types import SimpleNamespace

from flueprint.results.lineage import Lineage, Links


def _lookup(**columns):
    return SimpleNamespace(column=lambda name: columns.get(name, {}))


STORE = SimpleNamespace(
    nodes=_lookup(operands={"factor:f": ["test:t", "cell:b/1"], "test:t": ["cell:a/1"]}),
    cells=_lookup(
        repaired_from={"cell:a/1": ["cell:c/1"], "cell:c/1": ["cell:a/1"]},
        document={"cell:a/1": "a", "cell:b/1": "b", "cell:c/1": "c"},
    ),
    tests=_lookup(),
    factors=_lookup(),
)


def test_upstream_lists_the_nearest_first():
    found = Lineage(STORE).upstream(["factor:f", None])
    assert found == ["factor:f", "test:t", "cell:b/1", "cell:a/1"]


def test_a_repair_is_followed_only_when_asked_and_its_cycle_ends():
    arithmetic, printed = Lineage(STORE), Lineage(STORE, Links.PRINTED)
    assert arithmetic.documents(["test:t"]) == {"a"}
    assert printed.documents(["test:t"]) == {"a", "c"}
    assert arithmetic.downstream(["cell:c/1"]) == ["cell:c/1"]
    assert printed.downstream(["cell:c/1"]) == ["cell:c/1", "cell:a/1", "test:t", "factor:f"]
