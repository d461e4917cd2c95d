#require execbit symlink

  $ hg init repo; cd repo
  $ for size in 0 1 1023 1024 1126 2047 2048; do awk "BEGIN { while (n++ < $size) printf \"x\" }" > s$size; done
  $ printf 'a\r\n' > dos; printf 'a\r' > mac; printf '\351\n' > latin; printf '\0\n' > blob
  $ echo a > run; chmod +x run; ln -s dos link; hg commit -qAm base
  $ hg copy dos twin; echo b >> run; rm mac; hg commit -qAm change
  $ hg copy latin again; echo c >> latin
  $ files() {
  >   revision=$1; shift; template=
  >   for spec; do template="$template{r'$spec'}: {files(r'set:$spec')}\n"; done
  >   hg log -r "$revision" -T "$template"
  > }

size takes a bound, a range, or a number that stands for all sizes that begin with its digits.
Checks: revsets.fileset.size

  $ files 0 's* and size(0)' 's* and size(1)' 'size(1k)' 'size(1.0k)' 'size("<1")' \
  >   's* and size("<=1023")' 'size(">2047")' 'size(">=2047")' 'size("1023 - 1k")'
  s* and size(0): s0
  s* and size(1): s1
  size(1k): s1024 s1126 s2047
  size(1.0k): s1024
  size("<1"): s0
  s* and size("<=1023"): s0 s1 s1023
  size(">2047"): s2048
  size(">=2047"): s2047 s2048
  size("1023 - 1k"): s1023 s1024

Filesets select by content, mode and status, in the revision at hand or in those that they name.
Checks: revsets.fileset.predicates

  $ files 1 'binary()' 'exec()' 'symlink()' 'eol(dos)' 'eol(unix)' 'eol(other)' \
  >   'not encoding(ascii)' 'copied()' 'modified()' 'added()' 'revs(0, eol(mac) or exec())' \
  >   'status(null, 0, added()) - s*' 'unresolved()' 'not portable()'
  binary(): blob
  exec(): run
  symlink(): link
  eol(dos): dos twin
  eol(unix): latin run
  eol(other): 
  not encoding(ascii): latin
  copied(): twin
  modified(): run
  added(): twin
  revs(0, eol(mac) or exec()): run
  status(null, 0, added()) - s*: blob dos latin link run
  unresolved(): 
  not portable(): 
  $ files 'wdir()' 'copied()' 'modified()' 'grep(c)' 'revs(1, added())' \
  >   'status(0, "wdir()", modified())' 'not tracked()'
  copied(): again
  modified(): latin
  grep(c): latin
  revs(1, added()): twin
  status(0, "wdir()", modified()): latin run
  not tracked(): 

In a fileset, not binds tighter than and and minus, and those tighter than or; a name may have a
kind.
Checks: revsets.fileset.operators

  $ files 0 'dos or mac and run' 'dos | mac & run' 'dos + mac - dos' 'not dos and ???' \
  >   '! dos & ???' '??? - dos - mac' '??? and d* - mac' '??? - mac and m*' '??? - mac & m*' \
  >   'not re:s and ???' 'path:dos + glob:"l*k"' '(dos or mac) and m*' '"{dos,r{u,a}n}"' \
  >   '"[!a-l]??"' '"[^d]??"' '[]m]??' '"s1[0-1]2[!3]"' '"{dos,x}}"' '"dos,mac"' 'd\os' '**n' \
  >   'relglob:*k' 'relre:"(?i)AC"' 'rootfilesin:. - s*'
  dos or mac and run: dos
  dos | mac & run: dos
  dos + mac - dos: dos mac
  not dos and ???: mac run
  ! dos & ???: mac run
  ??? - dos - mac: run
  ??? and d* - mac: dos
  ??? - mac and m*: 
  ??? - mac & m*: 
  not re:s and ???: dos mac run
  path:dos + glob:"l*k": dos link
  (dos or mac) and m*: mac
  "{dos,r{u,a}n}": dos run
  "[!a-l]??": mac run
  "[^d]??": dos
  []m]??: mac
  "s1[0-1]2[!3]": s1024 s1126
  "{dos,x}}": 
  "dos,mac": 
  d\os: dos
  **n: latin run
  relglob:*k: link
  relre:"(?i)AC": mac
  rootfilesin:. - s*: blob dos latin link mac run

A malformed fileset is refused with its fault.
Checks: revsets.fileset.refused

  $ for spec in 'a ^' 'a b' 'filepath:a' 'binary(a)' 'size(big)' 'encoding(none)'; do
  >   hg files "set:$spec" 2>&1 | head -n 1
  > done
  hg: parse error at 2: syntax error
  hg: parse error at 2: invalid token
  hg: parse error: invalid pattern kind: filepath
  hg: parse error: binary takes no arguments
  hg: parse error: couldn't parse size: big
  abort: unknown encoding 'none'
