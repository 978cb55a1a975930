#!/bin/sh
# Builds what ./penta runs: a jar, and ahead-of-time caches of the classes that it loads.
#
# Each build goes to a new folder under target/launcher and is made current by one rename, so no
# run ever sees half a build, or a cache that belongs to another jar.
set -eu

cd -P "$1"
penta_root=$PWD
# shellcheck source=scripts/checkout.sh
. scripts/checkout.sh
# shellcheck source=scripts/setup.sh
. scripts/setup.sh
lock=$penta_state/lock
build=

# The lock is a symbolic link to the number of the process that holds it.
take_lock() {
  waiting=false
  until ln -s $$ "$lock" 2>/dev/null; do
    holder=$(readlink "$lock") || holder=
    if [ -z "$holder" ]; then
      # Either the lock has just been released, or this file system has no symbolic links.
      ln -s $$ "$lock.$$" || fail "cannot make the lock $lock" "keep Pentaglot on another disk"
      rm -f "$lock.$$"
    elif ! is_running "$holder"; then
      [ "$(readlink "$lock")" != "$holder" ] || rm -f "$lock"
    else
      $waiting || echo "penta: waiting for another build to finish ($lock)"
      waiting=true
      sleep 1
    fi
  done
  trap 'rm -rf "$lock" ${build:+"$build"}' EXIT
  trap 'exit 130' HUP INT TERM
}

# Without a cache Pentaglot only starts more slowly, so this step may fail.
make_caches() {
  for name in $(java_with_jar "$build" penta.build.Training); do
    make_cache "$build" "$name" "$build/$name.aot" >"$build/$name.log" 2>&1 ||
      echo "penta: a start-up cache could not be made; see $build/$name.log" &
  done
  wait
}

# Puts each line of the input between single quotes, for a shell to read back.
quote() {
  sed "s/'/'\\\\''/g; s/.*/'&'/"
}

publish() {
  {
    printf 'penta_build=%s\n' "$(printf '%s\n' "$build" | quote)"
    printf 'penta_jdk=%s\n' "$(printf '%s\n' "$jdk" | quote)"
    printf 'with_inputs() { "$@" %s; }\n' \
      "$(find pom.xml scripts src/main | quote | tr '\n' ' ')"
  } >"$build/current"
  published=$build
  build=
  mv -f "$published/current" "$penta_state/current"
}

# The build that was current until now stays, for the runs that have just chosen it.
remove_old_builds() {
  for old in "$penta_state"/build.*; do
    [ "$old" = "$published" ] || [ "$old" = "$penta_build" ] || rm -rf "$old"
  done
}

find_java javac
if ! mkdir -p "$penta_state" 2>/dev/null || [ ! -w "$penta_state" ]; then
  fail "Pentaglot must be built, but $penta_state cannot be written" \
    "run ./penta --version once as the owner of that folder"
fi
take_lock
if build_is_fresh; then
  exit
fi
echo "penta: building Pentaglot, which is needed once after its sources change"
build=$(mktemp -d "$penta_state/build.XXXXXX")
chmod go+rx "$build"
touch "$build/started"
run_maven "$build/maven.log" package
cp target/quick/penta.jar scripts/jvm.options "$build"
make_caches
publish
remove_old_builds
