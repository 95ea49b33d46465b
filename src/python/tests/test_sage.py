"""Sage's numbers as input, and its words as the judge. It runs where passagemath is installed."""

import pytest

pytest.importorskip("sage", reason="Sage is not installed; `.ci/python sage` runs these tests")

import sage.all__sagemath_combinat
import sage.all__sagemath_symbolics  # noqa: F401
from sage.combinat.words.word import Word as SageWord
from sage.combinat.words.word_generators import words
from sage.functions.other import ceil, floor
from sage.misc.latex import latex
from sage.repl.preparse import preparse
from sage.rings.continued_fraction import continued_fraction
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field import NumberField, QuadraticField
from sage.rings.qqbar import AA, QQbar
from sage.rings.rational_field import QQ
from sage.rings.real_double import RDF
from sage.rings.real_mpfi import RealIntervalField
from sage.rings.real_mpfr import RR, RealField, create_RealNumber
from sage.symbolic.constants import golden_ratio
from sage.symbolic.ring import SR

from balanced_sequences import BalancedSequence, NoneExists, Quadratic, Word, at_most, named

X = ZZ["x"].gen()
SEQUENCES = [
    BalancedSequence("phi", "0102", "34"),
    BalancedSequence("[0;1,(2)]", "01", "2324"),
    BalancedSequence("[0;3,2,(3,1)]", "01", "234235"),
]


def test_each_kind_of_number_is_read():
    for value in [
        golden_ratio,
        (1 + SR(5).sqrt()) / 2,
        (1 + AA(5).sqrt()) / 2,
        (1 + QuadraticField(5).gen()) / 2,
        1 - NumberField(X**2 - X - 1, "phi", embedding=RR(-0.6)).gen(),
        continued_fraction([(1,), (1,)]),
        continued_fraction(golden_ratio),
        [ZZ(1), [ZZ(1)]],
    ]:
        assert BalancedSequence(value) == BalancedSequence("phi"), value


def test_what_is_not_exact_or_not_quadratic_is_refused():
    for value, cause in [
        (RR(0.618), "not exact"),
        (SR.var("phi"), "variable"),
        (ZZ["tau"].gen(), "expected a number"),
        (AA(2) ** (ZZ(1) / 3), "degree 3"),
        (NumberField(X**2 - 2, "a").gen(), "embedding"),
        (continued_fraction([0, 2, 3]), "rational"),
        (continued_fraction(words.ThueMorseWord([1, 2])), "no known period"),
    ]:
        with pytest.raises(ValueError, match=cause):
            BalancedSequence(value)
    with pytest.raises(ValueError, match="finite word"):
        Word(words.FibonacciWord())


def test_values_go_back_to_sage():
    value = Quadratic("(13 + 2*sqrt(2))/14")
    assert AA(value.to_sage()) == AA(SR(value)) == (13 + 2 * AA(2).sqrt()) / 14
    assert Quadratic(value.to_sage()) == value and Quadratic("7/6") == ZZ(7) / 6
    assert RR(value) == RR(value.to_sage())
    assert latex(value) == value.to_latex()


def test_sage_converts_a_number_to_its_own_rings():
    root = Quadratic("sqrt(2)")
    assert (QQ(Quadratic("3/2")), ZZ(Quadratic(3))) == (ZZ(3) / 2, 3)
    assert AA(root) == QQbar(root) == AA(2).sqrt() and AA(Quadratic("3/2")) == ZZ(3) / 2
    assert RealField(200)(root) == RealField(200)(2).sqrt()
    assert RealIntervalField(200)(root).overlaps(RealIntervalField(300)(2).sqrt())
    assert (floor(root + 10**30), ceil(root + 10**30)) == (10**30 + 1, 10**30 + 2)
    assert Quadratic("3/2") in QQ and root not in QQ
    assert SR(Quadratic("3/2")) == RR(Quadratic("3/2")) == RDF(Quadratic("3/2")) == 1.5
    for ring in (QQ, ZZ):
        with pytest.raises((TypeError, ValueError)):
            ring(root)


