"""The least E* by the theorem, and certificates as the book's checker reads them."""

import errno
import json
import math
import os
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import balanced_sequences as bs

CHECKER = Path(__file__).parents[3] / "book/src/check.py"
needs_unix = pytest.mark.skipif(sys.platform == "win32", reason="it needs pipes and signals")


def is_accepted(certificate):
    command = [sys.executable, CHECKER, "-"]
    return (
        subprocess.run(command, input=certificate, capture_output=True, check=False).returncode == 0
    )


@pytest.fixture
def earlier(tmp_path):
    """A file that a failure must leave as it is, with nothing beside it."""
    file = tmp_path / "proof.jsonl"
    file.write_text("earlier")
    yield file
    assert (list(tmp_path.iterdir()), file.read_text()) == ([file], "earlier")


@pytest.mark.parametrize("letters", [4, 7, 8])
def test_the_threshold_is_what_the_search_finds(letters):
    threshold = bs.asymptotic_threshold(letters)
    assert threshold.value == bs.least_asymptotic(letters).value
    assert threshold.sequence().exponents().asymptotic == threshold.asymptotic
    assert (threshold.proved_in is None) == (letters == 7)
    assert pickle.loads(pickle.dumps(threshold)).sequence() == threshold.sequence()


def test_the_theorem_needs_no_time_and_no_colourings():
    threshold = bs.asymptotic_threshold(102, time_limit=0)
    periods = threshold.period_a, threshold.period_b
    assert periods == (2**50, 2**50)
    assert bs.asymptotic_from_periods(threshold.slope, *periods) == threshold.value
    with pytest.raises(ValueError, match="too long"):
        threshold.sequence()
    with pytest.raises(bs.NotSettled):
        bs.asymptotic_threshold(17, time_limit=0)
    with pytest.raises(bs.NotSettled, match="max_windows"):
        bs.asymptotic_threshold(9, max_windows=10)
    with pytest.raises(ValueError, match="between 2 and 40"):
        bs.asymptotic_threshold(101)


@pytest.mark.parametrize("letters", [7, 22, 41, 999])
def test_every_alphabet_has_bounds(letters):
    bounds = bs.asymptotic_bounds(letters)
    periods = bounds.period_a, bounds.period_b
    assert math.prod(periods) == 2 ** (letters - 2)
    assert bs.asymptotic_from_periods(bounds.slope, *periods) == bounds.upper >= bounds.lower
    assert (bounds.lower == bounds.upper) == (letters == 22)
    assert (bounds.better_in is not None) == (letters == 7)
    assert pickle.loads(pickle.dumps(bounds)) == bounds
    with pytest.raises(ValueError, match="between 2 and 1000"):
        bs.asymptotic_bounds(letters + 1000)


@pytest.mark.parametrize("scope", [{"letters": 7}, {"period_a": 3, "period_b": 4}])
def test_the_checker_accepts_a_certificate(scope, tmp_path):
    file = tmp_path / "proof.jsonl"
    least = bs.least_asymptotic(**scope, certificate=file)
    lines = file.read_bytes().splitlines(keepends=True)
    assert bs.Quadratic(json.loads(lines[0])["asymptotic"]["exact"]) == least.value
    assert is_accepted(b"".join(lines)) and not is_accepted(b"".join(lines[:-1]))
    assert list(tmp_path.iterdir()) == [file]


def test_a_stopped_search_leaves_no_certificate(earlier):
    with pytest.raises(bs.NotSettled):
        bs.least_asymptotic(17, time_limit=0, certificate=earlier)


@needs_unix
def test_nor_does_ctrl_c(earlier):
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        bs.least_asymptotic(21, certificate=earlier)


@needs_unix
def test_nor_does_a_write_that_fails(earlier):
    import resource

    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (300, usual[1]))
    try:
        with pytest.raises(OSError) as failure:
            bs.least_asymptotic(7, certificate=earlier)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert failure.value.errno == errno.EFBIG


def test_a_bad_path_is_refused_before_the_search(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for file, error in [
        (tmp_path / "no/proof", FileNotFoundError),
        (tmp_path, OSError),
        (1, ValueError),
        ("-", ValueError),
        (Path("-"), ValueError),
    ]:
        with pytest.raises(error):
            bs.least_asymptotic(21, time_limit=math.inf, certificate=file)
    assert not list(tmp_path.iterdir())


@needs_unix
@pytest.mark.parametrize("mode", ["a", "w"])
@pytest.mark.parametrize("stream", ["stdout", "stderr"])
def test_a_certificate_takes_its_place_in_a_log(stream, mode, tmp_path):
    log, file = tmp_path / "log", tmp_path / "file"
    bs.least_asymptotic(5, certificate=file)
    script = (
        f"import sys, balanced_sequences as bs; sys.{stream}.write('before ');"
        f"bs.least_asymptotic(5, certificate='/dev/{stream}'); sys.{stream}.write('after')"
    )
    with log.open(mode) as output:
        print("earlier", file=output, flush=True)
        subprocess.run([sys.executable, "-c", script], check=True, **{stream: output})
    assert log.read_text() == f"earlier\nbefore {file.read_text()}after"


@needs_unix
def test_a_program_that_ends_on_ctrl_c_leaves_no_draft(earlier):
    script = (
        "import signal, sys, threading, balanced_sequences as bs;"
        "signal.signal(signal.SIGINT, signal.default_int_handler);"
        "threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start();"
        "bs.least_asymptotic(21, certificate=sys.argv[1])"
    )
    done = subprocess.run([sys.executable, "-c", script, earlier], capture_output=True, check=False)
    assert b"KeyboardInterrupt" in done.stderr


@needs_unix
def test_a_pipe_and_a_link_stay_what_they_are(tmp_path):
    pipe, link, file = tmp_path / "pipe", tmp_path / "link", tmp_path / "file"
    link.symlink_to(file)
    bs.least_asymptotic(5, certificate=str(link))
    os.mkfifo(pipe)
    writer = threading.Thread(target=lambda: bs.least_asymptotic(5, certificate=pipe))
    writer.start()
    assert pipe.read_bytes() == file.read_bytes()
    writer.join()
    assert pipe.is_fifo() and link.is_symlink()
