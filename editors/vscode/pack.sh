#!/bin/sh
# Packs the extension into target/vscode/pentaglot.vsix. Needs Node 20 or later.
# It works on a copy, so that what npm installs stays out of the sources.
set -eu
cd "$(dirname "$0")"
build=../../target/vscode
mkdir -p "$build"
find "$build" -mindepth 1 -maxdepth 1 ! -name node_modules -exec rm -r {} +
find . -mindepth 1 -maxdepth 1 ! -name node_modules -exec cp -R {} "$build" \;
cd "$build"
npm install --ignore-scripts --no-audit --no-fund --loglevel=error
npm run --silent package
