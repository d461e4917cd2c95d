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

With the mode replace or ignore, bytes that the encoding lacks are replaced or dropped.
Checks: config.encoding.mode

  $ for mode in replace ignore; do HGENCODINGMODE=$mode hg log -r 0 --encoding utf-8 -T '{"a\xffb"|utf8|hex}\n'; done
  61efbfbd62
  6162

The refusal of undecodable text shows the place and the cause.
Checks: config.encoding.messages

  $ for text in '0123456789ab\xc1 0123456789ab' '\xf4\x80\x80' '\xc2!'; do
  >   hg log -r 0 --encoding utf-8 -T "{'$text'|utf8}" 2>&1 | LC_ALL=C tr -c ' -~\n' '?'
  > done
  abort: decoding near '23456789ab? 01234567': 'utf-8' codec can't decode byte 0xc1 in position 12: invalid start byte!
  abort: decoding near '???': 'utf-8' codec can't decode bytes in position 0-2: unexpected end of data!
  abort: decoding near '?!': 'utf-8' codec can't decode byte 0xc2 in position 0: invalid continuation byte!
  $ hg log -r 0 --encoding ascii -T '{"a\xf5"|utf8}' 2>&1 | LC_ALL=C tr -c ' -~\n' '?'
  abort: decoding near 'a?': 'ascii' codec can't decode byte 0xf5 in position 1: ordinal not in range(128)!

JSON holds the stored UTF-8, whatever the terminal's encoding can show.
Checks: config.encoding.json

  $ hg log -r 0 --encoding ascii -T '{desc|json} {desc|utf8|hex} {desc|stringify|json} {dict(desc)|cbor|hex}\n'
  "caf\u00e9" 636166c3a9 "caf\u00e9" a14464657363446361663f
  $ hg config s --config "s.a=$(printf '<\351\303\251>')" -T json | grep '"value' | bytes
   20 20 22 76 61 6c 75 65 22 3a 20 22 3c ed b3 a9 c3 a9 3e 22 0a
