#!/bin/sh
# Builds what ./penta runs: a jar, and ahead-of-time caches of the classes that it loads.
#
# Each build goes to a new folder under target/launcher and is made current by one rename, so no
# run ever sees half a build, or a cache that belongs to another jar.
set -eu

JAVA_VERSION=25
# The exit status of penta for a missing tool.
CANNOT_BUILD=2

cd -P "$1"
penta_root=$PWD
# shellcheck source=scripts/current-build.sh
. scripts/current-build.sh
lock=$penta_state/lock
build=

fail() {
  printf 'error: %s\n  = help: %s\n' "$1" "$2"
  exit $CANNOT_BUILD
}

# Prints the home of the JDK that the command $1 belongs to.
home_of() {
  "$1" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p'
}

is_recent_jdk() {
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return
  major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  [ "${major:-0}" -ge $JAVA_VERSION ]
}

find_jdk() {
  for jdk in "${JAVA_HOME:-}" "$(home_of java)" \
    /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if is_recent_jdk "$jdk"; then
      return
    fi
  done
  fail "Pentaglot needs a JDK $JAVA_VERSION, and none was found" \
    "install one from https://adoptium.net or with your package manager (openjdk-$JAVA_VERSION-jdk); if it is in an unusual place, set JAVA_HOME"
}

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

is_running() {
  kill -0 "$1" 2>/dev/null || ps -p "$1" >/dev/null 2>&1
}

make_jar() {
  command -v mvn >/dev/null ||
    fail "Pentaglot is built with Maven, and there is no mvn on the PATH" \
      "install it from https://maven.apache.org or with your package manager (maven)"
  rm -rf target/quick
  quiet_jvm="--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
  if ! JAVA_HOME=$jdk MAVEN_OPTS="-XX:TieredStopAtLevel=1 $quiet_jvm ${MAVEN_OPTS:-}" \
    mvn --batch-mode --quiet -Dquick package >"$build/maven.log" 2>&1; then
    cat "$build/maven.log"
    fail "Pentaglot could not be built" "Maven's errors are above"
  fi
  cp target/quick/penta.jar scripts/jvm.options "$build"
}

java_with_jar() {
  "$jdk/bin/java" "@$build/jvm.options" -cp "$build/penta.jar" "$@"
}

# Without a cache Pentaglot only starts more slowly, so this step may fail. Method profiles are left
# out: they cost time to load, and would describe the training programs rather than the user's.
make_cache() {
  cache=$build/$1.aot
  recording=-XX:AOTConfiguration=$cache.recording
  if ! {
    java_with_jar "$recording" -XX:AOTMode=record \
      -XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining penta.build.Training "$1" &&
      java_with_jar "$recording" -XX:AOTMode=create "-XX:AOTCache=$cache"
  } >"$build/$1.log" 2>&1; then
    rm -f "$cache"
    echo "penta: a start-up cache could not be made; see $build/$1.log"
  fi
  rm -f "$cache.recording"
}

make_caches() {
  for name in $(java_with_jar penta.build.Training); do
    make_cache "$name" &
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

find_jdk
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
make_jar
make_caches
publish
remove_old_builds
