# Runs the conformance suite in shards, on the built-in checker and on rustc, and puts the table in the job summary.
name: Conformance

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}/4
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - name: Install the pinned rustc and a nightly
        run: |
          pinned=$(node -p "require('./ui-tests/traitcheck.json').compilerVersion")
          rustup toolchain install "$pinned" nightly --profile minimal --no-self-update
          rustup default "$pinned"
      - name: Grade each engine
        run: >
          npm start -- conform --engine builtin --engine rustc --engine 'rustc +nightly'
          --shard "$SHARD" --format json --output shard-${{ matrix.shard }}.json
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.json
      - name: Test the built-in checker
        run: npm start -- --shard "$SHARD" --format github
      - name: Test rustc
        run: npm start -- --shard "$SHARD" --format github --engine rustc

  table:
    needs: shard
    # The table matters most when a test has failed.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - name: Join the shards
        run: |
          npm start --silent -- conform --merge shards/*.json --format markdown >> "$GITHUB_STEP_SUMMARY"
          npm start -- conform --merge shards/*.json --format html --output conformance.html
      - uses: actions/upload-artifact@v4
        with:
          name: conformance-page
          path: conformance.html
