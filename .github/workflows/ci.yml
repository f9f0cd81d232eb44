name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # .ci/run has the one list of steps, so a step added there gets a job here.
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      steps: ${{ steps.list.outputs.steps }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: list
        shell: bash
        # Every job installs for itself.
        run: |
          names=$(bash .ci/run --help | grep '^Steps: ')
          json=$(jq -Rc 'split(" ") - ["Steps:", "install"]' <<<"$names")
          echo "steps=$json" >>"$GITHUB_OUTPUT"

  check:
    name: ${{ matrix.step }} (Node ${{ matrix.node }})
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        step: ${{ fromJSON(needs.plan.outputs.steps) }}
        node: [20]
        include:
          - { step: test, node: 22 }
          - { step: test, node: 24 }
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - if: matrix.step == 'workflows'
        uses: mamba-org/setup-micromamba@v3
      - run: bash .ci/run install ${{ matrix.step }}

  # Linux has this test in the step "slow".
  command:
    name: installed command (${{ matrix.system }})
    runs-on: ${{ matrix.system }}
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm run test:slow -- tests/cli/installed
