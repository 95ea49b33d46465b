#!/usr/bin/env bash
# Time and peak memory of the release program, as a Markdown table: `benches/program.sh`.
# It needs Linux, for GNU time and taskset. Each row is the median of five runs by elapsed time.
# Name a commit, and a long lap is timed with its program too.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet --release --bin balanced
balanced=${CARGO_TARGET_DIR:-target}/release/balanced
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

measure() {
  local name=$1
  shift
  : >"$scratch/runs"
  for _ in 1 2 3 4 5; do
    env time --append --output "$scratch/runs" --format '%e %M' "$@" >/dev/null
  done
  sort --numeric-sort "$scratch/runs" |
    awk -v name="$name" 'NR == 3 { printf "| %s | %.2f s | %.1f MB |\n", name, $1, $2 * 1024 / 1e6 }'
}

echo '| Command | Time | Peak memory |'
echo '|---|--:|--:|'
measure 'table' "$balanced" table

# lap NAME PROGRAM SLOPE M N: the slope, coloured by cycles of M and N letters.
lap() {
  measure "$1$3, cycles of $4 and $5" "$2" exponent --slope "$3" -a "$(seq -s, "$4")" -b "$(seq -s, 2001 $((2000 + $5)))"
}
if (($#)); then
  git archive --prefix earlier/ "$1" | tar -x -C "$scratch"
  cargo install --quiet --locked --root "$scratch" --path "$scratch/earlier"
  lap "at $1: " "$scratch/bin/balanced" '[0;(3,1,2)]' 997 991
fi
lap '' "$balanced" '[0;(3,1,2)]' 997 991
lap '' "$balanced" '[0;(531627,1,2)]' 997 991
lap '' "$balanced" '[0;(9990000000000001)]' 1000 999
measure 'periods.jsonl' "$balanced" batch tests/cases/periods.jsonl
measure 'bounds, 50 digits' \
  "$balanced" bounds --begins '[0]' --then-morphism '1->1,2; 2->1,3; 3->1' -a 0102 -b 345 --digits 50
for letters in 100000000 1000000000; do
  measure "prefix of x₉, $letters letters" \
    "$balanced" prefix --slope '[0;2,3,(2)]' -a 01 -b 234567284365274863254768 -n $letters
done
for letters in 1000000 10000000; do
  "$balanced" prefix --slope '[0;1,(2)]' -a "$(seq -s, 0 13)" -b "$(seq -s, 14 29)" -n $letters >"$scratch/word"
  measure "identify --json, $letters letters over 30" "$balanced" identify "$scratch/word" --json
  measure "identify, with the word's own exponent" "$balanced" identify "$scratch/word"
done
for lines in 15000 150000; do
  awk -v lines=$lines '{ cases[NR] = $0 } END { for (i = 0; i < lines; i++) print cases[i % NR + 1] }' \
    tests/cases/random.jsonl >"$scratch/input"
  measure "batch, $lines lines, one core" taskset --cpu-list 0 "$balanced" batch "$scratch/input"
done
measure "batch, $lines lines, all cores" "$balanced" batch "$scratch/input"
for letters in 5 6 7 8 9 10 11 12; do
  measure "least $letters" "$balanced" least $letters
done
