  $ . "$TESTDIR/../drivers/load.sh"; load_driver frames debugframes
  $ . "$TESTDIR/receive.sh"

A complete request is run, with an empty map where it has no arguments.
Checks: frames.server.request

  $ receive "1 1 1 1 new $GO" "3 1 0 1 new a24461726773a14161416244$(echo $GO | cut -c 5-)"
  run 1 go args=a0 data=none
  run 3 go args=a141614162 data=none

Requests in several frames may interleave, and each runs when it is complete.
Checks: frames.server.reassembly

  $ receive "1 1 1 1 new|more $GO_HEAD" "3 1 0 1 new|more $GO_HEAD" "3 1 0 1 continuation $GO_TAIL" "1 1 0 1 continuation $GO_TAIL"
  wait
  wait
  run 3 go args=a0 data=none
  run 1 go args=a0 data=none

A request that announces data runs when the data ends.
Checks: frames.server.data

  $ receive "1 1 1 1 new|have-data $GO" '1 1 0 2 continuation 61' '1 1 0 2 eos 62'
  wait
  wait
  run 1 go args=a0 data=6162

A request id may be used again once its answer has been sent, and not before.
Checks: frames.server.id-reuse

  $ frames "1 1 1 1 new $GO" "1 1 0 1 new $GO" | hg debugframes receive --answer
  run 1 go args=a0 data=none
  run 1 go args=a0 data=none
  $ receive "1 1 1 1 new $GO" "1 1 0 1 new $GO"
  run 1 go args=a0 data=none
  error
  $ receive "1 1 1 1 new|more $GO_HEAD" "1 1 0 1 new $GO"
  wait
  error

Sender settings may come first, in one or more frames, and never later.
Checks: frames.server.settings

  $ receive '1 1 1 8 continuation a141' '1 1 0 8 eos 6101' "1 1 0 1 new $GO" '3 1 0 8 eos a0'
  wait
  wait
  run 1 go args=a0 data=none
  error

After an illegal frame, a server runs nothing more.
Checks: frames.server.stays-failed

  $ receive '1 1 1 2 eos -' "3 1 0 1 new $GO"
  error
  error

A refusal says which rule the frame broke.
Checks: frames.server.messages

  $ frames '1 1 1 3 eos -' '1 1 0 3 eos -' | hg debugframes receive
  error: expected sender protocol settings or command request frame; got 3
  error: server already errored
