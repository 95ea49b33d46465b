#!/usr/bin/env bash
# Searches and checks the least E* for each size given, and renews those rows of the book's table:
# `benches/least-asymptotic.sh 11 13 14`.
# It prints the time and the peak memory, by GNU time, of the search alone, of the search with its
# certificate, and of check.py. Where the gap theorem gives the value, only the second searches.
# Larger sizes need more windows than the default: set WINDOWS.
# With CHECKERS=ours it runs only the search, and the row says so.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --quiet --release --bin balanced
target=${CARGO_TARGET_DIR:-target}
rows=book/tools/figures/src/pages/least_asymptotic.tsv
checkers=${CHECKERS:-both}
certificate=$target/certificate.jsonl
trap 'rm -f "$certificate"' EXIT

timed() {
  env time --format "$letters letters, $1: %e s, %M kB" "${@:2}"
}

for letters; do
  least=("$target/release/balanced" least "$letters" --asymptotic --json --max-windows "${WINDOWS:-4e7}")
  result=$(timed search "${least[@]}" --time-limit inf)
  if [[ $checkers == both ]]; then
    timed 'with its certificate' "${least[@]}" --time-limit inf --certificate "$certificate" >/dev/null
    wc --lines --bytes "$certificate"
    timed check.py python3 book/src/check.py "$certificate"
  fi
  # The book searches the small sizes itself, and has no row for what the theorem gives.
  if ((letters <= 8)) || "${least[@]}" --time-limit 0 &>/dev/null; then
    continue
  fi
  row=$letters
  for key in '"slope"' '"period_a"' '"period_b"' '"asymptotic":{"exact"'; do
    value=${result#*"$key":\"}
    row+=$'\t'${value%%\"*}
  done
  { grep --invert-match "^$letters"$'\t' "$rows" || true; echo "$row"$'\t'"$checkers"; } | sort --numeric-sort --output "$rows"
done
