  $ hg init repo && test -d repo/.hg
  $ try() { hg -R repo unbundle "$1" > /dev/null 2>&1 && echo accepted || echo refused; }

A bundle2 starts with HG20. Two sizes of zero follow in the smallest one: no parameters, no parts.
Checks: bundle2.magic.empty

  $ printf 'HG20\0\0\0\0\0\0\0\0' > empty.hg
  $ hg -R repo unbundle -q empty.hg

A reader refuses what does not start with HG, and versions that it does not know.
Checks: bundle2.magic.unknown

  $ printf 'GH20\0\0\0\0\0\0\0\0' > swapped.hg; try swapped.hg
  refused
  $ printf 'HG21\0\0\0\0\0\0\0\0' > future.hg; try future.hg
  refused

Drafts of the format had other magics, and sizes of 16 bits.
Checks: bundle2.magic.draft

  $ printf 'HG2Y\0\0\0\0\0\0\0\0' > draft.hg; try draft.hg
  refused
  $ printf 'HG20\0\0\0\0' > short-sizes.hg; try short-sizes.hg
  refused
  $ printf 'HG20\0\5plain\0\0' > short-sizes.hg; try short-sizes.hg
  refused

The refusal names the file or the version.
Checks: bundle2.magic.message

  $ hg debugbundle swapped.hg
  abort: swapped.hg: not a Mercurial bundle
  [255]
  $ hg debugbundle future.hg
  abort: unknown bundle version 21
  [255]
