A merge that an old client began has only .hg/merge/state: the local changeset, and a line for each
file.

  $ hg init repo; cd repo; hg debugbuilddag -o '+1:base +1 <base +1'; hg update -q 1
  $ hg merge -q --tool :fail 2 > /dev/null; cp .hg/merge/state2 ../state2

Checks: store.merge-state.old

  $ rm .hg/merge/state2; hg resolve -q --mark of; head -c 90 .hg/merge/state2 | tr -cd 'LO0-9a-f'; echo
  L2a8ed67d317e370eac733dccc501b12d7b9c441aO4103a34fe5871efdc166c7e32b331ca0a80347c2
  $ tr '\0' ' ' < .hg/merge/state | cut -d ' ' -f 1,2
  2a8ed67d317e370eac733dccc501b12d7b9c441a
  of r

Checks: store.merge-state.unknown-record

  $ rm .hg/merge/state; { cat ../state2; printf 'z\0\0\0\1a'; } > .hg/merge/state2; hg resolve -l
  U of
  $ printf 'Z\0\0\0\1a' >> .hg/merge/state2; hg resolve -l 2> /dev/null || echo refused
  refused
