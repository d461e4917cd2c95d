File names are bytes, and are stored without any conversion.
Checks: workdir.names.bytes

  $ hg init repo
  $ cd repo
  $ echo one > "$(printf 'caf\351')"
  $ echo two > "$(printf 'caf\303\251')"
  $ hg commit -qAm first
  $ hg log -T '{node}\n'
  ee00691294457ec16317ab0e46dc4a6d6831f278
  $ hg manifest | od -An -tx1
   63 61 66 c3 a9 0a 63 61 66 e9 0a

A name with a line end in it is refused, since a manifest could not hold it.
Checks: workdir.names.newline

  $ name=$(printf 'a\nb')
  $ touch "$name"
  $ hg add "$name" 2> /dev/null || echo refused
  refused
  $ rm "$name"
  $ hg status

No file can be tracked below the name of a tracked file.
Checks: workdir.names.file-directory-clash

  $ touch thing
  $ hg add thing
  $ rm thing
  $ mkdir thing
  $ touch thing/inner
  $ hg add thing/inner 2> /dev/null || echo refused
  refused
  $ hg status
  ! thing
  ? thing/inner

Adding a name that Windows cannot hold draws a warning.
Checks: workdir.names.portable

  $ touch aux.c
  $ hg add aux.c
  warning: filename contains 'aux', which is reserved on Windows: aux.c
