#!/usr/bin/env bash
# A newcomer's first commands, each in a fresh clone of each commit, as a Markdown table:
# `benches/first-minutes.sh HEAD~ HEAD`. It needs mdBook, and takes about four minutes a commit.
# The crates and the WebAssembly target are fetched beforehand, so that no commit pays for them.
# PDF=1 adds `cargo book --pdf` after `cargo book`. LOGS names a folder that keeps the output.
set -euo pipefail
cd "$(dirname "$0")/.."
(($#)) || {
  echo "Usage: $0 COMMIT..." >&2
  exit 2
}
unset CARGO_TARGET_DIR
export LC_ALL=C.UTF-8
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
logs=$(mkdir -p "${LOGS:-$scratch}" && cd "${LOGS:-$scratch}" && pwd)

now() {
  perl -MTime::HiRes=time -e 'printf "%.2f\n", time'
}

# Puts the time before each line as it arrives.
stamp() {
  perl -MTime::HiRes=time -ne 'printf "%.2f %s", time, $_'
}

# measure COMMIT STATE COMMAND...: one row. The start and the end count as lines for the silence.
measure() {
  local log="$logs/${1//\//-} $2 ${*:3}.log" TIMEFORMAT='%U %S'
  now >"$log"
  { time (cd "$scratch/clone" && "${@:3}" 2>&1 | stamp >>"$log"); } 2>"$scratch/processor" || {
    tail -n 20 "$log" >&2
    exit 1
  }
  now >>"$log"
  awk -v row="$1 | \`${*:3}\` | $2" -v processor="$(awk '{ print $1 + $2 }' "$scratch/processor")" '
    NR == 1 { start = last = $1 }
    NR == 2 { first = $1 - start }
    { if ($1 - last > silence) silence = $1 - last; last = $1 }
    END { printf "| %s | %.1f s | %.0f s | %.1f s | %.1f s |\n", row, last - start, processor, first, silence }
  ' "$log"
}

fresh_clone() {
  rm -rf "$scratch/clone"
  git clone --quiet --no-checkout . "$scratch/clone"
  git -C "$scratch/clone" checkout --quiet --detach "$(git rev-parse "$1")"
  (cd "$scratch/clone" && cargo fetch --quiet --locked)
}

rustup --quiet target add wasm32-unknown-unknown >&2 || true
echo '| Commit | Command | Run | Time | Processor time | First line after | Longest silence |'
echo '|---|---|---|--:|--:|--:|--:|'
for commit; do
  for command in 'mdbook test' 'cargo book'; do
    read -ra words <<<"$command"
    fresh_clone "$commit"
    measure "$commit" first "${words[@]}"
    measure "$commit" second "${words[@]}"
  done
  [[ -z ${PDF:-} ]] || measure "$commit" 'after those' cargo book --pdf
done
