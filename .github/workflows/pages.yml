# Tests and publishes the site on each push to main. See docs/hosting.md.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # A newer Rust could turn on WebAssembly features that the splitter or the oldest browsers lack.
      - name: Install the Rust that Cargo.toml names
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal --component clippy,rustfmt --no-self-update
          rustup default "$version"
      # The runner comes with Chrome, but not with the fonts that the tests of layout measure.
      - name: Install fonts
        run: |
          sudo apt-get update -qq
          sudo apt-get install -qqy fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji
      - uses: actions/cache@v6
        with:
          path: ~/.cache/bitgrove
          key: tools-${{ runner.os }}-${{ hashFiles('scripts/setup/*', 'Cargo.lock') }}
          restore-keys: tools-${{ runner.os }}-
      # It leaves the site that it tested in dist/.
      - run: scripts/test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
