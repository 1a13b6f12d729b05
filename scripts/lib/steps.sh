# shellcheck shell=bash
# Runs checks one after another and names those that failed at the end.

failed_steps=()

# step NAME COMMAND...
step() {
  local name=$1 start=$SECONDS outcome=passed
  shift
  printf '\n== %s\n' "$name"
  if ! "$@"; then
    outcome=FAILED
    failed_steps+=("$name")
  fi
  echo "== $name: $outcome in $((SECONDS - start)) s"
}

# beside FIRST SECOND: runs two functions made of steps at once. The first's output comes last.
beside() {
  local log job
  log=$(mktemp)
  (
    "$1"
    stop_if_failed
  ) >"$log" 2>&1 &
  job=$!
  "$2"
  wait "$job" || failed_steps+=("$1")
  cat "$log"
  rm "$log"
}

stop_if_failed() {
  ((${#failed_steps[@]})) || return 0
  printf 'Failed: %s\n' "${failed_steps[@]}" >&2
  exit 1
}
