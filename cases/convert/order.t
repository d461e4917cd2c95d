Changesets 1 and 3 are one line, 2 and 4 another, which 4 closes. The dates run backwards.

  $ . "$TESTDIR/../messages.sh"
  $ printf '[extensions]\nconvert =\n' >> $HGRCPATH
  $ hg init src; cd src
  $ save() { echo $1 > f; hg commit -qAm $1 -d "$((100 - $1)) 0" $2; }
  $ save 0; save 1; hg update -q 0; hg branch -q side; save 2
  $ hg update -q 1; save 3; hg update -q 2; save 4 --close-branch; cd ..
  $ order() { rm -rf dest; hg convert -q "$@" src dest; hg log -R dest -r 'all()' -T '{desc}'; echo; }

Checks: convert.order.source

  $ order
  01234

Checks: convert.order.date

  $ order --datesort
  02413

Checks: convert.order.close

  $ order --closesort
  01243

Checks: convert.order.one

  $ refused convert -q --datesort --branchsort src both
  refused

With convert.hg.clonebranches, each branch gets a repository with its changesets and their
ancestors.
Checks: convert.clone-branches

  $ hg convert -q src split --config convert.hg.clonebranches=yes
  $ for branch in default side; do hg log -R split/$branch -r 'all()' -T '{desc}'; echo; done
  013
  024

Checks: convert.wording

  $ messages
  % convert -q --datesort --branchsort src both
  abort: more than one sort mode specified
  exit 255
