#!/bin/sh
# Builds the packages from the last commit, deletes that build, and uses each as a newcomer would.
# Needs Linux, git, make, unzip and dpkg-deb, and takes several minutes.
set -eu

cd "$(dirname "$0")/.."
project=$PWD
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
# shellcheck source=scripts/expect.sh
. scripts/expect.sh
# shellcheck source=scripts/setup.sh
. scripts/setup.sh
find_java javac
cd "$scratch"
export XDG_CACHE_HOME="$scratch/cache"

maven() {
  mvn --batch-mode --quiet "$@" >"$scratch/maven.log" 2>&1 || {
    cat "$scratch/maven.log"
    exit 1
  }
}

# Takes the folder for the packages, and the last phase for Maven to run.
build_packages() {
  git clone --quiet "$project" "checkout-$1"
  (cd "checkout-$1" && maven -Dquick -Ppackages "$2")
  mv "checkout-$1/target/quick/packages" "$1"
  rm -rf "checkout-$1"
}

# Prints a PATH that has every command but Java's.
path_without_java() {
  mkdir -p "$scratch/no-java"
  ln -sf /usr/bin/* "$scratch/no-java"
  rm -f "$scratch/no-java"/java* "$scratch/no-java/penta" "$scratch/no-java/lamac"
  echo "$scratch/no-java"
}

LSP_START='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
DAP_START='{"seq":1,"type":"request","command":"initialize","arguments":{"adapterID":"penta"}}'

# Sends the message $2 to the server $1, and keeps its input open until it has answered.
ask() {
  answer=$(mktemp "$scratch/answer.XXXXXX")
  mkfifo "$answer.in"
  penta "$1" <"$answer.in" >"$answer" &
  exec 3>"$answer.in"
  printf 'Content-Length: %d\r\n\r\n%s' ${#2} "$2" >&3
  while [ ! -s "$answer" ] && is_running $!; do
    sleep 1
  done
  exec 3>&-
  wait
  cat "$answer"
}

# Takes a name for the messages, and the prefix of an installation.
use() (
  PATH=$2/bin:$PATH
  for example in "$2"/share/doc/pentaglot/examples/*/hello.*; do
    [ "${example##*.}" = out ] ||
      expect "$1: ${example##*/}" "$(cat "${example%.*}.out")" "$(penta run "$example" 2>&1)"
  done
  hello=$2/share/doc/pentaglot/examples/lama/hello.lama
  expect "$1: the JVM accepts the cache" "Hello, world!" \
    "$(JAVA_TOOL_OPTIONS=-XX:AOTMode=on penta run "$hello" 2>/dev/null)"
  expect "$1: with nowhere to keep a cache" "Hello, world!" \
    "$(XDG_CACHE_HOME=/dev/null/none penta run "$hello" 2>&1)"
  expect "$1: a limit on memory" "Hello, world!" "$(penta run --memory 100 "$hello" 2>&1)"
  expect "$1: the REPL" 42 "$(echo '6 * 7' | penta repl lama 2>&1)"
  expect "$1: the language server" 1 "$(ask lsp "$LSP_START" | grep -c hoverProvider)"
  expect "$1: the debugger" 1 "$(ask dap "$DAP_START" | grep -c supportsFunctionBreakpoints)"
  for target in native jvm; do
    course=$(mktemp -d "$scratch/course.XXXXXX")
    cp -R "$project/src/test/resources/lamac/project/." "$course"
    expect "$1: a course's Makefiles, $target" "all passed" \
      "$(make -s -C "$course" LAMAC="lamac --$target" 2>&1)"
  done
)

use_without_java() (
  PATH=$no_java
  unset JAVA_HOME
  use "$@"
  expect "$1: it uses its own Java" "$2/lib/pentaglot/runtime" \
    "$(cat "$XDG_CACHE_HOME/pentaglot/start-up$2/lib/pentaglot/java")"
)

# Prints the first fenced block with the tag $1, from the API's example on.
first_block() {
  awk -v fence='```' -v tag="$1" '$0 == fence "java" { begun = 1 } inside && $0 == fence { exit }
    inside; begun && $0 == fence tag { inside = 1 }' "$project/docs/api.md"
}

use_from_maven() {
  mkdir -p client/src/main/java
  cp "$project/packaging/client-pom.xml" client/pom.xml
  first_block java >client/Example.java
  class=$(sed -n 's/^\(public \)\{0,1\}\(final \)\{0,1\}class \([A-Za-z]*\).*/\3/p' client/Example.java)
  mv client/Example.java "client/src/main/java/$class.java"
  (cd client && export JAVA_HOME="$jdk" && maven "-Dpentaglot.version=$version" compile)
  expect "the API, from another Maven project" \
    "$(first_block text)" \
    "$("$jdk/bin/java" -cp "client/target/classes:$(cat client/target/classpath)" "$class")"
}

build_packages first install
build_packages second package
expect "a second build gives the same bytes" "" "$(diff -r first second)"
no_java=$(path_without_java)

mkdir 'a tar' zip linux deb
tar -xzf first/*-portable.tar.gz -C 'a tar' --strip-components 1
chmod -R a-w 'a tar'
use tar.gz "$scratch/a tar"
unzip -q first/*-portable.zip -d zip
use zip "$scratch"/zip/*
tar -xzf first/*-linux-*.tar.gz -C linux --strip-components 1
use_without_java linux "$scratch/linux"
dpkg-deb --extract first/*.deb deb
use_without_java deb "$scratch/deb/usr"

git clone --quiet "file://$project" pentaglot && pentaglot/install prefix 2>/dev/null
rm -rf pentaglot
use git "$scratch/prefix"
version=$(prefix/bin/penta --version | cut -d ' ' -f 2)
prefix/lib/pentaglot/uninstall
expect "uninstalling leaves no file" "" "$(find prefix -type f)"

use_from_maven
