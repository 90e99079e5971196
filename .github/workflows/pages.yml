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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version-file: .node-version
      # The scripts would fall back on the runner's own Rust if this failed, which a release must not do.
      - name: Install the pinned Rust
        run: |
          source scripts/setup/common.sh
          rustup toolchain install "$rust_version" --profile minimal --component clippy,rustfmt --no-self-update
          rustup default "$rust_version"
      # The runner comes with Chrome, but not with the fonts that the tests of layout measure.
      - name: Install fonts
        run: |
          sudo apt-get update -qq
          sudo apt-get install -qqy fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji
      - uses: actions/cache@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5.0.5
        with:
          path: ~/.cache/bitgrove
          key: tools-${{ runner.os }}-${{ hashFiles('scripts/setup/*', 'Cargo.lock') }}
          restore-keys: tools-${{ runner.os }}-
      # This leaves the site that it tested in dist/.
      - run: scripts/test
      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
