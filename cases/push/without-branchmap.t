A server that does not advertise branchmap is judged by its topological heads. This stand-in for
ssh overwrites that word in the server's greeting, and leaves all else alone.

  $ cat > old-ssh <<'END'
  > sh -c "$2" | {
  >   read length; read greeting
  >   printf '%s\n%s\n' "$length" "$greeting" | sed 's/branchmap/branchnot/'
  >   exec cat
  > }
  > END
  $ hg init all
  $ hg -R all debugbuilddag '.:base .:theirs @web .:above <base .:beside'
  $ hg clone -qU -r theirs all server

Checks: push.head.topological

  $ hg -R all push -e 'sh old-ssh' -r beside ssh://host/server
  pushing to ssh://host/server
  searching for changes
  abort: push creates new remote head 0f0c25c8cfb0
  (merge or see 'hg help push' for details about pushing new heads)
  [20]
  $ hg -R all push -e 'sh old-ssh' -r above ssh://host/server
  pushing to ssh://host/server
  searching for changes
  remote: adding changesets
  remote: adding manifests
  remote: adding file changes
  remote: added 1 changesets with 0 changes to 0 files
