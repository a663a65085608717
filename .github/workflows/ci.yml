name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # Debian 12 has the gitweb that the tests expect, and Node 20 is the oldest that is supported.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v5
        with:
          # A test builds the content of earlier releases.
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
