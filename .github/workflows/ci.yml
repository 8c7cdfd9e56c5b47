name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # Debian 12, whose own packages are the old versions that the tests need.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v7
      # With no environment named, this only puts micromamba on PATH.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: bash .ci/run
