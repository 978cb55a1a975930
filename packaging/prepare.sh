#!/bin/sh
# The slow steps of starting an installation. Where nothing can be written, it does without.
#
#   prepare.sh INSTALLATION CACHES        choose a Java, print its home, and drop the old caches
#   prepare.sh INSTALLATION CACHES NAME   make one cache
set -u

installation=$1
caches=$2
# shellcheck source=scripts/setup.sh
. "$installation/setup.sh"

choose_java() {
  try_java java "$installation/runtime" || find_java java
  echo "$jdk"
  {
    mkdir -p "$caches" &&
      rm -f "$caches"/*.aot &&
      touch -r "$installation/penta.jar" "$caches/jar" &&
      echo "$jdk" >"$caches/java.$$" &&
      touch -r "$jdk/lib/modules" "$caches/java.$$" &&
      mv -f "$caches/java.$$" "$caches/java"
  } 2>/dev/null
  return 0
}

# The lock is a link to the number of its holder. Others do not wait, but run with no cache.
train() {
  cache=$caches/$1.aot
  holder=$(readlink "$cache.lock") && ! is_running "$holder" && rm -f "$cache.lock"
  ln -s $$ "$cache.lock" 2>/dev/null || return 0
  trap 'rm -f "$cache.lock" "$cache.recording" "$cache.draft"' EXIT
  trap 'exit 130' HUP INT TERM
  [ ! -t 2 ] || echo "penta: preparing for quick starts, which is needed once" >&2
  IFS= read -r jdk <"$caches/java"
  cd "$installation/training" || return
  # An empty cache is ignored, and keeps a failure from being repeated at every start.
  make_cache "$installation" "$1" "$cache" >/dev/null 2>&1 || touch "$cache"
}

if [ $# -eq 2 ]; then
  choose_java
else
  train "$3"
fi
