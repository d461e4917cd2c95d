# Sourced by cases that check what a command does and what it says in separate steps, so that only
# a MAY depends on the wording.

# noted ARGUMENT...: runs hg, and keeps its output and its exit code for `messages`.
noted() {
  echo "% $*" >> "$TESTTMP/messages"
  hg "$@" >> "$TESTTMP/messages" 2>&1 && return
  set -- $?
  echo "exit $1" >> "$TESTTMP/messages"
  return "$1"
}

# refused ARGUMENT...: the same, and prints "refused" if hg fails.
refused() { noted "$@" || echo refused; }

# messages: prints what was kept since the last call.
messages() { cat "$TESTTMP/messages" && rm "$TESTTMP/messages"; }

# contents: a line for each file below the current directory: its name, * if it is executable, and
# its words.
contents() {
  find . -name .hg -prune -o ! -type d -print | sort | while read -r name; do
    if test -h "$name"; then echo "${name#./} -> $(readlink "$name")"
    else echo "${name#./}$(test -x "$name" && echo '*'):" $(cat "$name")
    fi
  done
}
