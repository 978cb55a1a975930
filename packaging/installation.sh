# The launcher's part for an installation, which may be read-only. Needs $penta_root.
#
# A start-up cache fits one jar and one build of Java, so it cannot be shipped. Each is made when it
# is first needed, in the user's cache folder, under the path of the installation.
# shellcheck shell=dash

: "${penta_root:?}"
penta_build=$(cd -P "$penta_root/../lib/pentaglot" && echo "$PWD")
penta_caches=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/pentaglot/start-up$penta_build

same_time() {
  [ -e "$1" ] && [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Sets $penta_jdk: to the Java of the last run, unless it or Pentaglot has changed since.
prepare_build() {
  if [ -r "$penta_caches/java" ] && IFS= read -r penta_jdk <"$penta_caches/java" &&
    same_time "$penta_jdk/lib/modules" "$penta_caches/java" &&
    same_time "$penta_build/penta.jar" "$penta_caches/jar"; then
    return
  fi
  penta_jdk=$(sh "$penta_build/prepare.sh" "$penta_build" "$penta_caches" </dev/null)
}

has_cache() {
  while read -r penta_name; do
    [ "$penta_name" != "$1" ] || return 0
  done <"$penta_build/caches.txt"
  return 1
}

prepare_cache() {
  if [ ! -e "$penta_caches/$1.aot" ] && [ -w "$penta_caches/java" ]; then
    sh "$penta_build/prepare.sh" "$penta_build" "$penta_caches" "$1" </dev/null >/dev/null
  fi
}
