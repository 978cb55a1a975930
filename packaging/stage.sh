#!/bin/sh
# Lays out an installation around a jar that has been built. Every package is made from this.
#
#   stage.sh JAR FOLDER [RUNTIME]     RUNTIME is a second folder, to get a trimmed Java
set -eu

# jdeps would add the desktop and SQL, which the libraries mention but Pentaglot never reaches.
MODULES=java.base,java.logging,jdk.management,jdk.unsupported

# shellcheck source=scripts/setup.sh
. scripts/setup.sh
find_java jlink

jar=$1
stage=$2
lib=$stage/lib/pentaglot
docs=$stage/share/doc/pentaglot

rm -rf "$stage"
mkdir -p "$stage/bin" "$lib/training/scripts" "$docs"
cp penta "$stage/bin/penta"
cp penta "$stage/bin/lamac"
cp "$jar" "$lib/penta.jar"
cp scripts/jvm.options scripts/setup.sh packaging/installation.sh packaging/prepare.sh "$lib"
cp -R examples "$lib/training"
cp -R scripts/training "$lib/training/scripts"
cp -R README.md docs examples packaging/licenses "$docs"
java_with_jar "$lib" penta.build.Training >"$lib/caches.txt"
java_with_jar "$lib" penta.build.manual.Manuals "$stage/share"

if [ $# -eq 3 ]; then
  rm -rf "$3"
  "$jdk/bin/jlink" --add-modules $MODULES --no-header-files --no-man-pages \
    --strip-java-debug-attributes --output "$3"
fi
