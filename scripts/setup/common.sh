# Sourced by every script: moves to the project's root and defines the `need_*` steps.
# Each step does nothing when its tool is already there.
# shellcheck shell=bash

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit 1

# The tools are installed outside the checkout, so that a fresh clone can use them too.
tools=${BITGROVE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/bitgrove}
PATH=$tools/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
export PATH

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }
can_use_apt() { have apt-get && { ((EUID == 0)) || have sudo; }; }

apt_install() {
    can_use_apt || return 1
    say "Installing system packages: $*"
    as_root apt-get update -qq &&
        as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -qqy --no-install-recommends --no-remove "$@" >/dev/null
}

source scripts/setup/rust.sh
source scripts/setup/node.sh
source scripts/setup/browsers.sh
source scripts/setup/tex.sh
