Each file differs in one kind of white space; each option hides some of them.

  $ hg init repo
  $ cd repo
  $ for name in amount blank inside trailing word; do printf 'a b\nc\n' > $name; done
  $ hg commit -qAm base
  $ printf 'a \t b\nc\n' > amount
  $ printf 'a b\n\nc\n' > blank
  $ printf 'ab\nc\n' > inside
  $ printf 'a b  \nc\n' > trailing
  $ printf 'a B\nc\n' > word
  $ shown() { hg diff --nodates "$@" | sed -n 's,^+++ b/,,p' | xargs; }

Checks: diff.whitespace.ignore

  $ shown
  amount blank inside trailing word
  $ shown --ignore-space-at-eol
  amount blank inside word
  $ shown --ignore-space-change
  blank inside word
  $ shown --ignore-all-space
  blank word
  $ shown --ignore-blank-lines
  amount inside trailing word
