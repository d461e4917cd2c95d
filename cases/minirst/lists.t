  $ . "$TESTDIR/../drivers/load.sh"; load_driver minirst debugminirst

Bullet items have no blank line between them and wrap under their text.
Checks: minirst.list.bullet

  $ printf -- '- oak and ash and thorn\n  and elm\n\n* yew\n\n  - nested holly bush\n' | hg debugminirst --width 18
  - oak and ash and
    thorn and elm
  * yew
    - nested holly
      bush

Numbers and letters with a full stop or parentheses mark items too.
Checks: minirst.list.enumerated

  $ printf '1. one two three four\n10) five six seven\n(c) eight nine ten\n' | hg debugminirst --width 15
  1. one two
     three four
  10) five six
      seven
  (c) eight nine
      ten

Each line of a line block starts a new line, without its bar.
Checks: minirst.list.line-block

  $ printf '| short\n| a longer line that wraps\n' | hg debugminirst --width 15
  short
  a longer line
  that wraps

A marker starts no list if an unindented plain line follows it.
Checks: minirst.list.false-start

  $ printf -- '- this is only\na paragraph\n' | hg debugminirst --width 17
  - this is only a
  paragraph

A term keeps its own line, and its definition is refilled at the indent it had.
Checks: minirst.list.definition

  $ printf 'larch\n     sheds its needles every autumn\npine\n  does not\n' | hg debugminirst --width 22
  larch
       sheds its needles
       every autumn
  
  pine
    does not

The descriptions of an option list start in one column.
Checks: minirst.list.option

  $ printf -- '-a, --all  every one of them\n--depth LEVELS   how far down\n   to go\n' | hg debugminirst --width 36
   -a --all           every one of
                      them
      --depth LEVELS  how far down to
                      go

A field's value starts in column 15, or on the next line after a long key.
Checks: minirst.list.field

  $ printf ':size: twelve by nine by four\n:a very long key: value\n:x\\:y: escaped\n' | hg debugminirst --width 30
  size          twelve by nine
                by four
  a very long key
                value
  x:y           escaped
