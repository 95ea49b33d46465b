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
from collections.abc import Callable, Iterator
from math import gcd, isqrt
from typing import Any, NamedTuple, NoReturn, TextIO

Pair = tuple[int, int]
Phase = tuple[int, int, int]
Flaw, Unreadable = AssertionError, ValueError
line_number = 1


def require(condition: bool, message: str, error: type[Exception] = Flaw) -> None:
    if not condition:
        raise error(message)


class Surd(NamedTuple):
    """The number (a + b√n)/c, where n and c are positive."""

    a: int
    b: int
    n: int
    c: int

    def image(self, p: int, q: int, r: int = 0, s: int = 1) -> "Surd":
        """(px + q)/(rx + s) for this number x, in lowest terms."""
        a, b, n, c = self
        t, u, v, w = p * a + q * c, p * b, r * a + s * c, r * b  # (t + u√n)/(v + w√n)
        a, b, c = t * v - u * w * n, u * v - t * w, v * v - w * w * n
        common = gcd(a, b, c) if c > 0 else -gcd(a, b, c)
        return Surd(a // common, b // common, n, c // common)

    def floor(self) -> int:
        a, b, n, c = self
        return (a + isqrt(b * b * n) if b >= 0 else a - isqrt(b * b * n - 1) - 1) // c

    def at_most(self, p: int, q: int) -> bool:
        """Whether this number times q is at most p. Mapping t to t|t| keeps the order."""
        left, right = self.b * q, p * self.c - self.a * q
        return left * abs(left) * self.n <= right * abs(right)

    def reaches(self, other: "Surd") -> bool:
        """Whether this number is at least the other: a + b√n ≥ e√n', or the same under t|t|."""
        a, b, e = self.a * other.c - other.a * self.c, self.b * other.c, other.b * self.c
        n, sign = self.n, -1 if Surd(a, b, self.n, 1).at_most(0, 1) else 1
        return Surd(a * a + b * b * n, 2 * a * b, n, 1).at_most(-e * abs(e) * other.n, -sign)


def ends(quotients: list[int]) -> tuple[Pair, Pair]:
    """The ends of [a₁; a₂, …, aₙ, t], as fractions, where t runs from the last entry to 1/0."""
    p, q, r, s = quotients[-1], 1, 1, 0
    for a in quotients[-2::-1]:
        p, q, r, s = a * p + q, p, a * r + s, r
    return (p, q), (r, s)


def walk(start: list[int], period: list[int], older: Pair, newer: Pair) -> Iterator[Surd]:
    """The fractions of the walk in the lattice of two vectors, past the start of the slope."""
    (p, q), (r, s) = ends([*period, 0])
    x = Surd(r - q, 1, (r - q) ** 2 + 4 * p * s, 2 * s)  # This solves x = (rx + p)/(sx + q).
    for a in reversed(start):
        x = x.image(a, 1, 1, 0)
    seen = set()
    while (x, older, newer) not in seen:
        seen.add((x, older, newer))
        a, (ell, kappa) = x.floor(), newer
        work = len(seen) * (1000 + (x.n * kappa).bit_length())
        require(work < 10**8, "the walk is too long for this checker", Unreadable)
        m = min(x.image(ell + 1, 1 - kappa).floor(), kappa - x.image(ell - 1, 0).floor())
        if m >= a:
            older, newer = (older[1] - a * older[0], older[0]), (kappa - a * ell, ell)
            x = x.image(0, 1, 1, -a)
        else:
            past = Surd(-x.a, x.b, x.n, x.c)  # By Galois, this is L once it is between 0 and 1.
            if past.floor() == 0 and min(m, ell, kappa) >= 0:
                yield past.image(1, 1 + m, ell, kappa)
            times = x.image(older[0], -older[1], -ell, kappa).floor()
            older, newer = newer, (older[0] + times * ell, older[1] + times * kappa)


def cost(number: int) -> int:
    """The sum of p - 1 over the prime factors p of a positive number."""
    total = 0
    for p in range(2, 10**6):
        while number % p == 0:
            number, total = number // p, total + p - 1
        if number == 1 and total < 10**6:
            return total
    raise Unreadable("the periods need more than a million letters")


def pairs(spend: int, bar: Surd, odd: int = 1, least: int = 3) -> Iterator[Pair]:
    """The pairs of this cost that the floor leaves. A prime p for p - 1 twos lowers PP'."""
    product = odd * 2**spend
    if not Surd(3, 1, 5, 2 * product).reaches(bar):
        yield from ((p, product // p) for p in range(1, isqrt(product) + 1) if product % p**2 == 0)
        for prime in (p for p in range(least, spend + 2) if cost(p) == p - 1):
            yield from pairs(spend - cost(prime), bar, odd * prime, prime)


def after(phase: Phase, a: int) -> Phase:
    """The phase after the quotient a. The vectors (r - ag, g) and (h, 0) span it."""
    g, r, h = phase
    first = gcd(r - a * g, h)
    times = pow((r - a * g) // first, -1, h // first)
    return first, times * g, g * h // first


def fractions(rule: list[int], quotients: list[int], area: int) -> list[Pair]:
    """What a rule gives at the corners of its box, where x = p/q, L = r/s and area = PP'."""
    match rule:
        case [1, j, ell, kappa]:
            require(0 <= j < len(quotients) - 1, "rule 1 needs a level j with 0 <= j < n")
            for a in quotients[:j]:
                ell, kappa = kappa - a * ell, ell
            require(min(ell, kappa) >= 0 and ell + kappa > 0, "rule 1 needs a positive vector")
            # The test may be an equality at an end of x. Only with ell = 1 could it stay one.
            m = min(quotients[j], kappa) if ell == 1 else quotients[j]
            for p, q in ends(quotients[j:]):
                m = min(m, (q + p - abs(kappa * q - ell * p)) // q)
            require(m >= 0, "the vector does not pass the test of rule 1 at every x")
            past = ends([*reversed(quotients[:j]), 1])
            return [(s + m * s + r, kappa * s + ell * r) for s, r in past]
        case [2]:
            m, past = quotients[-1] // 2, ends([*reversed(quotients[:-1]), 1])
            box = [(p, q, r, s, q + p - m * q) for p, q in ends(quotients[-1:]) for s, r in past]
            return [((s + m * s + r) * w, (p * s + r * q) * area) for p, q, r, s, w in box]
        case [3, ell, kappa]:
            require(min(kappa, kappa + ell) > 0, "rule 3 needs a vector of positive length")
            errors = [(p, q, abs(kappa * q - ell * p)) for p, q in ends(quotients)]
            return [(p + r * q, e * (kappa + ell * r)) for p, q, e in errors for r in (0, 1)]
    raise Unreadable("this is none of the four kinds of leaf")


def open_windows(lines: Iterator[Any], phase: Phase, bar: Surd) -> Iterator[str]:
    """Checks one tree. Its open windows come in order, with one character for each quotient."""
    (g, r, h), quotients = phase, [1]
    while quotients:
        n, *rule = take(lines, None, "a leaf")
        require(n + 1 >= len(quotients), "the leaf is shorter than the list that is due")
        require(max(n, quotients[-1]) <= 10_000, "the leaf is too big for this checker", Unreadable)
        quotients += [1] * (n + 1 - len(quotients))
        if rule:
            for p, q in fractions(rule, quotients, g * h):
                require(bar.at_most(p, q), "the rule falls short of the claim")
            ell, kappa = (0, 0) if rule == [2] else rule[-2:]
            require(ell % g == (kappa - ell // g * r) % h == 0, "the vector is not in the phase")
        else:
            require(n >= 1 and quotients[n] == 1, "an open leaf must be a window")
            yield sys.intern("".join(map(chr, quotients[:n])))
        quotients[-2:] = [quotients[-2] + 1] if n else []


def cycles(count: int, arrows: Callable[[int], range]) -> Iterator[list[int]]:
    """All the cycles of a graph, by a depth-first search. No two may have a window in common."""
    depth = [0] * (count + 1)  # 0 until the visit, then the place on the path, and then -1
    head: dict[int, int] = {}  # For each window on a cycle, where the path entered that cycle
    path = [(count, iter(range(count)))]
    while path:
        window = next(path[-1][1], None)
        if window is None:
            depth[path.pop()[0]] = -1
        elif depth[window] == 0:
            depth[window] = len(path)
            path.append((window, iter(arrows(window))))
        elif (back := depth[head.get(window, window)]) > 0:
            cycle = [visited for visited, _ in path[back:]]
            require(head.keys().isdisjoint(cycle), "two cycles meet in the forest that ends here")
            head |= dict.fromkeys(cycle, window)
            yield cycle


def check_forest(lines: Iterator[Any], product: int, common: int, bar: Surd) -> None:
    """Reads trees until each phase has one, and then checks the graph of their open windows."""
    words: list[str] = []  # Window i has the quotients words[i] and the phase owners[i].
    owners: list[Phase] = []
    trees: dict[Phase, range] = {}
    divisors = (g for g in range(common, product // common + 1, common) if product % g == 0)
    for due in ((g, r, product // g) for g in divisors for r in range(0, product // g, common)):
        while gcd(*due) == common and due not in trees:
            g, r, h = take(lines, "phase", f"a tree for the phase {list(due)}")
            require(g * h == product and 0 <= r < h and gcd(g, r, h) == common, "no such phase")
            require((phase := (g, r, h)) not in trees, "this phase has a tree already")
            words += open_windows(lines, phase, bar)
            trees[phase] = range(len(owners), len(words))
            owners += [phase] * len(trees[phase])

    def arrows(i: int) -> range:
        if i % 50_000 == 49_999 and sys.stderr.isatty():
            print(f"window {i:<13,}", end="\r", file=sys.stderr)
        tree, rest = trees[after(owners[i], ord(words[i][0]))], words[i][1:]
        first = bisect_left(words, rest, tree.start, tree.stop)
        if first > tree.start and rest.startswith(words[first - 1]):
            return range(first - 1, first)
        return range(first, bisect_left(words, rest + chr(sys.maxunicode), first, tree.stop))

    for cycle in cycles(len(words), arrows):
        (g, r, h), period = owners[cycle[0]], [ord(words[i][0]) for i in cycle]
        holds = any(fraction.reaches(bar) for fraction in walk([], period, (g, r), (0, h)))
        require(holds, f"the cycle {period} from the phase {[g, r, h]} beats the claim")


def read(file: TextIO) -> Iterator[Any]:
    """The JSON value of each line. An object is a tuple of its entries, so that none is lost."""
    global line_number
    decoder = json.JSONDecoder(object_pairs_hook=tuple)
    for line_number, line in enumerate(iter(lambda: file.readline(4001), ""), 1):
        if line_number == 1:
            check_form(line)
        require(len(line) <= 4000, "the line is too long for this checker", Unreadable)
        if line_number % 50_000 == 0 and sys.stderr.isatty():
            print(f"line {line_number:<15,}", end="\r", file=sys.stderr)
        if line.strip():
            yield decoder.decode(line)


def check_form(first: str) -> None:
    """Names what another tool has done to a file. A byte that is not UTF-8 is read as U+FFFD."""
    if first.startswith("\x1f\ufffd"):
        raise Unreadable("this is compressed by gzip; try gzip -dc FILE | python3 check.py -")
    if re.match("(\ufffd\ufffd)?\0?{\0[^\0]", first):
        raise Unreadable("this is UTF-16; convert it by iconv -f UTF-16 -t UTF-8 FILE")
    if first.strip() == "{":
        raise Unreadable("each value must be on one line; try jq -c . FILE | python3 check.py -")


def take(lines: Iterator[Any], key: str | None, due: str) -> list[int]:
    """The integers of the next line, which must have this key, or none for a leaf."""
    for line in lines:
        found, numbers = line[0] if type(line) is tuple and len(line) == 1 else (None, line)
        whole = type(numbers) is list and set(map(type, numbers)) == {int}
        known = whole and (found, len(numbers)) in (("periods", 2), ("phase", 3), (None, len(line)))
        require(known, "this is no line of the format", Unreadable)
        require(found == key, f"{due} must come first")
        return list(numbers)
    raise Flaw(f"the file ends without {due}")


def field(holder: Any, key: str, *forms: str) -> re.Match[str]:
    """The one value of a key, as JSON text in one of these forms. N is a positive integer."""
    texts = [json.dumps(v) for k, v in holder if k == key] if type(holder) is tuple else []
    for form in forms:
        if len(texts) == 1 and (found := re.fullmatch(form.replace("N", "[1-9][0-9]*"), texts[0])):
            return found
    raise Unreadable(f'the claim needs exactly one valid "{key}"')


def check_sequence(claim: Any) -> tuple[int, Pair, Surd, str]:
    """Sees that the sequence is as claimed. It returns d, its periods, X - 1, and some words."""
    letters = int(field(claim, "letters", "N")[0])
    p, q = (int(field(claim, key, '"(N)"')[1]) for key in ("period_a", "period_b"))
    slope = field(claim, "slope", r'"\[0;((?:N,)*)\((N(?:,N)*)\)\]"')
    start, period = ([int(a) for a in part.split(",") if a] for part in slope.groups())
    a, root, c = "(?P<a>-?N)", r"(?:(?P<b>N)\*)?sqrt\((?P<n>N)\)", "(?:/(?P<c>N))?"
    field(claim, "asymptotic", ".*")  # A dict would keep only the last of several.
    both, value = f"{a} (?P<sign>[+-]) {root}", dict(claim)["asymptotic"]
    exact = field(value, "exact", f'"{a}{c}"', f'"{root}{c}"', f'"{both}"', rf'"\({both}\){c}"')
    part = {"a": "0", "sign": "+", "b": "0", "n": "1", "c": "1"} | exact.groupdict("1")
    x = Surd(int(part["a"]), int(part["sign"] + part["b"]), int(part["n"]), int(part["c"]))
    decimal = int("".join(field(value, "decimal", r'"(N)\.([0-9]{12})"').groups()))
    require(letters == 2 + cost(p * q), f"these periods need {2 + cost(p * q)} letters")
    bar, offers = x.image(1, -1), list(walk(start, period, (0, q), (p, 0)))
    require(all(bar.reaches(offer) for offer in offers), "the slope's E* is above the claim")
    require(any(offer.reaches(bar) for offer in offers), "the slope's E* is below the claim")
    require(decimal == x.image(2 * 10**12, 1, 0, 2).floor(), "the decimal is not the exact value's")
    return letters, (p, q), bar, f"{exact[0][1:-1]}. It is reached by the slope {slope[0][1:-1]}"


def check(lines: Iterator[Any]) -> str:
    """Checks the sequence, and then a forest for each of its rivals. It returns the verdict."""
    field(claim := next(lines, None), "format", "1")
    alphabet = field(claim, "scope", '"(letters|periods)"')[1] == "letters"
    letters, (p, q), bar, words = check_sequence(claim)
    own = [] if Surd(3, 1, 5, 2 * p * q).reaches(bar) else [(p, q)]
    spare: list[Pair] = []
    for due in pairs(letters - 2, bar) if alphabet else own:
        while due not in spare:
            u, v = take(lines, "periods", f"a forest for the periods {list(due)}")
            require(min(u, v) > 0, "a period must be positive")
            check_forest(lines, u * v, gcd(u, v), bar)
            spare.append((u, v))
        spare.remove(due)
    require(not spare and not any(True for _ in lines), "there is more than the proof needs")
    rivals = f"over {letters} letters" if alphabet else f"with the periods {p} and {q}"
    return f"Proved: the least E* {rivals} is {words} with the periods {p} and {q}."


def finish(status: int, message: str) -> NoReturn:
    """Ends the run. Unlike sys.stdout, a file of its own fails here, and not as Python exits."""
    try:
        with open(2 if status else 1, "w", encoding="utf-8", errors="replace") as output:
            print(message, file=output)
    except OSError as error:
        if status == 0:
            finish(2, f"cannot write to standard output: {error.strerror}")
        sys.exit(2)
    sys.exit(status)


if __name__ == "__main__":
    if len(sys.argv) != 2 or (name := sys.argv[1]) in ("-h", "--help"):
        finish(0 if len(sys.argv) == 2 else 2, __doc__)
    try:
        with open(0 if name == "-" else name, encoding="utf-8-sig", errors="replace") as file:
            status, message = 0, check(read(file))
    except (json.JSONDecodeError, RecursionError):
        status, message = 2, f"line {line_number}: this is not JSON in UTF-8"
    except (Flaw, Unreadable) as error:
        status, message = 1 if isinstance(error, Flaw) else 2, f"line {line_number}: {error}"
    except (OSError, MemoryError, KeyboardInterrupt) as error:
        status, message = 2, f"line {line_number}: {str(error) or type(error).__name__}"
    finish(status, message)
