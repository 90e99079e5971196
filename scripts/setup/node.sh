# Node.js, the npm packages (esbuild, Binaryen, the file server, Playwright and the linters) and Chromium.
# shellcheck shell=bash

# The build uses import.meta.dirname, which came with this version. The version that CI uses is in .node-version.
oldest_node=20.11

# is_recent_node VERSION
# The version may be written as Node.js writes it (v20.11.1), or as Debian does (18.19.0+dfsg-6).
is_recent_node() {
    [[ $1 =~ ([0-9]+)\.([0-9]+) ]] || return 1
    local major=${BASH_REMATCH[1]} minor=${BASH_REMATCH[2]}
    local oldest_major=${oldest_node%.*} oldest_minor=${oldest_node#*.}
    ((major > oldest_major || (major == oldest_major && minor >= oldest_minor)))
}

# Debian 12's Node.js is too old, so apt is asked for its version before anything is installed.
apt_has_recent_node() {
    can_use_apt && as_root apt-get update -qq &&
        is_recent_node "$(LC_ALL=C apt-cache policy nodejs | sed -n 's/^ *Candidate: //p')"
}

need_node() {
    local advice="Install Node.js $oldest_node or later, with npm, from https://nodejs.org."
    if ! have node; then
        { apt_has_recent_node && apt_install nodejs npm; } || fail "Node.js is missing. $advice"
    fi
    is_recent_node "$(node --version)" || fail "Node.js $(node --version) is too old. $advice"
    have npm || apt_install npm || fail "npm is missing. $advice"
}

need_npm_packages() {
    need_node
    # A copy of the lock file records what was installed last.
    cmp -s package-lock.json node_modules/.installed-lock && return
    say "Installing npm packages"
    npm ci --silent || fail "'npm ci' failed."
    cp package-lock.json node_modules/.installed-lock
}

find_chromium() {
    local name
    for name in chromium chromium-browser google-chrome; do
        command -v $name && return
    done
    return 1
}

# Leaves the browser's path in BITGROVE_CHROMIUM, or leaves that empty for Playwright's own build.
need_chromium() {
    [[ -n ${BITGROVE_CHROMIUM:-} ]] && return
    export BITGROVE_CHROMIUM
    BITGROVE_CHROMIUM=$(find_chromium) && return
    apt_install chromium fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji &&
        BITGROVE_CHROMIUM=$(find_chromium) && return
    playwright install chromium ||
        fail "Chromium is missing. Install it, or set BITGROVE_CHROMIUM to its path."
}
