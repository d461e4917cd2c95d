  $ show() { printf "$1" > rc; HGRCPATH=rc hg config s t; }

White space around a name and a value is dropped, and the value may hold an equals sign.
Checks: config.syntax.items

  $ show '[s]\na=1\nb c  =  x = y \t\nempty =\n'
  s.a=1
  s.b c=x = y
  s.empty=

A section may be opened again, and text after its closing bracket is ignored.
Checks: config.syntax.sections

  $ show '[t] trailing\na=1\n[s]\nb=2\n[t]\nc=3\n'
  s.b=2
  t.a=1
  t.c=3

The last value of a name counts, and takes the last place in its section.
Checks: config.syntax.last-wins

  $ show '[s]\na=1\nb=2\na=3\n'
  s.b=2
  s.a=3

An indented line continues the value above it, after a newline.
Checks: config.syntax.continuation

  $ show '[s]\na = one\n  two\n\tthree \nb =\n  four\n'
  s.a=one\ntwo\nthree
  s.b=\nfour

A line that starts with a hash or a semicolon is a comment, even inside a value.
Checks: config.syntax.comments

  $ show '# a\n[s]\n; b\na = one # kept\n# c\n  two\n  # kept too\n'
  s.a=one # kept\ntwo\n# kept too

The unset directive removes a name from the current section only.
Checks: config.syntax.unset

  $ show '[t]\na=0\n[s]\na=1\nb=2\n%%unset a\n%%unset never\n'
  s.b=2
  t.a=0

A UTF-8 byte order mark at the start is skipped.
Checks: config.syntax.bom

  $ show '\357\273\277[s]\na=1\n'
  s.a=1

CRLF line ends, and a last line without an end, read like LF.
Checks: config.syntax.crlf

  $ show '[s]\r\na=1\r\n  2\r\n\r\nb=3'
  s.a=1\n2
  s.b=3

Values are bytes, in any encoding.
Checks: config.syntax.bytes

  $ show '[s]\na=\351\240\n'
  s.a=\xe9\xa0 (esc)