def test_sage_expands_a_slope_into_its_own_continued_fraction():
    slope = named.x(5).slope
    assert continued_fraction(slope).quotients()[:4].list() == [0, 1, 2, 2]
    assert continued_fraction(slope).convergent(3) == ZZ(5) / 7
    assert Quadratic(continued_fraction(slope)) == slope
    assert str(continued_fraction(slope.to_sage())) == "[0; 1, (2)*]"
    assert continued_fraction(Quadratic("3/2")) == continued_fraction([1, 2])
    assert slope.continued_fraction() == ([0, 1], [2])


def test_what_is_typed_in_sage_works_as_in_python():
    def typed(line):
        names = {"at_most": at_most, "x5": named.x(5), "q": Quadratic("sqrt(2)"), "x": SR.var("x")}
        return eval(preparse(line), {"Integer": ZZ, "RealNumber": create_RealNumber, **names})

    assert typed("at_most(7, 1.3, time_limit=60.0)") == at_most(7, 1.3) == at_most(7, RDF(1.3))
    assert typed("at_most(6, 4/3)") == typed("at_most(6, 4.0/3)") == at_most(6, "4/3")
    with pytest.raises(NoneExists):
        typed("at_most(7, 1.19)")
    assert typed("x5.exponents(max_steps=1e9).critical == 3/2")
    assert typed("x5.prefix(300).critical_exponent() == 3/2 == x5.prefix(300).critical_exponent()")
    assert typed("x5.index('2031') == 3/2 == x5.index('2031') and 1/2 < x5.index('2031') < 7/4")
    assert typed("x5.prefix(4).exponent() + 1/2 == 3/2 == 1/2 + x5.prefix(4).exponent()")
    assert typed("q != 3/2 and 7/5 < q < 3/2 and (1/2 * q)^2 == 1/2")
    assert typed("q^2 == 2 and 1.4 < q < 1.5 and q // 1 == 1 and 1 + q == q + 1")
    assert typed("bool((q + x)(x=0)^2 == 2)")
    assert typed("'203' in x5.prefix(5) and 2 in x5.prefix(5)")


def test_a_frequency_is_the_slope_of_sage():
    frequency = (3 - QuadraticField(5).gen()) / 2
    theirs = words.CharacteristicSturmianWord(frequency, alphabet="ba")[:500]
    assert BalancedSequence(frequency_a=frequency).prefix(ZZ(500)) == Word(theirs)


@pytest.mark.parametrize("sequence", SEQUENCES)
def test_sage_finds_the_same_language_in_a_prefix(sequence):
    def same(ours, theirs):
        return set(ours) == set(map(Word, theirs))

    text = SageWord(list(sequence.prefix(6000)))
    for length in range(1, 7):
        assert sequence.factor_complexity(length) == text.number_of_factors(length)
        assert same(sequence.factors(length), text.factor_set(length))
        assert same(sequence.bispecial_factors(length), text.bispecial_factors(length))
        assert same(sequence.return_words(text[:length]), text.return_words(text[:length]))
    start = text[:150]
    assert Word(start).is_balanced() and start.is_balanced()
    assert start.critical_exponent() == Word(start).critical_exponent()
    result = sequence.exponents()
    assert Quadratic(start.critical_exponent()) <= result.critical
    if result.witness:
        assert Quadratic(SageWord(list(result.witness.word)).order()) == result.critical


@pytest.mark.parametrize("sequence", SEQUENCES)
def test_a_sequence_is_an_infinite_word(sequence):
    word = sequence.to_sage()
    assert (word.is_finite(), list(word.parent().alphabet())) == (False, sequence.alphabet())
    assert Word(word[:3000]) == sequence[:3000]
    assert word[ZZ(10) ** 18] == sequence[10**18]
