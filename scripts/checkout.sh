# The launcher's part for a checkout, which builds on first use. Needs $penta_root.
#
# The tests -nt and -ef spare a process. Every sh has them, though POSIX lists them only since 2024.
# shellcheck shell=dash

: "${penta_root:?}"
penta_state=$penta_root/target/launcher

# Sets penta_build and penta_jdk, and defines with_inputs, from the file that build.sh wrote.
load_build() {
  penta_build=
  penta_jdk=
  [ -r "$penta_state/current" ] || return
  # shellcheck source=/dev/null
  . "$penta_state/current"
}

# A folder is an input too: its time changes when a file is added to it or removed.
none_is_newer() {
  for penta_input; do
    [ "$penta_root/$penta_input" -nt "$penta_build/started" ] && return 1
  done
  return 0
}

# A build is stale once the project is moved or copied, the JDK is updated, or an input changes.
build_is_fresh() {
  load_build &&
    [ "${penta_build%/*}" -ef "$penta_state" ] &&
    [ -r "$penta_build/penta.jar" ] &&
    [ -x "$penta_jdk/bin/java" ] &&
    ! [ "$penta_jdk/lib" -nt "$penta_build/started" ] &&
    with_inputs none_is_newer
}

prepare_build() {
  if ! build_is_fresh; then
    sh "$penta_root/scripts/build.sh" "$penta_root" </dev/null >&2 || return
    load_build
  fi
  penta_caches=$penta_build
}

has_cache() {
  [ -r "$penta_caches/$1.aot" ]
}

# The build has made every cache.
prepare_cache() {
  :
}
