  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; cd src; mkdir -p doc lib/private
  $ echo 0 > doc/guide; hg commit -qAm doc-only
  $ for name in core private/key private/notice 'two words'; do echo "$name" > "lib/$name"; done
  $ hg commit -qAm library
  $ hg cp lib/core lib/twin; hg cp doc/guide lib/guide; hg commit -qm copies
  $ hg update -q 1; echo 1 > doc/notes; hg commit -qAm doc-side
  $ hg merge -q 2; hg commit -qm needless-merge
  $ hg update -q 1; echo 1 > lib/core2; hg commit -qAm lib-side
  $ hg merge -q 4; hg commit -qm real-merge; cd ..
  $ show() { hg log -R $1 -r "${3:-all()}" -T "$2\n"; }

  $ cat > map <<EOF
  > include lib  # and nothing else
  > exclude lib/private
  > source more
  > EOF
  $ cat > more <<EOF
  > include lib/private/notice
  > rename lib .
  > rename "lib/two words" text/two\ words
  > EOF
  $ hg convert -q --filemap map src dest
  $ show dest '{desc}|{p1rev} {p2rev}|{join(files, ",")}|{file_copies}|{node}' > all

The most specific rule for a path decides whether it is kept, and what it is called.
Checks: convert.filemap.select, convert.filemap.rename

  $ head -1 all | cut -d'|' -f3
  core,private/notice,text/two words

A copy is recorded under the new names, unless its source was left out.
Checks: convert.filemap.copies

  $ sed -n 2p all | cut -d'|' -f3,4
  guide,twin|twin (core)

Changesets that touch no kept file disappear, and so does a merge that has only one side left.
Checks: convert.filemap.prune

  $ cut -d'|' -f1,2,5 all
  library|-1 -1|f43aea94a65087a2ff3dcb9018c66f300c1c596d
  copies|0 -1|8aab2bf623dca51890ab43fecf2b9c4dc385b284
  lib-side|0 -1|f516f7cdc25ebe12e934243e260e3b2921cb3f87
  real-merge|2 1|5c792b65fce31a4b4df6134fe612f97252261529

Converting in two runs gives the same history.
Checks: convert.incremental.filemap

  $ hg convert -q --filemap map -r 3 -r 2 src halves; hg convert -q --filemap map src halves
  $ cut -d'|' -f5 all > expected; show halves '{node}' | cmp - expected

With --full, a changed map also reaches the files that the new changeset leaves alone.
Checks: convert.full

  $ echo 2 > src/lib/core; hg commit -R src -qm later
  $ printf 'exclude lib/private\nexclude lib/twin\nrename lib .\n' > map
  $ hg convert -q --full --filemap map src dest; show dest '{file_adds} | {file_mods} | {file_dels}' tip
  doc/guide doc/notes two words | core | private/notice text/two words twin

A map with mistakes converts nothing.
Checks: convert.filemap.refusals

  $ for text in 'keep lib' 'include /lib exclude /doc' 'include lib exclude lib include lib'; do
  >   echo "$text" > map; refused convert -q --filemap map src bad
  > done; show bad '{rev}'
  refused
  refused
  refused

Checks: convert.wording

  $ messages | sed "s/ b'/ '/"
  % convert -q --filemap map src bad
  map:1: unknown directive 'keep'
  map:2: unknown directive 'lib'
  abort: errors in filemap
  exit 255
  % convert -q --filemap map src bad
  map:1: superfluous / in exclude '/lib'
  map:2: superfluous / in include '/doc'
  map:2: superfluous / in rename '/doc'
  abort: errors in filemap
  exit 255
  % convert -q --filemap map src bad
  map:1: 'lib' already in include list
  map:2: 'lib' already in exclude list
  abort: errors in filemap
  exit 255
