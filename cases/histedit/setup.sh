# Sourced by the cases that start from four changesets, each of which adds a file.
. "$TESTDIR/../messages.sh"
printf '[extensions]\nhistedit =\n' >> "$HGRCPATH"

# edit ARGUMENTS RULE...: edits history by these rules, and keeps the messages.
edit() { arguments=$1; shift; printf '%s\n' "$@" | noted histedit --commands - $arguments; }

# show TEMPLATE: a line for each changeset, oldest first.
show() { hg log -r 'all()' -T "$1\n"; }

# Last, so that the step fails if this does.
hg init repo && cd repo || exit 1
for name in a b c d; do
  printf '%s\n' '# HG changeset patch' $name '' '--- /dev/null' "+++ b/$name" '@@ -0,0 +1 @@' "+$name"
done | hg import -q -
