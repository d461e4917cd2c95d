One history is converted into a directory of a repository that has files of its own. The two sides
of its merge are spliced onto different changesets there.

  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; hg -R src debugbuilddag --new-file '+1:root +1:left <root +1 /left'
  $ set -- $(hg log -R src -r 'all()' -T '{node} ')
  $ hg init dest; cd dest
  $ echo 0 | tee edited removed kept > dropped; hg commit -qAm own-0
  $ echo 1 > edited; echo 1 | tee added > kept; rm removed dropped; hg commit -qAm own-1
  $ hg update -q 0; echo 2 > edited; hg commit -qm own-2
  $ hg log -r 'all()' -T '{node}\n' > ../own; cd ..; cp -R dest clash
  $ echo 'rename . part' > map
  $ join() { noted convert -q --filemap map --splicemap splices src $1; }

The merge takes in what the second parent did outside that directory.
Checks: convert.filemap.foreign-files

  $ printf '%s %s\n' $1 $(sed -n 1p own) $2 $(sed -n 2p own) > splices
  $ join dest; hg cat --cwd dest -r tip 'glob:*' -T '{path} {data}'
  added 1
  edited 1
  kept 1

If both parents changed such a file, the merge is refused.
Checks: convert.filemap.foreign-conflict

  $ echo $3 $(sed -n 3p own) >> splices
  $ join clash || echo refused; hg log -R clash -r 'merge()'
  refused

Checks: convert.wording

  $ messages
  % convert -q --filemap map --splicemap splices src dest
  % convert -q --filemap map --splicemap splices src clash
  abort: unable to convert merge commit since target parents do not merge cleanly (file edited, parents 1f482f0e475a and 2e51a39bbea0)
  exit 255
