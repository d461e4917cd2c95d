Four changesets each add a file.

  $ printf '[extensions]\nhistedit =\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ for n in a b c d; do echo $n > $n; hg commit -qAm $n; done
  $ edit() { first=$1; shift; printf '%s\n' "$@" > ../plan; hg histedit -q --commands ../plan $first; }
  $ show() { hg log -r 'all()' -T "$1\n"; }

If the editor fails half way, no changeset is lost and --abort restores the history.
Checks: histedit.failure.editor

  $ show '{node}' > ../before
  $ HGEDITOR=false edit 1 'pick 2' 'mess 1' 'pick 3' 2> /dev/null || echo failed
  failed
  $ hg histedit -q --abort; show '{node}' | cmp - ../before; ls
  a
  b
  c
  d

If a hook rejects a commit, --continue can make it later.
Checks: histedit.failure.hook

  $ printf '[hooks]\npretxncommit = test ! -f ../veto\n' >> .hg/hgrc; touch ../veto
  $ edit 2 'pick 3' 'pick 2' 2> /dev/null || echo failed
  failed
  $ rm ../veto; hg histedit -q --continue; show '{desc}: {files}'
  a: a
  b: b
  d: d
  c: c

--abort restores the original changesets from the backup if they were stripped meanwhile.
Checks: histedit.failure.stripped

  $ show '{node}' > ../before
  $ edit 2 'edit 2' 'pick 3' 2> /dev/null || echo stopped
  stopped
  $ hg --config extensions.histedit=! --config extensions.strip= strip -q --no-backup -r 2
  $ hg histedit -q --abort; show '{node}' | cmp - ../before

An old changeset on which something was committed during the edit is not stripped.
Checks: histedit.failure.new-child

  $ edit 3 'edit 3' 2> /dev/null || echo stopped
  stopped
  $ cp -R . ../other; rm ../other/.hg/histedit-state; hg -R ../other update -qC 3
  $ echo n > ../other/n; hg -R ../other commit -qAm child
  $ hg -R ../other bundle -q --base 3 ../child.hg; hg unbundle -q ../child.hg
  $ HGEDITOR=true hg histedit -q --continue 2> /dev/null
  $ hg log -r 'desc(child)' -T '{desc}\n'
  child
