A chunk size of -1 interrupts a payload with one whole part.

  $ hg init repo
  $ bundle() { printf "HG20\0\0\0\0$1\0\0\0\0" > in.hg; }
  $ try() { bundle "$1"; hg -R repo unbundle in.hg > /dev/null 2>&1 && echo accepted || echo refused; }
  $ say() { bundle "$1"; hg -R repo unbundle in.hg | sed -n 's/^remote: //p'; }
  $ OUTPUT='\0\0\0\015\6output\0\0\0\1\0\0' BREAK='\377\377\377\377' END='\0\0\0\0'

The inner part is processed at once, and the outer payload goes on after it.
Checks: bundle2.interrupt.resume

  $ say "$OUTPUT"'\0\0\0\3out'"$BREAK$OUTPUT"'\0\0\0\5inner'"$END"'\0\0\0\2er'"$END"
  inner
  outer

An interrupt may hold no part.
Checks: bundle2.interrupt.empty

  $ say "$OUTPUT"'\0\0\0\3out'"$BREAK$END"'\0\0\0\2er'"$END"
  outer

An error or an unknown mandatory part in an interrupt ends the bundle, even inside a skipped part.
Checks: bundle2.interrupt.abort

  $ NEW='\0\0\0\012\3new\0\0\0\0\0\0'
  $ try "$NEW$BREAK"'\0\0\0\035\013error:abort\0\0\0\0\1\0\7\2messageno'"$END$END"
  refused
  $ try "$NEW$BREAK"'\0\0\0\012\3NEW\0\0\0\0\0\0'"$END$END"
  refused
  $ try "$NEW$BREAK$NEW$END$END"
  accepted
