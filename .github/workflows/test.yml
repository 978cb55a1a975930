name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      # Tests that need a missing tool would be skipped.
      - run: sudo apt-get update && sudo apt-get install -y gdb zsh fish
      - run: mvn --batch-mode --no-transfer-progress verify
