#!/bin/sh
# Uses ./penta as a newcomer does, on a copy of the project that has never been built.
# Any arguments are a command to run in that copy once it is built, which spares another build.
set -eu

cd "$(dirname "$0")/.."
# shellcheck source=scripts/expect.sh
. scripts/expect.sh
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
project="$scratch/it's a copy"
mkdir "$project" "$scratch/bin"
cp -R penta lamac pom.xml scripts src examples "$project"
cd "$scratch"
echo 'write (2 * read ())' >double.lama

double() {
  echo 21 | "$1" run "${2:-double.lama}"
}

# Reads the JVM's log of classes. The first lambda that has to be generated costs a tenth of a start.
uncached_lambdas() {
  awk '/Lambda/ { seen = 1; if (!/shared objects file/) print } END { if (!seen) print "no log" }'
}

for run in 1 2 3; do
  double "$project/penta" >"out$run" 2>"err$run" &
done
wait
expect "runs that start together keep their input" "> 42> 42> 42" "$(cat out? | tr -d '\n')"
expect "only one of them builds" 1 "$(cat err? | grep -c 'building Pentaglot')"
expect "a later run says nothing of its own" "> 42" "$(double "$project/penta" 2>&1)"
expect "the JVM accepts the cache" "> 42" \
  "$(export JAVA_TOOL_OPTIONS=-XX:AOTMode=on && double "$project/penta" 2>/dev/null)"
for hello in "$project"/examples/*/hello.*; do
  [ "${hello##*.}" = out ] ||
    expect "the cache holds every lambda of ${hello##*/}" "" \
      "$(_JAVA_OPTIONS=-Xlog:class+load "$project/penta" run "$hello" 2>&1 | uncached_lambdas)"
done
expect "closed input is empty" "" "$("$project/penta" repl lama <&- 2>&1 | head -n 1)"

ln -s "../it's a copy/penta" bin/relative
ln -s "$scratch/bin/relative" bin/absolute
expect "through symbolic links" "> 42" "$(double bin/absolute 2>&1)"

ln -s "$project/lamac" bin/lamac
expect "under the name lamac" "> 42" "$(echo 21 | bin/lamac -i double.lama 2>&1)"

cp double.lama é.lama
expect "an accent in the C locale" "> 42" "$(export LC_ALL=C && double bin/absolute é.lama 2>&1)"
expect "an accent in a locale that is not installed" "> 42" \
  "$(unset LC_ALL && export LANG=xx_XX.UTF-8 && double bin/absolute é.lama 2>&1)"

(cd "$project" && "${@:-true}")

for cache in "$project"/target/launcher/build.*/*.aot; do
  rm -f "$cache"
  echo damaged >"$cache"
done
expect "a damaged cache is ignored" "> 42" "$(double bin/absolute 2>&1)"

echo 'not Java' >"$project/src/main/java/penta/Broken.java"
status=0
bin/absolute --version >out 2>err || status=$?
expect "a new source starts a build, whose failure has status 2" "2:" "$status:$(cat out)"
expect "Maven's errors are shown" shown "$(grep -q Broken.java err && echo shown)"
