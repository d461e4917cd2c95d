  $ . "$TESTDIR/../drivers/load.sh"; load_driver frames debugframes
  $ . "$TESTDIR/receive.sh"

A client's stream has an odd id.
Checks: frames.refuse.even-stream

  $ receive "1 2 1 1 new $GO"
  error

A frame on a stream that has not begun, or has ended, is refused.
Checks: frames.refuse.closed-stream

  $ receive "1 1 0 1 new $GO"
  error
  $ receive "1 1 3 1 new $GO" "3 1 0 1 new $GO"
  run 1 go args=a0 data=none
  error

A request frame is either new or a continuation of one that is arriving.
Checks: frames.refuse.request-flags

  $ receive "1 1 1 1 new|continuation $GO"
  error
  $ receive "1 1 1 1 0 $GO"
  error
  $ receive "1 1 1 1 continuation $GO"
  error
  $ receive "1 1 1 1 new|more $GO_HEAD" "3 1 0 1 continuation $GO_TAIL"
  wait
  error

A request has a name, does not go on after its last frame, and keeps its data flag.
Checks: frames.refuse.request-shape

  $ receive '1 1 1 1 new a0'
  error
  $ receive "1 1 1 1 new|have-data $GO" '1 1 0 1 continuation|have-data 00'
  wait
  error
  $ receive "1 1 1 1 new|more $GO_HEAD" "1 1 0 1 continuation|have-data $GO_TAIL"
  wait
  error

Data is refused without a flag, or for a request that did not announce it.
Checks: frames.refuse.data

  $ receive "1 1 1 1 new|have-data $GO" '1 1 0 2 0 61'
  wait
  error
  $ receive "1 1 1 1 new|more $GO_HEAD" '1 1 0 2 eos 61'
  wait
  error

A frame type that only servers send is refused.
Checks: frames.refuse.server-frames

  $ receive "1 1 1 1 new|more $GO_HEAD" '1 1 0 3 eos -'
  wait
  error

Settings have exactly one of the two flags, hold exactly one value, and are not interrupted.
Checks: frames.refuse.settings

  $ receive '1 1 1 8 continuation|eos a0'
  error
  $ receive '1 1 1 8 0 a0'
  error
  $ receive '1 1 1 8 eos a0a0'
  error
  $ receive '1 1 1 8 continuation a141' "1 1 0 1 new $GO"
  wait
  error

Checks: frames.server.messages

  $ grep ^error reactions
  error: received frame with even numbered stream ID: 2
  error: received frame on unknown inactive stream without beginning of stream flag set
  error: received frame on unknown inactive stream without beginning of stream flag set
  error: received command request frame with both new and continuation flags set
  error: received command request frame with neither new nor continuation flags set
  error: received command request frame without new flag set
  error: received frame for request that is not receiving: 3
  error: command request missing "name" field
  error: received command request frame when request frames were supposedly done
  error: mismatch between expect data flag and previous frame
  error: command data frame without flags
  error: received command data frame for request that is not expecting data: 1
  error: received unexpected frame type: 3
  error: sender protocol settings frame cannot have both continuation and end of stream flags set
  error: sender protocol settings frame must have continuation or end of stream flag set
  error: sender protocol settings frame contained multiple CBOR values
  error: expected sender protocol settings frame; got 1
