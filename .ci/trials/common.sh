# What .ci/faults and .ci/cluster share. They work in a scratch folder, which is kept if they fail.
set -euo pipefail
# Each job gets a process group of its own, which can be signalled as a terminal would.
set -m

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
tools=$root/target/tools
orbitsweep=$root/bin/orbitsweep
scratch=$(mktemp -d)
staging=_orbitsweep-staging
groups=()

stop_all() {
  local group
  for group in ${groups[@]+"${groups[@]}"}; do
    kill -KILL -- "-$group" 2>/dev/null || true
    wait "$group" 2>/dev/null || true
  done
  groups=()
}
clear_up() {
  local status=$?
  stop_all
  if ((status == 0)); then rm -rf "$scratch"; else echo "The logs are in $scratch." >&2; fi
}
trap clear_up EXIT
trap 'exit 130' INT TERM

fail() {
  echo "FAILED: $1" >&2
  [[ ! -f ${log:-} ]] || tail -n 30 "$log" >&2
  exit 1
}

# start NAME COMMAND...: runs it in the background, and sets pid and log.
start() {
  log=$scratch/$1.log
  shift
  : >"$log"
  "$@" </dev/null >>"$log" 2>&1 &
  pid=$!
  groups+=("$pid")
}

# ends_with STATUS: waits for the process pid.
ends_with() {
  local status=0 group others=()
  # Alone, wait would also return for a process that had been stopped.
  while kill -0 "$pid" 2>/dev/null; do sleep 0.05; done
  wait "$pid" 2>/dev/null || status=$?
  for group in "${groups[@]}"; do [[ $group == "$pid" ]] || others+=("$group"); done
  groups=(${others[@]+"${others[@]}"})
  [[ $status =~ ^($1)$ ]] || fail "the exit status is $status, and not $1"
}

# expect STATUS COMMAND...
expect() {
  start "command-$((++commands))" "${@:2}"
  ends_with "$1"
}

# await COMMAND...: until it succeeds, while the process pid lives. It looks every pause seconds.
await() {
  local deadline=$((SECONDS + 300))
  until "$@"; do
    kill -0 "$pid" 2>/dev/null || fail "the process ended before: $*"
    ((SECONDS < deadline)) || fail "waited in vain for: $*"
    sleep "${pause:-0.02}"
  done
}

logged() { grep -Eq -- "$1" "$log"; }
says() { logged "$1" || fail "the output lacks: $1"; }

# has_tasks FOLDER COUNT: whether a run has finished so many tasks.
has_tasks() {
  local notes=("$1/$staging"/task-*)
  ((${#notes[@]} >= $2)) && [[ -e ${notes[0]} ]]
}

sql() { "$tools/duckdb/bin/duckdb" -noheader -list -c "$1"; }

# manifest_has FOLDER CONDITION
manifest_has() {
  [[ $(sql "select $2 from read_json('$1/manifest.json')") == true ]] || fail "$1/manifest.json lacks: $2"
}

# The count and the sum of the hashes of each table's rows, which any lost, doubled or changed row alters.
digest() {
  local table query=
  for table in "$1"/[a-z]*/; do
    query+="select '$(basename "$table")', count(*), sum(hash(t)) from '$table*.parquet' t;"
  done
  sql "$query"
}

# reference SCENARIO: an unbroken local run.
reference() {
  expect 0 "$orbitsweep" run "$1.yaml" --out "$1-reference"
  manifest_has "$1-reference" "row_counts.passes > 100000"
  digest "$1-reference" >"$1.digest"
}

# is_whole FOLDER SCENARIO
is_whole() {
  [[ -f $1/manifest.json ]] || fail "$1 has no manifest"
  digest "$1" | diff "$2.digest" - || fail "the rows of $1 are not those of an unbroken local run"
}

# Of the processes that were started here, and their children. It takes the words that enter a namespace, if any.
listens_on_loopback_only() {
  local own sockets
  own=$(pgrep -d '|' -g "$(IFS=, && echo "${groups[*]}")")
  sockets=$("$@" ss -Hltnp | grep -E "pid=($own)," | awk '{print $4}')
  [[ -n $sockets ]] || fail "nothing listens"
  if grep -Ev '^(\[::ffff:)?127\.' <<<"$sockets"; then fail "a port is open to other machines"; fi
}

# run_trials FUNCTIONS...
run_trials() {
  local trial began
  for trial in "$@"; do
    began=$SECONDS
    "$trial"
    echo "ok  ${trial//_/ } ($((SECONDS - began)) s)"
  done
}

commands=0
"$root/.ci/tools" duckdb
"$orbitsweep" --version
cd "$scratch"
cp "$root"/.ci/trials/*.yaml "$root"/data-samples/{stations.csv,satellites.tle,finals.txt} .
