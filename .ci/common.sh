# What the scripts of this folder share. They run from the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin

step() {
  echo "=== $* (at ${SECONDS} s)"
}

# Installs these Debian packages, unless they are all there.
need() {
  dpkg --status "$@" >/dev/null 2>&1 && return
  local root=()
  ((EUID == 0)) || root=(sudo)
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
}
