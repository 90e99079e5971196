# The npm packages (wasm-opt, the file server, Playwright, linters) and Chromium.
# shellcheck shell=bash

need_npm_packages() {
    have npm || apt_install nodejs npm || fail "Node.js and npm are missing. Install Node.js 20 or later."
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
    (($(node -p 'parseInt(process.versions.node)') >= 20)) ||
        fail "The browser tests need Node.js 20 or later; this is $(node --version)."
    [[ -n ${BITGROVE_CHROMIUM:-} ]] && return
    export BITGROVE_CHROMIUM
    BITGROVE_CHROMIUM=$(find_chromium) && return
    apt_install chromium fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji &&
        BITGROVE_CHROMIUM=$(find_chromium) && return
    playwright install chromium ||
        fail "Chromium is missing. Install it, or set BITGROVE_CHROMIUM to its path."
}
