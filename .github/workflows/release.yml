# Builds the wheels and the double-click bundles, and runs packaging/trial.py on each.
# A tag gathers them in a draft release. This workflow has not been run yet.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  source:
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip install build && python -m build --sdist
      - uses: actions/upload-artifact@v4
        with:
          name: release-source
          path: dist/*.tar.gz
      # Qt's licence goes with every bundle, and only Linux has the text.
      - uses: actions/upload-artifact@v4
        with:
          name: gnu-licences
          path: /usr/share/common-licenses/*GPL-3

  build:
    needs: source
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v4
        with:
          name: gnu-licences
          path: build/gnu-licences
      - name: Install Qt's libraries and a display
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb xdotool libegl1 libgl1 libxkbcommon-x11-0 libxcb-cursor0 \
            libxcb-icccm4 libxcb-keysyms1 libxcb-randr0 libxcb-shape0 libxcb-xkb1
      - name: Build and try the wheels
        run: python -m pip install "cibuildwheel>=3.1,<4" && python -m cibuildwheel --output-dir wheels
      - name: Build and try the bundle
        run: python packaging/bundle.py wheels/*-cp311-*.whl
        env:
          GNU_LICENCES: ${{ github.workspace }}/build/gnu-licences
      - name: Gather them
        run: mv dist/linkwright-* wheels/
      - uses: actions/upload-artifact@v4
        with:
          name: release-${{ matrix.os }}
          path: wheels/*

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: release-*
          merge-multiple: true
          path: release
      - run: gh release create "$GITHUB_REF_NAME" release/* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
