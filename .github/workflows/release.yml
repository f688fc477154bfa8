# On a tag, builds all that a release offers, and keeps it as this run's artifacts. It publishes nothing.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  RUSTUP_TOOLCHAIN: "1.95"

defaults:
  run:
    shell: bash

jobs:
  binaries:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          - { os: windows-2025, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.10"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal

      - name: Build for glibc 2.17
        if: runner.os == 'Linux'
        run: |
          .ci/wheel dist
          python -m pip install --requirement .ci/wheel-requirements.txt cargo-zigbuild==0.24.1
          cargo zigbuild --release --locked --package slha-cli --target "$TARGET.2.17"
      - name: Build
        if: runner.os != 'Linux'
        run: |
          python -m pip install --constraint .ci/requirements.txt maturin
          python -m maturin build --release --locked --target "$TARGET" --out dist
          cargo build --release --locked --package slha-cli --target "$TARGET"

      - name: Pack the command with its licences
        run: |
          name=slha-$GITHUB_REF_NAME-$TARGET
          ending=
          [ "$RUNNER_OS" != Windows ] || ending=.exe
          mkdir "$name"
          cp "target/$TARGET/release/slha$ending" README.md LICENSE-* "$name"
          tar -czf "dist/$name.tar.gz" "$name"
          [ "$("$name/slha" get samples/mssm.slha MASS:25)" = 124.6 ]
      - name: Try the wheel
        run: |
          python -m pip install dist/*.whl
          [ "$(slha get samples/mssm.slha MASS:25)" = 124.6 ]
          python -c "import slha; assert slha.read('samples/mssm.slha').mass.mh0 == 124.6"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist

  source:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.10"
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: python -m pip install --constraint .ci/requirements.txt maturin
      - run: python -m maturin sdist --out dist
      - uses: actions/upload-artifact@v4
        with:
          name: source
          path: dist
