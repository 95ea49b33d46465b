"""A fork copies no threads, so nothing that the parent ran may be left for the child to wait on."""

import multiprocessing
import threading

import pytest

import balanced_sequences as bs

X5 = bs.BalancedSequence("[0;1,(2)]", "01", "2324")
CALLS = {
    "BalancedSequence": lambda: (X5.exponents(), X5.working(), X5.return_words("3"), X5.factors(4)),
    "ConstantGap": lambda: bs.ConstantGap("0102").gaps(2),
    "Quadratic": lambda: bs.Quadratic("sqrt(7)").continued_fraction(),
    "Word": lambda: X5.prefix(100).critical_exponent(),
    "asymptotic_bounds": lambda: bs.asymptotic_bounds(27),
    "asymptotic_from_periods": lambda: bs.asymptotic_from_periods("phi", 4, 8),
    "asymptotic_threshold": lambda: (bs.asymptotic_threshold(7), bs.asymptotic_threshold(102)),
    "at_most": lambda: (bs.at_most(6, 1.5), bs.at_most(bound=1.5, colour_a="01", colour_b="2324")),
    "bounds": lambda: (
        bs.bounds(then_quotients=[1, 2], digits=4),
        bs.bounds(then_morphism={1: [1, 2], 2: [1]}, digits=4),
    ),
    "constant_gap_sequences": lambda: bs.constant_gap_sequences(4),
    "identify": lambda: bs.identify(X5.prefix(200)),
    "least": lambda: bs.least(7),
    "least_asymptotic": lambda: (
        bs.least_asymptotic(6),
        bs.least_asymptotic(period_a=3, period_b=4),
    ),
}

pytestmark = [
    pytest.mark.skipif(
        "fork" not in multiprocessing.get_all_start_methods(), reason="this system has no fork"
    ),
    pytest.mark.filterwarnings("ignore:.*is multi-threaded:DeprecationWarning"),
]


def answers():
    return {name: call() for name, call in CALLS.items()}


def in_a_fork(function, *arguments):
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply_async(function, arguments).get(timeout=60)


def test_every_function_answers_in_a_fork_as_it_did_in_the_parent():
    functions = {name for name in bs.__all__ if type(getattr(bs, name)) is type(bs.least)}
    assert functions <= CALLS.keys()
    before = answers()
    assert in_a_fork(answers) == before


def test_a_search_that_is_running_in_the_parent_does_not_hold_up_the_child():
    def search():
        with pytest.raises(bs.NotSettled):
            bs.least_asymptotic(21, time_limit=1)

    running = threading.Thread(target=search)
    running.start()
    running.join(0.2)
    assert in_a_fork(bs.least, 7).exponents().critical == bs.Quadratic("6/5")
    running.join()


def test_a_refusal_comes_back_from_a_fork():
    with pytest.raises(bs.NoneExists, match="6/5"):
        in_a_fork(bs.at_most, 7, 1.19)
