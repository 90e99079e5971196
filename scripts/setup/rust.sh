# Rust with its wasm target, and the tools that Cargo installs. Their versions are pinned here.
# shellcheck shell=bash disable=SC2154

# A newer Rust could turn on WebAssembly features that the splitter or the oldest browsers lack.
rust_version=1.95.0
trunk_version=0.21.14
splitter_version=0.2.4
fuzzer_version=0.13.2
wasm_target=wasm32-unknown-unknown

# Selects the pinned Rust. There is no rust-toolchain.toml, because rustup would then refuse to run at all on a machine
# that cannot download, even if it has that very version under the name `stable`.
need_rust() {
    [[ $(rustc --version 2>/dev/null) == "rustc $rust_version "* ]] && return
    if have rustup; then
        if [[ $(rustup toolchain list) == *"$rust_version-"* ]] ||
            rustup toolchain install $rust_version --profile minimal --no-self-update; then
            export RUSTUP_TOOLCHAIN=$rust_version
            return
        fi
    fi
    say "Rust $rust_version cannot be had from rustup here, so the system's Rust is used"
}

has_wasm_target() {
    local libraries
    libraries=$(rustc --print target-libdir --target $wasm_target 2>/dev/null) &&
        compgen -G "$libraries/libstd-*.rlib" >/dev/null
}

need_wasm_target() {
    need_rust
    have cc || apt_install build-essential || fail "Rust needs a C linker (cc). Install a C compiler."
    has_wasm_target && return
    if have rustup; then
        say "Asking rustup for $wasm_target"
        rustup target add $wasm_target 2>/dev/null && has_wasm_target && return
        say "rustup could not get it"
    fi
    if can_use_apt && scripts/setup/wasm-from-debian "$tools/debian-rust"; then
        PATH=$tools/debian-rust:$PATH
        has_wasm_target && return
    fi
    fail "Rust's $wasm_target target is missing. Install rustup (https://rustup.rs) and run
       'rustup target add $wasm_target', or use Debian 12 with root or sudo."
}

need_linters() {
    need_rust
    cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
    rustup component add rustfmt clippy || fail "rustfmt and Clippy are missing. Install both."
}

# The tools' own release profiles take several times as long to build, for no gain here.
cargo_install() {
    CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 CARGO_PROFILE_RELEASE_OPT_LEVEL=1 \
        cargo install --quiet --force "$@"
}

# cargo_tool COMMAND CRATE VERSION [FLAG…]
# Installs one command of a crate, with the dependencies of the crate's own lock file, unless that version is there.
cargo_tool() {
    local command=$1 crate=$2 version=$3
    shift 3
    [[ $("$command" --version 2>/dev/null) == "$command $version" ]] && return
    # Not every tool has --version, so Cargo's record of what it installed is asked too.
    [[ $(cargo install --list --root "$tools" 2>/dev/null) == *"$crate v$version:"* ]] && have "$command" && return
    say "Building $crate $version into $tools (once; a few minutes)"
    local flags=(--root "$tools" --bin "$command" "$@" "$crate@$version")
    if ! cargo_install --locked "${flags[@]}"; then
        # A mirror of crates.io may lack the very versions that the lock file names.
        say "$crate $version cannot be built from its lock file here, so Cargo will choose its dependencies' versions"
        cargo_install "${flags[@]}" || fail "Could not install $crate $version."
    fi
    hash -r
}

need_trunk() {
    # The wasm-bindgen command must match the library exactly.
    local bindgen_version
    bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
    cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen_version"
    cargo_tool trunk trunk $trunk_version
}

need_splitter() {
    cargo_tool wasm-split-cli wasm_split_cli_support $splitter_version --features build-binary
}

need_fuzzer() {
    need_rust
    have c++ || apt_install g++ || fail "libFuzzer needs a C++ compiler."
    cargo_tool cargo-fuzz cargo-fuzz $fuzzer_version
}
