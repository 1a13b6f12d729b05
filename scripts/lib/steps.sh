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

stop_if_failed() {
  ((${#failed_steps[@]})) || return 0
  printf 'Failed: %s\n' "${failed_steps[@]}" >&2
  exit 1
}
