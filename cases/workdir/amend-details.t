The second changeset edits, adds, copies and removes files.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ for name in edited undone removed back source later; do echo 0 > $name; done; hg commit -qAm first
  $ echo 1 | tee edited undone added > regretted; rm removed back; hg copy source copy; hg commit -qAm second
  $ echo work > .hg/bookmarks.current; hg log -r . -T '{node} work\n' > .hg/bookmarks
  $ show() { hg log -r . -T '{node|short} {phase} {user} {date|hgdate} {desc|json}\n{files} | {file_copies}\n'; }

An amend that changes nothing keeps the changeset, and exits with 1.
Checks: workdir.amend.unchanged

  $ HGEDITOR=true noted commit --amend -v -u test -d '0 0'
  [1]

An amended changeset does not list the files whose changes were taken back, and takes only the
selected ones.
Checks: workdir.amend.undone

  $ echo 0 | tee undone > back; echo 2 | tee edited > later; rm regretted
  $ HGEDITOR='echo $HGEDITFORM $HGUSER > ../seen; cat >> ../seen' noted commit -A --amend -X later; show; hg status
  013ca593aa10 draft test 0 0 "second"
  added copy edited removed | copy (source)
  M later

The editor of an amend shows the old message, the active bookmark and the files of the new
changeset.
Checks: workdir.amend.editor

  $ cat ../seen
  commit.amend.normal test
  second
  
  
  HG: Enter commit message.  Lines beginning with 'HG:' are removed.
  HG: Leave message empty to abort commit.
  HG: --
  HG: user: test
  HG: branch 'default'
  HG: bookmark 'work'
  HG: added added
  HG: added copy
  HG: changed edited
  HG: removed removed

A new zone, user or phase alone is reason to amend, and rewrite.backup-bundle turns the backup off.
Checks: workdir.amend.metadata

  $ echo 0 > later; rm -r .hg/strip-backup; printf '[rewrite]\nbackup-bundle = no\n' > .hg/hgrc
  $ noted commit --amend -m second -d '0 60'; noted commit --amend -m second -u other --secret; show; find .hg -name '*.hg' -type f
  02ff8e704578 secret other 0 60 "second"
  added copy edited removed | copy (source)

A changeset with descendants is not amended, and none is during a merge.
Checks: workdir.amend.refusals

  $ hg update -q 0; refused commit --amend -m no; echo 3 > later; hg commit -qm side
  refused
  $ hg merge -q 1; refused commit --amend -m no; hg commit -m merge
  refused

An amended merge keeps both parents and what it took from each.
Checks: workdir.amend.merge

  $ echo 4 > source; HGEDITOR='echo $HGEDITFORM >' noted commit --amend; show
  01ec21c5e27e secret test 0 0 "commit.amend.merge"
  copy source | copy (source)

The most specific committemplate fills the editor; text below its scissors line is dropped, and it
has to be edited.
Checks: workdir.commit.template

  $ cat >> .hg/hgrc <<'EOF'
  > [committemplate]
  > changeset = general
  > changeset.commit.normal = {part}\nHG: {extramsg}\nHG: ------------------------ >8 ------------------------\ncut\n
  > part = "about {files}"
  > EOF
  $ echo 5 > source; HGEDITOR=true refused commit; HGEDITOR=cat hg commit --edit; hg log -r . -T '{desc}\n'
  refused
  about source
  HG: Leave message empty to abort commit.
  HG: ------------------------ >8 ------------------------
  cut
  about source

Checks: workdir.wording.amend

  $ messages
  % commit --amend -v -u test -d 0 0
  amending changeset 132366062764
  copying changeset 132366062764 to 824dadcf4514
  nothing changed
  exit 1
  % commit -A --amend -X later
  adding back
  removing regretted
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/132366062764-acaafc55-amend.hg
  % commit --amend -m second -d 0 60
  % commit --amend -m second -u other --secret
  % commit --amend -m no
  abort: cannot amend changeset, as that will orphan 1 descendants
  (see 'hg help evolution.instability')
  exit 10
  % commit --amend -m no
  abort: cannot amend changesets while merging
  exit 20
  % commit --amend
  % commit
  abort: commit message unchanged
  exit 10
