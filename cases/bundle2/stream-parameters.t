  $ hg init repo && test -d repo/.hg
  $ try() { hg -R repo unbundle "$1" > /dev/null 2>&1 && echo accepted || echo refused; }

Stream parameters follow the magic: a 32-bit size, then entries separated by spaces.
A reader ignores an unknown one whose name starts with a lower-case letter.
Checks: bundle2.stream-param.advisory

  $ printf 'HG20\0\0\0\014matte tINT=3\0\0\0\0' > matte.hg; try matte.hg
  accepted

It refuses one that starts with a capital.
Checks: bundle2.stream-param.mandatory

  $ printf 'HG20\0\0\0\5Shiny\0\0\0\0' > shiny.hg; try shiny.hg
  refused

A name is not empty, and starts with a letter.
Checks: bundle2.stream-param.name

  $ printf 'HG20\0\0\0\2=x\0\0\0\0' > nameless.hg; try nameless.hg
  refused
  $ printf 'HG20\0\0\0\0039ab\0\0\0\0' > digit.hg; try digit.hg
  refused

The size is signed.
Checks: bundle2.stream-param.negative-size

  $ printf 'HG20\377\377\377\376\0\0\0\0' > negative.hg; try negative.hg
  refused

Names and values are URL-quoted.
Checks: bundle2.stream-param.unquote

  $ printf 'HG20\0\0\0\017a%%20b=c%%3Dd%%25e\0\0\0\0' > quoted.hg
  $ hg debugbundle quoted.hg
  Stream params: {a b: c=d%e}

The refusal says what is unknown.
Checks: bundle2.stream-param.message

  $ hg -R repo unbundle shiny.hg
  abort: shiny.hg: unknown bundle feature, Stream Parameter - Shiny
  (see https://mercurial-scm.org/wiki/BundleFeature for more information)
  [255]
