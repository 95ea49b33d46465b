"""python3 check.py FILE checks a certificate of a least E*, exactly. A FILE of - is standard input.
The status is 0 if it proves its claim, 1 if not, and 2 if it cannot be read or the verdict cannot
be written. The book's page "Certificates" has the format. These results are trusted: Galois's
theorem; Every colouring is balanced; The walk finds E*; E* level by level; Colourings are enough
for E*; The price of a period; The list of lattices; Only the end matters; The pairs that matter;
Three rules; Single circuits; The golden floor. The gap is not."""

import json
import re
import sys
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from math import gcd, isqrt
from typing import Any, NamedTuple, NoReturn, TextIO

Fraction = tuple[int, int]  # a numerator and a denominator
Vector = tuple[int, int]  # ℓ and κ
Periods = tuple[int, int]  # P and P'

LONGEST_LINE = 4000
LARGEST_LEAF = 10_000
MOST_LETTERS = 10**6
MOST_WORK = 10**8
POSITIVE = "[1-9][0-9]*"


class Flaw(Exception):
    """The file does not prove its claim."""


class Unreadable(ValueError):
    """The file is not in the format, or is past a limit of this checker."""


def require(condition: bool, flaw: str) -> None:
    if not condition:
        raise Flaw(flaw)


class Surd(NamedTuple):
    """The number (a + b√n)/c, where n and c are positive."""

    a: int
    b: int
    n: int
    c: int

    def image(self, alpha: int, beta: int, gamma: int = 0, delta: int = 1) -> "Surd":
        """(αx + β)/(γx + δ) for this number x, in lowest terms."""
        top_a, top_b = alpha * self.a + beta * self.c, alpha * self.b
        bottom_a, bottom_b = gamma * self.a + delta * self.c, gamma * self.b
        # Multiply the top and the bottom by bottom_a - bottom_b √n.
        a = top_a * bottom_a - top_b * bottom_b * self.n
        b = top_b * bottom_a - top_a * bottom_b
        c = bottom_a * bottom_a - bottom_b * bottom_b * self.n
        divisor = gcd(a, b, c) if c > 0 else -gcd(a, b, c)
        return Surd(a // divisor, b // divisor, self.n, c // divisor)

    def floor(self) -> int:
        a, b, n, c = self
        if b >= 0:
            return (a + isqrt(b * b * n)) // c
        root_rounded_up = isqrt(b * b * n - 1) + 1
        return (a - root_rounded_up) // c

    def at_most(self, numerator: int, denominator: int) -> bool:
        """Whether this number times the denominator is at most the numerator."""
        a, b, n, c = self
        # That is, left √n ≤ right. Mapping t to t|t| keeps the order.
        left = b * denominator
        right = c * numerator - a * denominator
        return left * abs(left) * n <= right * abs(right)

    def reaches(self, other: "Surd") -> bool:
        """Whether this number is at least the other, which may have another n."""
        # Without denominators, that is a + b√n ≥ other_b √(other.n).
        a = self.a * other.c - other.a * self.c
        b = self.b * other.c
        other_b = other.b * self.c
        # Map each side to t|t|.
        left = Surd(a * a + b * b * self.n, 2 * a * b, self.n, 1)
        if Surd(a, b, self.n, 1).at_most(0, 1):
            left = left.image(-1, 0)
        right = other_b * abs(other_b) * other.n
        return left.image(-1, 0).at_most(-right, 1)


def ends(quotients: list[int]) -> tuple[Fraction, Fraction]:
    """The ends of x = [b₁; b₂, …, bₙ, t], where t runs from the last entry to 1/0."""
    p, q = quotients[-1], 1
    other_p, other_q = 1, 0
    for quotient in reversed(quotients[:-1]):
        p, q = quotient * p + q, p
        other_p, other_q = quotient * other_p + other_q, other_p
    return (p, q), (other_p, other_q)


def past_ends(earlier: list[int]) -> tuple[Fraction, Fraction]:
    """The ends of L = [0; bⱼ, …, b₁, t] after these quotients, where t runs from 1 to 1/0."""
    return ends([0, *reversed(earlier), 1])


def first_tail(preperiod: list[int], repeating: list[int]) -> Surd:
    """The x of the first level, if these quotients follow it and the second list repeats."""
    # Where the repetition starts, x = (αx + β)/(γx + δ).
    (beta, delta), (alpha, gamma) = ends([*repeating, 0])
    x = Surd(alpha - delta, 1, (alpha - delta) ** 2 + 4 * beta * gamma, 2 * gamma)
    for quotient in reversed(preperiod):
        x = x.image(quotient, 1, 1, 0)
    return x


def carried(vector: Vector, quotient: int) -> Vector:
    """The same vector, one level later."""
    ell, kappa = vector
    return kappa - quotient * ell, ell


def greatest_step(x: Surd, vector: Vector) -> int:
    """The greatest m with |κ - ℓx| < 1 + x - m, which is one inequality for each sign."""
    ell, kappa = vector
    if_positive = x.image(ell + 1, 1 - kappa).floor()
    if_negative = kappa - x.image(ell - 1, 0).floor()
    return min(if_positive, if_negative)


def walk(x: Surd, older: Vector, newer: Vector) -> Iterator[Surd]:
    """The offers of the walk in the lattice of two vectors, once the quotients repeat."""
    seen = set()
    while (x, older, newer) not in seen:
        seen.add((x, older, newer))
        ell, kappa = newer
        if len(seen) * (1000 + (x.n * kappa).bit_length()) >= MOST_WORK:
            raise Unreadable("the walk is too long for this checker")

        quotient = x.floor()
        step = greatest_step(x, newer)
        if step >= quotient:
            older, newer = carried(older, quotient), carried(newer, quotient)
            x = x.image(0, 1, 1, -quotient)
            continue

        past = Surd(-x.a, x.b, x.n, x.c)  # By Galois, this is L once it is between 0 and 1.
        if past.floor() == 0 and step >= 0 and ell >= 0 and kappa >= 0:
            yield past.image(1, 1 + step, ell, kappa)

        older_ell, older_kappa = older
        times = x.image(older_ell, -older_kappa, -ell, kappa).floor()
        older, newer = newer, (older_ell + times * ell, older_kappa + times * kappa)


def cost(number: int) -> int:
    """The sum of p - 1 over the prime factors p of a positive number."""
    total = 0
    for factor in range(2, MOST_LETTERS):
        while number % factor == 0:
            number //= factor
            total += factor - 1
        if number == 1 and total < MOST_LETTERS:
            return total
    raise Unreadable("the periods need more than a million letters")


def floor_settles(area: int, bar: Surd) -> bool:
    """Whether the golden floor reaches the bar, for periods with the product PP' = area."""
    return Surd(3, 1, 5, 2 * area).reaches(bar)


def pairs(twos: int, bar: Surd, odd_part: int = 1, least_prime: int = 3) -> Iterator[Periods]:
    """The pairs that the floor leaves, of this product and of all that trading its twos gives."""
    area = odd_part * 2**twos
    if floor_settles(area, bar):
        return
    for period_a in range(1, isqrt(area) + 1):
        if area % period_a**2 == 0:
            yield period_a, area // period_a
    for factor in range(least_prime, twos + 2):
        is_prime = cost(factor) == factor - 1
        if is_prime:
            yield from pairs(twos - cost(factor), bar, odd_part * factor, factor)


class Lattice(NamedTuple):
    """The lattice of a level, which the vectors (g, r) and (0, h) span."""

    g: int
    r: int
    h: int

    def contains(self, ell: int, kappa: int) -> bool:
        times, remainder = divmod(ell, self.g)
        return remainder == 0 and (kappa - times * self.r) % self.h == 0

    def after(self, quotient: int) -> "Lattice":
        """The next level's lattice, which (ℓ, g) and (h, 0) span for this ℓ."""
        ell = self.r - quotient * self.g
        least_ell = gcd(ell, self.h)
        times = pow(ell // least_ell, -1, self.h // least_ell)
        return Lattice(least_ell, times * self.g, self.g * self.h // least_ell)


def lattices(area: int, common: int) -> Iterator[Lattice]:
    """The list of lattices, for periods with this product and this greatest common divisor."""
    for g in range(common, area // common + 1, common):
        if area % g == 0:
            h = area // g
            for r in range(0, h, common):
                if gcd(g, r, h) == common:
                    yield Lattice(g, r, h)


def rule_1(quotients: list[int], level: int, vector: Vector) -> list[Fraction]:
    """(1 + m + L)/(κ + ℓL) at both ends of L = r/s, for the greatest step m that is sure."""
    require(0 <= level < len(quotients) - 1, "rule 1 needs a level j with 0 <= j < n")
    earlier, later = quotients[:level], quotients[level:]
    for quotient in earlier:
        vector = carried(vector, quotient)
    ell, kappa = vector
    require(ell >= 0 and kappa >= 0 and vector != (0, 0), "rule 1 needs a positive vector")

    step = later[0]
    for p, q in ends(later):
        step = min(step, (q + p - abs(kappa * q - ell * p)) // q)
    # That lets the test be an equality at an end of x. Only with ℓ = 1 could it stay one.
    if ell == 1:
        step = min(step, kappa)
    require(step >= 0, "the vector does not pass the test of rule 1 at every x")
    return [((1 + step) * s + r, kappa * s + ell * r) for r, s in past_ends(earlier)]


def rule_2(quotients: list[int], area: int) -> list[Fraction]:
    """(1 + m + L)(1 + x - m)/((x + L)PP') at the corners x = p/q and L = r/s of the last level."""
    earlier, later = quotients[:-1], quotients[-1:]
    step = later[0] // 2
    corners = []
    for p, q in ends(later):
        for r, s in past_ends(earlier):
            numerator = ((1 + step) * s + r) * (q + p - step * q)
            corners.append((numerator, (p * s + r * q) * area))
    return corners


def rule_3(quotients: list[int], vector: Vector) -> list[Fraction]:
    """(x + L)/(|κ - ℓx|(κ + ℓL)) at both ends of x = p/q, for L = 0 and for L = 1."""
    ell, kappa = vector
    require(kappa > 0 and kappa + ell > 0, "rule 3 needs a vector of positive length")
    corners = []
    for p, q in ends(quotients):
        error = abs(kappa * q - ell * p)
        corners.append((p, error * kappa))
        corners.append((p + q, error * (kappa + ell)))
    return corners


def fractions(rule: list[int], quotients: list[int], area: int) -> list[Fraction]:
    """What the rule of a leaf gives at the corners of its box."""
    match rule:
        case [1, level, ell, kappa]:
            return rule_1(quotients, level, (ell, kappa))
        case [2]:
            return rule_2(quotients, area)
        case [3, ell, kappa]:
            return rule_3(quotients, (ell, kappa))
    raise Unreadable("this is none of the four kinds of leaf")


def check_closed(rule: list[int], quotients: list[int], lattice: Lattice, bar: Surd) -> None:
    for numerator, denominator in fractions(rule, quotients, lattice.g * lattice.h):
        require(bar.at_most(numerator, denominator), "the rule falls short of the claim")
    if rule != [2]:
        ell, kappa = rule[-2:]
        require(lattice.contains(ell, kappa), "the vector is not in the lattice")


def open_windows(reader: "Reader", lattice: Lattice, bar: Surd) -> Iterator[str]:
    """Checks one tree. Its open windows come in order, with one character for each quotient."""
    due = [1]
    while True:
        length, *rule = reader.take(None, "a leaf")
        require(length + 1 >= len(due), "the leaf is shorter than the list that is due")
        if length > LARGEST_LEAF or due[-1] > LARGEST_LEAF:
            raise Unreadable("the leaf is too big for this checker")
        quotients = due + [1] * (length + 1 - len(due))

        if rule:
            check_closed(rule, quotients, lattice, bar)
        else:
            require(length >= 1 and quotients[-1] == 1, "an open leaf must be a window")
            yield sys.intern("".join(map(chr, quotients[:-1])))

        if length == 0:
            return
        due = quotients[:-1]
        due[-1] += 1


def circuits(count: int, arrows: Callable[[int], Iterable[int]]) -> Iterator[list[int]]:
    """All the circuits of a graph, by a depth-first search. No two may have a window in common."""
    new, finished = -1, -2
    objection = "two circuits meet in the forest that ends here"
    place = [new] * (count + 1)  # For each window: new, its place on the path, or finished
    head: dict[int, int] = {}  # For each window of a listed circuit, the head of that circuit
    path = [count]
    unfollowed: list[Iterator[int]] = [iter(range(count))]  # The arrows left, along the path

    while path:
        window = next(unfollowed[-1], None)
        if window is None:
            place[path.pop()] = finished
            unfollowed.pop()
        elif place[window] == new:
            place[window] = len(path)
            path.append(window)
            unfollowed.append(iter(arrows(window)))
        elif place[window] != finished:
            circuit = path[place[window] :]
            for member in circuit:
                require(member not in head, objection)
                head[member] = window
            yield circuit
        elif window in head:
            require(place[head[window]] == finished, objection)


class Graph:
    """The open windows of one forest, numbered from 0, and the arrows between them."""

    def __init__(self) -> None:
        self.words: list[str] = []  # The quotients of each window
        self.lattices: list[Lattice] = []  # The lattice of each window
        self.trees: dict[Lattice, range] = {}  # The windows of each lattice

    def add_tree(self, lattice: Lattice, words: Iterable[str]) -> None:
        start = len(self.words)
        for word in words:
            self.words.append(word)
            self.lattices.append(lattice)
        self.trees[lattice] = range(start, len(self.words))

    def first_quotient(self, window: int) -> int:
        return ord(self.words[window][0])

    def arrows(self, window: int) -> range:
        show_progress("window", window + 1)
        tree = self.trees[self.lattices[window].after(self.first_quotient(window))]
        rest = self.words[window][1:]
        start = bisect_left(self.words, rest, tree.start, tree.stop)
        if start > tree.start and rest.startswith(self.words[start - 1]):
            return range(start - 1, start)
        beyond_rest = rest + chr(sys.maxunicode)
        return range(start, bisect_left(self.words, beyond_rest, start, tree.stop))


def check_trees(reader: "Reader", area: int, common: int, bar: Surd) -> Graph:
    """Reads trees until each lattice has one, and returns the graph of their open windows."""
    graph = Graph()
    for missing in lattices(area, common):
        while missing not in graph.trees:
            g, r, h = reader.take("phase", f"a tree for the lattice {list(missing)}")
            require(g * h == area and 0 <= r < h and gcd(g, r, h) == common, "no such lattice")
            lattice = Lattice(g, r, h)
            require(lattice not in graph.trees, "this lattice has a tree already")
            graph.add_tree(lattice, open_windows(reader, lattice, bar))
    return graph


def check_forest(reader: "Reader", area: int, common: int, bar: Surd) -> None:
    """Sees that the trees are sound, and that the value of each circuit reaches the claim."""
    graph = check_trees(reader, area, common, bar)
    for circuit in circuits(len(graph.words), graph.arrows):
        g, r, h = graph.lattices[circuit[0]]
        repeating = [graph.first_quotient(window) for window in circuit]
        offers = walk(first_tail([], repeating), (g, r), (0, h))
        require(
            any(offer.reaches(bar) for offer in offers),
            f"the circuit {repeating} from the lattice {[g, r, h]} beats the claim",
        )


class Reader:
    """The JSON value of each line. An object is a tuple of its entries, so that none is lost."""

    def __init__(self, file: TextIO) -> None:
        self.line_number = 0
        self.values = self.decode(file)

    def decode(self, file: TextIO) -> Iterator[Any]:
        decoder = json.JSONDecoder(object_pairs_hook=tuple)
        while line := file.readline(LONGEST_LINE + 1):
            self.line_number += 1
            if self.line_number == 1:
                check_form(line)
            if len(line) > LONGEST_LINE:
                raise Unreadable("the line is too long for this checker")
            show_progress("line", self.line_number)
            if line.strip():
                yield decoder.decode(line)

    def take(self, key: str | None, wanted: str) -> list[int]:
        """The integers of the next line, which must have this key, or none for a leaf."""
        try:
            value = next(self.values)
        except StopIteration:
            raise Flaw(f"the file ends without {wanted}") from None
        found_key, integers = key_and_integers(value)
        if found_key != key:
            raise Flaw(f"{wanted} must come first")
        return integers

    def is_at_end(self) -> bool:
        for _ in self.values:
            return False
        return True


def key_and_integers(value: Any) -> tuple[str | None, list[int]]:
    """Takes apart any line but the claim. A leaf has no key."""
    key, integers = None, value
    if type(value) is tuple and len(value) == 1:
        key, integers = value[0]
    if type(integers) is not list or set(map(type, integers)) != {int}:
        raise Unreadable("this is no line of the format")
    if key is not None and (key, len(integers)) not in (("periods", 2), ("phase", 3)):
        raise Unreadable("this is no line of the format")
    return key, integers


def check_form(first_line: str) -> None:
    """Names what another tool has done to a file. A byte that is not UTF-8 is read as U+FFFD."""
    if first_line.startswith("\x1f\ufffd"):
        raise Unreadable("this is compressed by gzip; try gzip -dc FILE | python3 check.py -")
    if re.match("(\ufffd\ufffd)?\0?{\0[^\0]", first_line):
        raise Unreadable("this is UTF-16; convert it by iconv -f UTF-16 -t UTF-8 FILE")
    if first_line.strip() == "{":
        raise Unreadable("each value must be on one line; try jq -c . FILE | python3 check.py -")


def show_progress(unit: str, count: int) -> None:
    if count % 50_000 == 0 and sys.stderr.isatty():
        print(f"{unit} {count:,}".ljust(20), end="\r", file=sys.stderr)


def invalid(key: str) -> Unreadable:
    return Unreadable(f'the claim needs exactly one valid "{key}"')


def field(entries: Any, key: str) -> Any:
    """The one value of a key in a JSON object."""
    if type(entries) is not tuple:
        raise invalid(key)
    values = [value for found_key, value in entries if found_key == key]
    if len(values) != 1:
        raise invalid(key)
    return values[0]


def integer_field(entries: Any, key: str) -> int:
    value = field(entries, key)
    if type(value) is not int or value < 1:
        raise invalid(key)
    return value


def text_field(entries: Any, key: str, *patterns: str) -> re.Match[str]:
    """The value must be a string, and one of the patterns must match all of it."""
    value = field(entries, key)
    if type(value) is str:
        for pattern in patterns:
            if found := re.fullmatch(pattern, value):
                return found
    raise invalid(key)


def read_exact(entries: Any) -> tuple[Surd, str]:
    """The number X, and its text."""
    whole = f"(?P<a>-?{POSITIVE})"
    root = rf"(?:(?P<b>{POSITIVE})\*)?sqrt\((?P<n>{POSITIVE})\)"
    over = f"(?:/(?P<c>{POSITIVE}))?"
    both = f"{whole} (?P<sign>[+-]) {root}"
    found = text_field(entries, "exact", whole + over, root + over, both, rf"\({both}\){over}")

    parts = found.groupdict()
    a = int(parts.get("a") or 0)
    c = int(parts.get("c") or 1)
    if "n" not in parts:
        return Surd(a, 0, 1, c), found.string
    b = int(parts["b"] or 1)
    if parts.get("sign") == "-":
        b = -b
    return Surd(a, b, int(parts["n"]), c), found.string


def read_slope(entries: Any) -> tuple[Surd, str]:
    """The x of the slope's first level, and the slope's text."""
    pattern = rf"\[0;(?P<before>({POSITIVE},)*)\((?P<within>{POSITIVE}(,{POSITIVE})*)\)\]"
    found = text_field(entries, "slope", pattern)
    preperiod = [int(digits) for digits in re.findall(POSITIVE, found["before"])]
    repeating = [int(digits) for digits in re.findall(POSITIVE, found["within"])]
    return first_tail(preperiod, repeating), found.string


class Claim:
    """What the first line says."""

    def __init__(self, entries: Any) -> None:
        if integer_field(entries, "format") != 1:
            raise invalid("format")
        self.scope = text_field(entries, "scope", "letters", "periods").string
        self.letters = integer_field(entries, "letters")
        self.period_a = int(text_field(entries, "period_a", POSITIVE).string)
        self.period_b = int(text_field(entries, "period_b", POSITIVE).string)
        self.x, self.slope_text = read_slope(entries)

        asymptotic = field(entries, "asymptotic")
        self.exact, self.exact_text = read_exact(asymptotic)
        self.decimal = text_field(asymptotic, "decimal", POSITIVE + r"\.[0-9]{12}").string
        self.bar = self.exact.image(1, -1)

    def in_words(self) -> str:
        with_periods = f"with the periods {self.period_a} and {self.period_b}"
        rivals = f"over {self.letters} letters" if self.scope == "letters" else with_periods
        return (
            f"the least E* {rivals} is {self.exact_text}. "
            f"It is reached by the slope {self.slope_text} {with_periods}."
        )


def check_sequence(claim: Claim) -> None:
    """Sees that the sequence has the letters and the E* that are claimed."""
    letters = 2 + cost(claim.period_a * claim.period_b)
    require(claim.letters == letters, f"these periods need {letters} letters")

    offers = list(walk(claim.x, (0, claim.period_b), (claim.period_a, 0)))
    bar = claim.bar
    require(all(bar.reaches(offer) for offer in offers), "the slope's E* is above the claim")
    require(any(offer.reaches(bar) for offer in offers), "the slope's E* is below the claim")

    rounded = claim.exact.image(2 * 10**12, 1, 0, 2).floor()  # ⌊10¹² X + 1/2⌋
    require(int(claim.decimal.replace(".", "")) == rounded, "the decimal is not the exact value's")


def pairs_to_settle(claim: Claim) -> Iterable[Periods]:
    if claim.scope == "letters":
        return pairs(claim.letters - 2, claim.bar)
    if floor_settles(claim.period_a * claim.period_b, claim.bar):
        return []
    return [(claim.period_a, claim.period_b)]


def check(reader: Reader) -> Claim:
    """Checks the sequence, and then a forest for each of its rivals. It returns what is proved."""
    claim = Claim(next(reader.values, None))
    check_sequence(claim)

    spare: list[Periods] = []
    for pair in pairs_to_settle(claim):
        while pair not in spare:
            period_a, period_b = reader.take("periods", f"a forest for the periods {list(pair)}")
            require(period_a > 0 and period_b > 0, "a period must be positive")
            check_forest(reader, period_a * period_b, gcd(period_a, period_b), claim.bar)
            spare.append((period_a, period_b))
        spare.remove(pair)
    require(not spare and reader.is_at_end(), "there is more than the proof needs")
    return claim


def verdict(file: TextIO) -> tuple[int, str]:
    """The status and the message."""
    reader = Reader(file)
    try:
        return 0, f"Proved: {check(reader).in_words()}"
    except Flaw as flaw:
        status, cause = 1, str(flaw)
    except (json.JSONDecodeError, RecursionError):
        status, cause = 2, "this is not JSON in UTF-8"
    except (ValueError, OSError, MemoryError, KeyboardInterrupt) as failure:
        status, cause = 2, str(failure) or type(failure).__name__
    return status, f"line {max(reader.line_number, 1)}: {cause}"


def finish(status: int, message: str) -> NoReturn:
    """Ends the run. Unlike sys.stdout, a file of its own fails here, and not as Python exits."""
    descriptor = 1 if status == 0 else 2
    try:
        with open(descriptor, "w", encoding="utf-8", errors="replace") as output:
            print(message, file=output)
    except OSError as failure:
        if status == 0:
            finish(2, f"cannot write to standard output: {failure.strerror}")
        sys.exit(2)
    sys.exit(status)


def main(arguments: list[str]) -> NoReturn:
    if len(arguments) != 1:
        finish(2, __doc__)
    if arguments[0] in ("-h", "--help"):
        finish(0, __doc__)
    source = 0 if arguments[0] == "-" else arguments[0]
    try:
        with open(source, encoding="utf-8-sig", errors="replace") as file:
            status, message = verdict(file)
    except (OSError, KeyboardInterrupt) as failure:
        status, message = 2, str(failure) or type(failure).__name__
    finish(status, message)


if __name__ == "__main__":
    main(sys.argv[1:])
