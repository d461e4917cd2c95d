  $ . "$TESTDIR/../drivers/load.sh"; load_driver frames debugframes

A header is a 24-bit length, a 16-bit request id, both little-endian, the stream id, the stream flags, and the type above the flags.
Checks: frames.header.write

  $ echo '258 3 stream-begin|stream-end command-data eos 616263' | hg debugframes encode | od -An -tx1
   03 00 00 02 01 03 03 22 61 62 63

A reader takes the same fields from each of several frames.
Checks: frames.header.read

  $ printf '\1\0\0\2\1\3\4\25x\0\0\0\377\377\5\0\160' | hg debugframes decode
  258 3 encoded command-request new|more 78
  65535 5 0 progress 0 -

The third byte of the length counts 65536.
Mercurial 6.3.2 breaks this rule, so the expected line is that of the frame as it is built here.
Checks: frames.header.length

  $ { printf '\0\0\1\1\0\1\1\42'; dd if=/dev/zero bs=1024 count=64 2> /dev/null; } > long
  $ hg debugframes decode < long | head -1
  1 1 stream-begin command-data eos (65536 bytes)

Input that ends inside a header or a payload is an error.
Checks: frames.header.cut

  $ printf '\1\0\0\1' | hg debugframes decode 2> /dev/null || echo refused
  refused
  $ printf '\5\0\0\1\0\1\1\42abc' | hg debugframes decode 2> /dev/null || echo refused
  refused

A request is a CBOR map of name and args, and its first frame begins the stream.
Checks: frames.request.body

  $ hg debugframes request known b=2 a=1 > frames; hg debugframes decode < frames
  1 1 stream-begin command-request new a24461726773a24161413141624132446e616d65456b6e6f776e

A long request continues in further frames, and all but the last say that more follow.
Checks: frames.request.split

  $ hg debugframes request heads --frame-size 4 > frames; hg debugframes decode < frames
  1 1 stream-begin command-request new|more a1446e61
  1 1 0 command-request continuation|more 6d654568
  1 1 0 command-request continuation 65616473

Data follows its request in frames of which only the last ends it.
Checks: frames.request.data

  $ dd if=/dev/zero bs=1000 count=33 2> /dev/null | hg debugframes request put --data > frames
  $ hg debugframes decode < frames
  1 1 stream-begin command-request new|have-data a1446e616d6543707574
  1 1 0 command-data continuation (32768 bytes)
  1 1 0 command-data eos (232 bytes)

An answer is a status map, then its values, then a frame that ends it.
Checks: frames.response.ok

  $ hg debugframes response one two > frames; hg debugframes decode < frames
  1 2 stream-begin stream-settings eos 486964656e74697479
  1 2 encoded command-response continuation a146737461747573426f6b
  1 2 encoded command-response continuation 436f6e654374776f
  1 2 0 command-response eos -

A failed command answers with an error status and its message.
Checks: frames.response.failure

  $ hg debugframes failure 'no %s' x | od -An -tx1
   2b 00 00 01 00 02 01 32 a2 45 65 72 72 6f 72 a2
   44 61 72 67 73 81 41 78 47 6d 65 73 73 61 67 65
   45 6e 6f 20 25 73 46 73 74 61 74 75 73 45 65 72
   72 6f 72

An error frame holds the error's type and its message atoms.
Checks: frames.response.error

  $ hg debugframes error server oops | od -An -tx1
   20 00 00 01 00 02 01 50 a2 47 6d 65 73 73 61 67
   65 81 a1 43 6d 73 67 44 6f 6f 70 73 44 74 79 70
   65 46 73 65 72 76 65 72

A text output frame holds atoms with a format and its arguments.
Checks: frames.response.output

  $ hg debugframes output 'hi %s' you | od -An -tx1
   16 00 00 01 00 02 01 60 81 a2 44 61 72 67 73 81
   43 79 6f 75 43 6d 73 67 45 68 69 20 25 73

A progress frame holds the topic, the position and the total.
Checks: frames.response.progress

  $ hg debugframes progress files -- -1 300 | od -An -tx1
   1b 00 00 01 00 02 01 70 a3 43 70 6f 73 20 45 74
   6f 70 69 63 45 66 69 6c 65 73 45 74 6f 74 61 6c
   19 01 2c
