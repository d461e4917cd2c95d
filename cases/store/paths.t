  $ hg init repo; cd repo
  $ long=$(printf '%0130d' 7); mkdir -p x.i Deep/directory.name
  $ touch Read_Me 'what?' aux.c .hidden x.i/y "$(printf 'caf\351')" "Deep/directory.name/$long.txt"
  $ hg commit -qAm names --config ui.portablefilenames=ignore

In a store path an upper-case letter becomes an underscore and its lower case, and an underscore is
doubled.
Checks: store.path.case

  $ ls .hg/store/data | grep read
  _read___me.i

Bytes above 125 and those that Windows forbids become a tilde and two hexadecimal digits.
Checks: store.path.bytes

  $ ls .hg/store/data | grep -e caf -e what
  caf~e9.i
  what~3f.i

The third letter of a Windows device name is escaped.
Checks: store.path.device

  $ ls .hg/store/data | grep '^au'
  au~78.c.i

With dotencode, a period at the start of a name is escaped.
Checks: store.path.dotencode

  $ ls -A .hg/store/data | grep hidden
  ~2ehidden.i

A directory whose name ends like a revlog's gets the suffix .hg.
Checks: store.path.directory

  $ ls .hg/store/data/x.i.hg
  y.i

A path that would exceed 120 bytes is shortened and given a SHA-1, under dh/.
Checks: store.path.hashed

  $ find .hg/store/dh -type f
  .hg/store/dh/deep/director/0000000000000000000000000000000000000000000000000000000000000362282e16be887abd16e74861b132ceffa8078e3.i

The fncache lists every filelog by its name, with only the directory suffix applied.
Checks: store.fncache.listing

  $ grep -c '' .hg/store/fncache
  7
  $ grep -a -e Read -e aux -e 'x\.i' .hg/store/fncache | sort
  data/Read_Me.i
  data/aux.c.i
  data/x.i.hg/y.i

Without fncache, device names and leading periods are stored as they are.
Checks: store.path.no-fncache

  $ cd ..; hg init --config format.usefncache=no plain; touch plain/aux.c plain/.Dot
  $ hg -R plain commit -qAm names --config ui.portablefilenames=ignore
  $ ls -A plain/.hg/store/data
  ._dot.i
  aux.c.i
