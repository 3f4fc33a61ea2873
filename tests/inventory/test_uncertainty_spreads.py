"""Where a factor's spread comes from, and whether it holds the tests."""

import math
import statistics
from dataclasses import replace
from itertools import pairwise

import pytest

from flueprint.inventory.uncertainty import evidence
from flueprint.inventory.uncertainty.coverage import held, leave_one_out
from flueprint.inventory.uncertainty.defaults import (
    Default,
    Sample,
    library_samples,
    rating_defaults,
)
from flueprint.inventory.uncertainty.lognormal import interval, student_t
from flueprint.inventory.uncertainty.spreads import width_of

DEFAULT = Default(scatter=1.0, plants=4, ratings=("E",), freedom=100)


@pytest.fixture(scope="module")
def samples(library):
    return library_samples(library.rows.factors, {t.test_id: t for t in library.rows.tests})


@pytest.fixture
def sample(samples):
    """Makes a factor of tests with these logarithms, each of another plant."""

    def make(logs, rating="E", **fields):
        factor, test = samples[0].factor, samples[0].tests[0]
        tests = [replace(test, kg_per_Mg=math.exp(x), facility=f"{i}") for i, x in enumerate(logs)]
        known = {"kg_per_Mg": 1.0, "n_tests": len(logs) or None, "n_facilities": len(logs) or None}
        return Sample(replace(factor, rating=rating, **known | fields), tuple(tests))

    return make


def width(made):
    return width_of(made.factor, made.tests, DEFAULT, min_tests=5)


@pytest.mark.parametrize("freedom", [1, 2, 3, 4, 9, 30])
def test_students_t_holds_95_percent_of_its_density(freedom):
    t, steps = student_t(freedom), 4000
    scale = math.gamma((freedom + 1) / 2) / math.gamma(freedom / 2) / math.sqrt(freedom * math.pi)
    points = (t * (i + 0.5) / steps for i in range(steps))
    area = sum((1 + x * x / freedom) ** (-(freedom + 1) / 2) for x in points) * scale * t / steps
    assert 2 * area == pytest.approx(0.95, abs=1e-5)


def test_a_wider_spread_never_brings_an_end_of_the_interval_in():
    lows, highs = zip(*(interval(1, tenths / 10) for tenths in range(50)), strict=True)
    assert list(lows) == sorted(lows, reverse=True) and list(highs) == sorted(highs)


def test_enough_tests_give_their_own_scatter_and_a_narrower_mean(sample):
    own = width(sample([-1, -1, 0, 1, 1], interval="95%", low_kg_per_Mg=0.9, high_kg_per_Mg=1.1))
    assert (own.method, own.scatter) == ("tests", pytest.approx(1))
    assert own.mean == pytest.approx(2.776 / 1.96 / math.sqrt(5), rel=1e-3)


def test_too_few_tests_or_tests_of_one_plant_take_the_default(sample):
    few = width(sample([0, 0.1, 0.2]))
    assert (few.method, few.scatter, few.mean) == ("rating-default", 1, 1 / math.sqrt(3))
    five = sample([0, 0.1, 0.2, 0.3, 0.4])
    one_plant = width(replace(five, tests=[replace(t, facility="A") for t in five.tests]))
    assert (one_plant.method, one_plant.mean) == ("rating-default", 1)


@pytest.mark.parametrize("low", [0.25, 0.0, None])
def test_a_sources_95_percent_interval_is_that_of_the_mean(sample, low):
    found = width(sample([], interval="95%", low_kg_per_Mg=low, high_kg_per_Mg=4))
    low, high = interval(1, found.mean)
    assert (found.method, high / low) == ("source-interval", pytest.approx(16))


def test_a_range_is_wider_than_a_95_percent_interval_with_the_same_ends(sample):
    ends = {"low_kg_per_Mg": 0.5, "high_kg_per_Mg": 2}
    as_range, as_interval = (width(sample([], interval=kind, **ends)) for kind in ("range", "95%"))
    assert as_range.method == "source-range" and as_range.scatter > 2 * as_interval.scatter


def test_a_range_of_two_equal_tests_is_not_certainty(sample):
    found = width(sample([], interval="range", low_kg_per_Mg=1, high_kg_per_Mg=1))
    assert found.scatter == pytest.approx(math.sqrt(3 / 4))


def test_runs_at_one_detection_limit_show_no_scatter():
    assert evidence.from_runs([0.5, 0.5, 0.5], DEFAULT) is None


def test_defaults_are_the_pooled_scatter_and_never_narrow_as_the_rating_worsens(sample):
    made = [sample([-1, 0, 1], "B"), sample([-4, 0, 4], "D"), sample([-2, 0, 2], "E")]
    scatter = {rating: default.scatter for rating, default in rating_defaults(made).items()}
    pooled = math.sqrt((16 + 4) / 2)
    assert scatter == pytest.approx({"A": 1, "B": 1} | dict.fromkeys("CDEU", pooled))


def test_the_librarys_defaults_rise_from_a_to_e(samples):
    defaults = list(rating_defaults(samples).values())
    for better, worse in pairwise(defaults):
        assert better.scatter <= worse.scatter and better.plants >= worse.plants
    assert defaults[0].scatter < defaults[-1].scatter


def test_one_plants_interval_holds_a_left_out_test_90_to_99_percent_of_the_time(samples):
    trials = list(leave_one_out(samples, 5))
    assert len(trials) == sum(len(s.tests) for s in samples if len(s.tests) > 1) > 500
    assert 0.90 <= held(trials) <= 0.99
    assert 0.90 <= held([trial for trial in trials if trial.method == "tests"]) <= 0.99


@pytest.mark.parametrize("others", [[0, 1], [0, 1, 0.5, -1, 0.2]], ids=["default", "own spread"])
def test_a_left_out_test_enters_neither_the_mean_nor_the_spread(sample, others):
    background = sample([-1, 0, 1])
    usual, wild = (next(leave_one_out([sample([x, *others]), background], 5)) for x in (0, 9))
    assert (usual.low_kg_per_Mg, usual.high_kg_per_Mg) == (wild.low_kg_per_Mg, wild.high_kg_per_Mg)
    assert wild.is_above and held([usual, wild]) == 0.5
    log_sd = math.log(usual.high_kg_per_Mg / usual.low_kg_per_Mg) / (2 * 1.96)
    mean = math.sqrt(usual.high_kg_per_Mg * usual.low_kg_per_Mg) * math.exp(log_sd**2 / 2)
    assert mean == pytest.approx(statistics.fmean(map(math.exp, others)), rel=1e-3)
