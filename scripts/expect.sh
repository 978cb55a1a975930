# The one assertion of the scripts that test the launcher and the packages.
# shellcheck shell=dash

# Takes what is being checked, the text that is expected, and the text that there is.
expect() {
  if [ "$2" != "$3" ]; then
    printf '%s: expected "%s", got "%s"\n' "$1" "$2" "$3" >&2
    exit 1
  fi
  echo "$1: ok"
}
