# The stages of .ci/run that need no corpus, on the oldest supported compiler and the newest.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        include:
          - rust: "1.95"
            stages: format python lint docs readme features api wheel pythia c packages
          - rust: stable
            stages: readme features
    env:
      RUSTUP_TOOLCHAIN: ${{ matrix.rust }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: .ci/run ${{ matrix.stages }}
