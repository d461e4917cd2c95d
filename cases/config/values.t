  $ . "$TESTDIR/../drivers/load.sh"; load_driver config debugconfigvalue
  $ value() { hg debugconfigvalue "$1" s.a --config "s.a=$2"; }

Booleans are written as 1, yes, true or on and their opposites, in any letter case.
Checks: config.value.boolean

  $ for word in 1 Yes ON false oFF; do value bool $word; done
  true
  true
  true
  false
  false

Any other word where a boolean is needed is an error.
Checks: config.value.boolean-invalid

  $ value bool 2
  config error: s.a is not a boolean ('2')
  [30]

An integer may have a sign, and anything else is an error.
Checks: config.value.integer

  $ value int -12
  -12
  $ value int 1.5
  config error: s.a is not a valid integer ('1.5')
  [30]

A byte quantity takes a unit, in powers of 1024.
Checks: config.value.bytes

  $ value bytes 7; value bytes '1.5 KB'; value bytes 2g
  7
  1536
  2147483648
  $ value bytes 3tb
  config error: s.a is not a byte quantity ('3tb')
  [30]

Commas and white space divide a list, except inside double quotes.
Checks: config.value.list

  $ value list 'a,b  c, ,"d, e" f'
  <a>
  <b>
  <c>
  <d, e>
  <f>

A backslash escapes a quote, and a quote inside a word or left open is an ordinary character.
Checks: config.value.list-quotes

  $ value list '"say \"hi\"" wo"rd "open end'
  <say "hi">
  <wo"rd>
  <"open>
  <end>
  $ value list "$(printf '"" "a"\n"b"c "d" "')"; value list 'a\"b "" '; value list '" a\" \"b c\"'
  <>
  <a>
  <>
  <b>
  <c>
  <d">
  <a"b>
  <>
  <>
  <">
  <a">
  <b c>

A colon after a name introduces a sub-option of that name.
Checks: config.value.suboptions

  $ hg debugconfigvalue suboptions s.a --config s.a=0 --config s.a:y=1 --config s.a:x=2 --config s.ab:z=3
  x=2
  y=1
