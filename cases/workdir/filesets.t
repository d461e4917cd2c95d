  $ hg init repo; cd repo
  $ printf 'a\r\n' > dos; printf '\351\n' > latin; printf '\0' > zero; printf '%2000s\n' . > wide
  $ echo keep > keep; echo '^skip' > .hgignore; hg commit -qAm first
  $ echo more >> keep; hg remove latin; echo new > new; hg add new; echo s > skip; hg commit -qm second
  $ echo again >> dos; echo u > unknown
  $ files() { for set; do echo "$set:" $(hg debugfileset --all-files "$set"); done; }

Filesets select by size, encoding and line ends.
Checks: workdir.fileset.content

  $ files 'size(2k) or size("1 - 1") or size(">1M")' 'size("1.9k") + eol(dos)' 'tracked() - encoding(ascii)'
  size(2k) or size("1 - 1") or size(">1M"): zero
  size("1.9k") + eol(dos): dos wide
  tracked() - encoding(ascii):
  $ hg files -r 0 'set:not encoding("utf-8")'
  latin

Filesets select by status, in the working directory or between revisions.
Checks: workdir.fileset.state

  $ files 'modified() or unknown() or hgignore()' 'status(0, 1, removed() + added())' \
  >   'revs("0 + 1", modified()) or path:zero or resolved()'
  modified() or unknown() or hgignore(): dos skip unknown
  status(0, 1, removed() + added()): latin new
  revs("0 + 1", modified()) or path:zero or resolved(): keep zero

A fileset with an unknown name, kind or a stray list is a parse error.
Checks: workdir.fileset.errors

  $ hg files 'set:modifed()'
  hg: parse error: unknown identifier: modifed
  (did you mean one of copied, modified?)
  [10]
  $ hg files 'set:keep, dos'
  hg: parse error: can't use a list in this context
  (see 'hg help "filesets.x or y"')
  [10]
  $ hg files 'set:colour:red'
  hg: parse error: invalid pattern kind: colour
  [10]
