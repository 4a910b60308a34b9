name: Installers

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle runs on the release that it was built on, and on later ones.
        os: [ubuntu-22.04, windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install Qt's system libraries
        if: runner.os == 'Linux'
        run: |
          cd installer
          sudo python3 -B -c "import bootstrap; raise SystemExit(not bootstrap.install_qt_libraries())"
      - name: Install Inno Setup
        if: runner.os == 'Windows'
        run: choco install innosetup --no-progress -y
      - run: python installer/bootstrap.py bundle
      - run: python installer/trial.py dist/netdesign
      - run: python installer/bootstrap.py package
      - uses: actions/upload-artifact@v4
        with:
          name: netdesign-${{ runner.os }}
          path: dist/netdesign[-_]*.*
          if-no-files-found: error
