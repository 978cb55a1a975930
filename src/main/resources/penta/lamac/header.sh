#!/bin/sh
# A Lama program, compiled by Pentaglot: this script, and then a jar. It needs Java 25 or later.
# In the usual case it starts no process but the JVM, and it sets no variable that a program uses.

# Succeeds if the folder $1 holds a Java that is recent enough, and notes it.
penta_try() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return
  penta_java=$1/bin/java
  while IFS='="' read -r penta_key _ penta_version _; do
    if [ "$penta_key" = JAVA_VERSION ]; then
      [ "${penta_version%%[!0-9]*}" -ge 25 ] 2>/dev/null
      return
    fi
  done <"$1/release"
  return 1
}

penta_try_path() {
  penta_try "$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')"
}

penta_try_usual_places() {
  for penta_home in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    penta_try "$penta_home" && return
  done
}

penta_built_with='@JAVA_HOME@'
if ! { penta_try "$penta_built_with" || penta_try "${JAVA_HOME:-}" || penta_try_usual_places || penta_try_path; }; then
  echo "error: this program needs Java 25 or later, and none was found" >&2
  echo "  = help: install one, or set JAVA_HOME; or link it with \`lamac --native\`" >&2
  exit 255
fi

# In an ASCII locale Java cannot open a file with an accent in its name. A locale that is not
# installed counts as one, but asking about that takes a process, so it is done only for such a name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *)
    case "$0 $PWD $*" in
      *[!\ -~]*) [ -z "$(locale 2>&1 >/dev/null)" ] || export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

# Java would split the name of a jar at a colon.
penta_jar=$0
case $0 in
  *:*) exec 9<"$0" && penta_jar=/dev/fd/9 ;;
esac

penta_on_terminal=false
[ -t 2 ] && penta_on_terminal=true
exec "$penta_java" @FLAGS@ \
  "-Dpenta.stderrIsTerminal=$penta_on_terminal" "-Dpenta.command=$0" -jar "$penta_jar" "$@"
