# What building a checkout and preparing an installation share: finding Java, and making caches.
# shellcheck shell=dash

JAVA_VERSION=25
MISSING_TOOL=2

fail() {
  printf 'error: %s\n  = help: %s\n' "$1" "$2" >&2
  exit $MISSING_TOOL
}

is_running() {
  kill -0 "$1" 2>/dev/null || ps -p "$1" >/dev/null 2>&1
}

# Prints the home of the Java that the command $1 belongs to.
home_of() {
  "$1" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p'
}

# Sets $jdk to $2, and tells whether that is a recent Java with the tool $1.
try_java() {
  jdk=$2
  [ -x "$jdk/bin/$1" ] && [ -r "$jdk/release" ] || return
  major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$jdk/release")
  [ "${major:-0}" -ge $JAVA_VERSION ]
}

# Sets $jdk to the home of a recent Java with the tool $1: javac for a JDK, or java for any.
find_java() {
  if try_java "$1" "${JAVA_HOME:-}" || try_java "$1" "$(home_of java)"; then
    return
  fi
  for home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if try_java "$1" "$home"; then
      return
    fi
  done
  fail "Pentaglot needs a JDK $JAVA_VERSION, and none was found" \
    "install one from https://adoptium.net or with your package manager (openjdk-$JAVA_VERSION-jdk); if it is in an unusual place, set JAVA_HOME"
}

# Builds into target/quick, with no checks. Takes a file for the log, then Maven's arguments.
run_maven() {
  command -v mvn >/dev/null ||
    fail "Pentaglot is built with Maven, and there is no mvn on the PATH" \
      "install it from https://maven.apache.org or with your package manager (maven)"
  log=$1
  shift
  rm -rf target/quick
  quiet_jvm="--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
  if ! JAVA_HOME=$jdk MAVEN_OPTS="-XX:TieredStopAtLevel=1 $quiet_jvm ${MAVEN_OPTS:-}" \
    mvn --batch-mode --quiet -Dquick "$@" >"$log" 2>&1; then
    cat "$log" >&2
    fail "Pentaglot could not be built" "Maven's errors are above"
  fi
}

# Takes the folder that holds the jar, then Java's arguments.
java_with_jar() {
  jar_folder=$1
  shift
  "$jdk/bin/java" "@$jar_folder/jvm.options" -cp "$jar_folder/penta.jar" "$@"
}

# Trains the cache named $2 for the jar in the folder $1, and writes it whole to the file $3.
# Method profiles are left out: they cost time to load, and would describe the training programs
# rather than the user's.
make_cache() {
  recording=-XX:AOTConfiguration=$3.recording
  java_with_jar "$1" "$recording" -XX:AOTMode=record \
    -XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining penta.build.Training "$2" &&
    java_with_jar "$1" "$recording" -XX:AOTMode=create "-XX:AOTCache=$3.draft" &&
    mv -f "$3.draft" "$3"
  made=$?
  rm -f "$3.recording" "$3.draft"
  return $made
}
