How a reader treats a part. `bundle` wraps bytes in the magic and the end marker.

  $ hg init repo
  $ bundle() { printf "HG20\0\0\0\0$1\0\0\0\0" > in.hg; }
  $ try() { bundle "$1"; hg -R repo unbundle in.hg > /dev/null 2>> said && echo accepted || echo refused; }
  $ say() { bundle "$1"; hg -R repo unbundle in.hg | sed -n 's/^remote: //p'; }

An unknown part is skipped, payload and all, if its type is in lower case.
Checks: bundle2.part.unknown-advisory

  $ NEW='\0\0\0\012\3new\0\0\0\0\0\0' OUTPUT='\0\0\0\015\6output\0\0\0\1\0\0' END='\0\0\0\0'
  $ say "$NEW"'\0\0\0\2zz'"$END$OUTPUT"'\0\0\0\4next'"$END"
  next

One capital anywhere makes it mandatory.
Checks: bundle2.part.unknown-mandatory

  $ try '\0\0\0\012\3neW\0\0\0\0\0\0'"$END"
  refused

Letter case plays no role in finding a part's meaning.
Checks: bundle2.part.case-insensitive

  $ say '\0\0\0\015\6OutPuT\0\0\0\0\0\0\0\0\0\5found'"$END"
  found

A payload is its chunks joined, wherever they are cut.
Checks: bundle2.part.chunks

  $ say "$OUTPUT"'\0\0\0\1o\0\0\0\4ne\nt\0\0\0\2wo'"$END"
  one
  two

An unknown advisory parameter is ignored.
Checks: bundle2.part-param.advisory

  $ say '\0\0\0\021\6OUTPUT\0\0\0\0\0\1\1\1kv\0\0\0\4seen'"$END"
  seen

An unknown mandatory parameter makes the part unknown: refused if mandatory, else skipped.
Checks: bundle2.part-param.mandatory

  $ try '\0\0\0\021\6OUTPUT\0\0\0\0\1\0\1\1kv'"$END"
  refused

Checks: bundle2.part-param.mandatory-in-advisory

  $ say '\0\0\0\021\6output\0\0\0\0\1\0\1\1kv\0\0\0\6unseen'"$END$OUTPUT"'\0\0\0\4next'"$END"
  next

Sizes are signed. Only -1 has a meaning, and only for a chunk.
Checks: bundle2.part.negative-size

  $ try '\377\377\377\377'
  refused
  $ try "$NEW"'\377\377\377\376'"$END"
  refused

A bundle that ends early is refused, also where it claims gigabytes.
Checks: bundle2.part.truncated

  $ try '\0\0\0\040\3new'
  refused
  $ try "$NEW"'\177\377\377\377abc'
  refused
  $ try "$NEW"
  refused

The refusal names the part and its unknown parameters.
Checks: bundle2.part.message

  $ bundle '\0\0\0\021\6OUTPUT\0\0\0\0\1\0\1\1kv'"$END"; hg -R repo unbundle in.hg
  abort: in.hg: unknown bundle feature, output - k
  (see https://mercurial-scm.org/wiki/BundleFeature for more information)
  [255]

Checks: bundle2.part.size-message

  $ grep "^abort: stream ended" said
  abort: stream ended unexpectedly (got 8 bytes, expected 32)
  abort: stream ended unexpectedly  (got 7 bytes, expected 2147483647)
  abort: stream ended unexpectedly (got 0 bytes, expected 4)
