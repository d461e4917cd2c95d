#require git

  $ . "$TESTDIR/../messages.sh"
  $ . "$TESTDIR/git-setup.sh"; start src
  $ echo 1 > f; save one; mkdir d; echo 2 > d/g; save two; echo 3 > f; save three; cd ..

A source is a path, whatever git or a shell would make of its name.
Checks: convert.git.path-is-data

  $ for name in '--upload-pack=touch ran' 'ext::sh -c touch% ran $(touch ran)'; do
  >   cp -R src "./$name"; git -C "./$name" tag v1; rm -rf dest
  >   hg convert -q -- "$name" dest; hg tags -q -R dest
  > done
  tip
  v1
  tip
  v1
  $ find . -name ran

A missing object stops the conversion, with an error that names it or the commit that needs it.
Checks: convert.damage.git

  $ without() {
  >   id=$(git -C src rev-parse $1); object=src/.git/objects/$(echo $id | sed 's|..|&/|')
  >   mv $object away; hg convert -q src resumed > out 2>&1 || echo refused; mv away $object
  >   grep -c $(git -C src rev-parse $2) out
  > }
  $ without HEAD~1:d HEAD~1
  refused
  1
  $ without HEAD:f HEAD:f
  refused
  1

What came before the damage stays, and once the object is back the same command finishes the work.
Checks: convert.incremental.resume

  $ show resumed '{desc}'
  one
  two
  $ hg convert -q src resumed; show resumed '{desc} {node|short}'
  one bc9149b2e654
  two 1e4721a655ef
  three 9fba4da6a589

What git cannot give is refused.
Checks: convert.git.refusals

  $ hg convert -q src accepted
  $ for option in --full --sourcesort --rev=nowhere; do
  >   refused convert -q $option src refused
  > done
  refused
  refused
  refused

Checks: convert.wording

  $ messages
  % convert -q --full src refused
  abort: convert from git does not support --full
  exit 255
  % convert -q --sourcesort src refused
  abort: --sourcesort is not supported by this data source
  exit 255
  % convert -q --rev=nowhere src refused
  abort: cannot retrieve git head "nowhere"
  exit 255
