  $ hg init repo; cd repo; echo text > plain; : > empty; printf '\1\nnot metadata\n' > marked
  $ hg commit -qAm files

A file revision without metadata is the file's content.
Checks: filelog.text.plain

  $ hg debugdata plain 0
  text

An empty file has a revision, whose node is the hash of two null parents.
Checks: filelog.text.empty

  $ hg manifest --debug | grep empty
  b80de5d138758541c5f05265ad144ab9fa86d1db 644   empty

Content that starts with the metadata marker is stored behind an empty metadata header.
Checks: filelog.marker.escaped

  $ hg debugdata marked 0 | tr '\1' '^'
  ^
  ^
  ^
  not metadata

Content that starts with the marker is read back unchanged.
Checks: filelog.marker.round-trip

  $ hg cat marked | cmp - marked

A copy's revision starts with a header that gives the source's path and node.
Checks: filelog.copy.header

  $ hg copy plain copied; hg copy --force plain empty; hg commit -m copies
  $ hg debugdata copied 0 | tr '\1' '^'
  ^
  copy: plain
  copyrev: 72d9dadc101d101d28f20b28755efd4c2682f424
  ^
  text

The metadata header is no part of the file's content.
Checks: filelog.copy.hidden

  $ hg cat copied
  text

A copy has a null first parent even where it replaces an existing file.
Checks: filelog.copy.no-parent

  $ hg debugindex empty
     rev linkrev       nodeid    p1-nodeid    p2-nodeid
       0       0 b80de5d13875 000000000000 000000000000
       1       1 4a6ce41f5ca1 000000000000 000000000000

The revision after a copy has no copy metadata.
Checks: filelog.copy.not-inherited

  $ echo more >> copied; hg commit -m edit; hg debugdata copied 1
  text
  more
