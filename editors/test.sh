#!/bin/sh
# Tries the editor support with tools that others wrote. A part whose tool is missing is skipped.
# PENTA names the command to try, which must be called penta; by default it is this checkout's.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
PENTA=${PENTA:-$root/penta}
export PENTA
"$PENTA" --version

if command -v nvim >/dev/null; then
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch"
  PATH=$(dirname "$PENTA"):$PATH XDG_CACHE_HOME=$scratch XDG_STATE_HOME=$scratch \
    nvim --headless --clean -n -S "$root/editors/neovim/pentaglot.lua" -S "$root/editors/neovim/test.lua"
else
  echo "nvim is not installed: skipped"
fi

if command -v npm >/dev/null; then
  "$root/editors/vscode/pack.sh"
  cd "$root/target/vscode"
  npm run --silent test:grammars
  npm run --silent test:extension
  npm run --silent test:debugger
else
  echo "npm is not installed: skipped"
fi
