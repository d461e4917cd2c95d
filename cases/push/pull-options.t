What a pull selects, and what it does afterwards.

  $ hg init far; hg -R far debugbuilddag -o '+2:fork @stable +2 <fork @default +2'
  $ hg clone -q -r 0 far near; cd near

Checks: push.pull.confirm

  $ printf 'what\nN\n' | hg pull --confirm --config ui.interactive=yes 2>&1 | grep -e ' with ' -e '^abort' -e ^new -e '(yn)' -e ^unrec
  adding 5 changesets with 5 changes to 1 files (+1 heads)
  new changesets 2a8ed67d317e:e1f00749363d
  accept incoming changes (yn)? what
  unrecognized response
  accept incoming changes (yn)? N
  abort: user aborted
  $ hg log -T '{rev}\n'
  0

Checks: push.pull.update

  $ hg pull -q -u -r 1; hg pull -q -u '../far#stable'; hg identify -nb
  3 stable
  $ hg update -q 1; hg pull -q -u -b default --config devel.legacy.exchange=bundle1; hg identify -nb
  5 default
  $ hg pull -b unheard
  pulling from $TESTTMP/far
  abort: unknown branch 'unheard'
  [10]

Checks: push.incoming.graph

  $ hg init ../empty
  $ hg -R ../empty incoming -qG -T '{desc}' --bundle ../kept.hg --config devel.legacy.exchange=bundle1 ../far
  o  r5
  |
  o  r4
  |
  | o  r3
  | |
  | o  r2
  |/
  o  r1
  |
  o  r0
  
  $ hg debugbundle --spec ../kept.hg
  bzip2-v1

Checks: push.clone.default-name

  $ mkdir ../shelf; cd ../shelf; hg clone -u stable ../far
  destination directory: far
  updating to branch stable
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved
