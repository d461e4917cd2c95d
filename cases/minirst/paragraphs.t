  $ . "$TESTDIR/../drivers/load.sh"; load_driver minirst debugminirst

Blank lines divide paragraphs, and each is refilled to the width at its own indent.
Checks: minirst.paragraph.fill

  $ hg debugminirst --width 24 <<'EOF'
  > Apples and
  > pears keep well in a cool cellar.
  > 
  > 
  > 
  >    Plums do not keep for long at all.
  > EOF
  Apples and pears keep
  well in a cool cellar.
  
     Plums do not keep for
     long at all.

A document with no text formats to nothing.
Checks: minirst.paragraph.empty

  $ printf '\n \n\n' | hg debugminirst
  $ printf '\n \nword\n' | hg debugminirst
   word

A word wider than the line is cut, and a hyphenated word may break after a hyphen.
Checks: minirst.wrap.long-word

  $ echo 'see abcdefghijklmnopqrstuvwxyz or twenty-seventh-floor' | hg debugminirst --width 12
  see abcdefgh
  ijklmnopqrst
  uvwxyz or
  twenty-
  seventh-
  floor

A width that is not positive means 78 columns.
Checks: minirst.wrap.default-width

  $ for i in 1 2 3 4 5 6 7 8 9; do echo 'nine long'; done | hg debugminirst --width 0
  nine long nine long nine long nine long nine long nine long nine long nine
  long nine long

A wide East Asian character counts as two columns.
Checks: minirst.wrap.east-asian

  $ printf '\346\274\242\346\274\242\346\274\242 ab \346\274\242\346\274\242\346\274\242\346\274\242 c\n' |
  >   hg --encoding utf-8 debugminirst --width 9
  \xe6\xbc\xa2\xe6\xbc\xa2\xe6\xbc\xa2 ab (esc)
  \xe6\xbc\xa2\xe6\xbc\xa2\xe6\xbc\xa2\xe6\xbc\xa2 (esc)
  c

A character of ambiguous width counts as one column, or as two on request.
Checks: minirst.wrap.ambiguous-width

  $ printf '\316\261\316\261\316\261 \316\262\316\262\316\262\n' > greek
  $ hg --encoding utf-8 debugminirst --width 8 < greek | grep -c .
  1
  $ HGENCODINGAMBIGUOUS=wide hg --encoding utf-8 debugminirst --width 8 < greek | grep -c .
  2

Double backquotes around a literal become double quotes.
Checks: minirst.inline.literal

  $ echo 'Set ``ui.quiet`` first.' | hg debugminirst
  Set "ui.quiet" first.

The hg role becomes a quoted command line, even across a line break.
Checks: minirst.inline.hg-role

  $ printf 'Try :hg:`log\n--limit 1` now.\n' | hg debugminirst
  Try 'hg log --limit 1' now.

A paragraph that starts with two dots is left out.
Checks: minirst.comment

  $ printf 'Before.\n\n.. a remark\n\n..\n\nAfter.\n' | hg debugminirst
  Before.
  
  After.
