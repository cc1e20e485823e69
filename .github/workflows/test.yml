name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 20 }
          - { os: macos-latest, node: 22 }
          - { os: windows-latest, node: 22 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test

  package:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    env:
      RUNTIME: v22.22.2
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: sudo apt-get update && sudo apt-get install -y nsis
      - name: Fetch Node.js for Windows
        working-directory: ${{ runner.temp }}
        run: |
          curl -fsSLO "https://nodejs.org/dist/$RUNTIME/node-$RUNTIME-win-x64.zip"
          curl -fsSLO "https://nodejs.org/dist/$RUNTIME/SHASUMS256.txt"
          sha256sum --check --ignore-missing SHASUMS256.txt
          unzip -q "node-$RUNTIME-win-x64.zip"
      - run: npm ci --ignore-scripts
      - run: npm run package -- --node "$RUNNER_TEMP/node-$RUNTIME-win-x64"
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: dist/package/
          if-no-files-found: error
