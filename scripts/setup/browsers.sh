# Firefox and WebKit, for tests/other-browsers. Where one cannot be installed, its variable stays empty and its tests are skipped.
# shellcheck shell=bash

find_firefox() {
    local path
    for path in "$(command -v firefox-esr)" "$(command -v firefox)" /Applications/Firefox.app/Contents/MacOS/firefox; do
        # Ubuntu's Firefox is a snap, which cannot read a profile in the temporary folder.
        if [[ -x $path && $path != /snap/* ]] && ! grep -qsI /snap/bin/firefox "$path"; then
            echo "$path"
            return
        fi
    done
    return 1
}

# Leaves the browser's path in BITGROVE_FIREFOX.
need_firefox() {
    [[ -n ${BITGROVE_FIREFOX:-} ]] && return
    export BITGROVE_FIREFOX
    BITGROVE_FIREFOX=$(find_firefox) && return
    apt_install firefox-esr && BITGROVE_FIREFOX=$(find_firefox) && return
    say "Skipping the tests in Firefox: it is not installed, and apt cannot install firefox-esr here"
}

find_webkit() {
    local path
    have WebKitWebDriver && have xvfb-run && have xauth || return 1
    for path in /usr/{lib/*,libexec}/{webkit2gtk-4.1,webkitgtk-6.0,webkit2gtk-4.0}/MiniBrowser; do
        if [[ -x $path ]]; then
            echo "$path"
            return
        fi
    done
    return 1
}

# Leaves the path of WebKitGTK's MiniBrowser in BITGROVE_WEBKIT.
need_webkit() {
    [[ -n ${BITGROVE_WEBKIT:-} ]] && return
    export BITGROVE_WEBKIT
    BITGROVE_WEBKIT=$(find_webkit) && return
    apt_install webkit2gtk-driver xvfb xauth && BITGROVE_WEBKIT=$(find_webkit) && return
    say "Skipping the tests in WebKit: it is not installed, and apt cannot install webkit2gtk-driver, xvfb and xauth here"
}
