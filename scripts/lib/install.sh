# shellcheck shell=bash
# Finds and installs what the scripts need. Source it with the checkout as the current folder.

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# Keep in step with "engines" in package.json.
require_node() {
  local found=none major minor
  if command -v node >/dev/null; then
    found=$(node --version)
    IFS=. read -r major minor _ <<<"${found#v}"
    if ((major > 22 || (major == 22 && minor >= 12) || (major == 20 && minor >= 19))); then
      command -v npm >/dev/null || fail "RCAM needs npm beside Node.js. On Debian: apt-get install npm"
      return
    fi
  fi
  fail "RCAM needs Node.js 20.19 or a later 20.x, or 22.12 or later, with npm (found: $found)." \
    "Install it from https://nodejs.org/en/download, then run this again." \
    "On Debian 13 or later, 'apt-get install nodejs npm' is enough; Debian 12's is too old."
}

is_present() {
  local package=$1 probe=$2 folder
  case $probe in
    -) ! command -v dpkg-query >/dev/null ||
      [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ;;
    */*)
      for folder in /usr/include /usr/local/include /opt/homebrew/include; do
        [[ -e $folder/$probe ]] && return
      done
      return 1
      ;;
    *) command -v "$probe" >/dev/null ;;
  esac
}

# missing_packages LIST PURPOSE...: prints the packages needed for any purpose and not found.
missing_packages() {
  local list=$1 package needs probe purpose
  shift
  while read -r package needs probe || [[ $package ]]; do
    [[ $package && $package != \#* ]] || continue
    for purpose; do
      if [[ ,$needs, == *,$purpose,* ]]; then
        is_present "$package" "${probe:--}" || echo "$package"
        break
      fi
    done
  done <"$list"
}

# install_packages LIST PURPOSE...
install_packages() {
  local missing as_root=()
  missing=$(missing_packages "$@" | xargs)
  [[ $missing ]] || return 0
  command -v apt-get >/dev/null ||
    fail "Install your system's equivalents of these Debian packages, then run this again:" \
      "  $missing" "$1 says which command or header each must provide."
  if ((EUID != 0)); then
    command -v sudo >/dev/null ||
      fail "Packages are missing, and there is no sudo. As root, run:" "  apt-get install $missing"
    as_root=(sudo)
  fi
  echo "Installing $missing"
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get update -qq || true
  # shellcheck disable=SC2086 # One word a package.
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing
}

# npm records what it installed in node_modules/.package-lock.json. Optional packages are for
# other platforms, and are rightly absent.
node_modules_match_lock() {
  node --input-type=commonjs -e '
    const wanted = Object.entries(require("./package-lock.json").packages);
    const present = require("./node_modules/.package-lock.json").packages;
    const matches = ([path, { version, optional }]) =>
      path in present ? present[path].version === version : path === "" || optional;
    process.exit(wanted.every(matches) ? 0 : 1);' 2>/dev/null
}

install_node_modules() {
  # The flags hold against the settings that an outer npm command passes down.
  node_modules_match_lock ||
    npm ci --ignore-scripts --include=dev --no-dry-run --no-global --no-audit --no-fund
}

# set_up PURPOSE...
set_up() {
  require_node
  install_packages scripts/packages.txt "$@"
  install_node_modules
}
