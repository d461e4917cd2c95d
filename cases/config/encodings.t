Descriptions are stored as UTF-8, and read and shown in the encoding of the terminal.

  $ hg init repo; cd repo
  $ bytes() { od -An -v -tx1 | tr -d '\n'; echo; }
  $ note() { echo "$1" >> f; hg commit -qA --encoding "$1" -m "$(printf "$2")"; }

Checks: config.encoding.stored

  $ note latin-1 'caf\351'
  $ note koi8-r '\304\301'
  $ note shift_jis '\203\145\203\130'
  $ note cp1252 '\200'
  $ hg log --encoding utf-8 -T '{desc} ' | bytes
   e2 82 ac 20 e3 83 86 e3 82 b9 20 d0 b4 d0 b0 20 63 61 66 c3 a9 20
  $ hg log -r tip -T '{node}\n'
  e78c08db1d0e51e8f55301c9c23a27acc075c8ae

Checks: config.encoding.shown

  $ hg log --encoding koi8-r -T '{desc} ' | bytes
   3f 20 3f 3f 20 c4 c1 20 63 61 66 3f 20
  $ hg log --encoding shift_jis -r 2 -T '{desc}' | bytes
   83 65 83 58
  $ hg log --encoding ascii -T '{desc}\n'
  ?
  ??
  ??
  caf?

Checks: config.encoding.invalid

  $ note utf-8 'cut \342\202' 2> /dev/null || echo refused
  refused
  $ note utf-8 '\377' 2> /dev/null || echo refused
  refused
  $ note utf-8 '\342(' 2> /dev/null || echo refused
  refused
  $ note no-such-encoding '\351' 2> /dev/null || echo refused
  refused
  $ hg log -r tip -T '{rev}\n'
  3
