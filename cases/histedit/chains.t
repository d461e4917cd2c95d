#require execbit

After four changesets that each add a file, one edits three files and removes a fourth, and the last
takes most of that back. It is on a branch, and secret.

  $ . "$TESTDIR/setup.sh"
  $ echo edit | tee a b > passing; rm c; hg commit -qAm edits -d '9 0'
  $ echo a | tee a > b; chmod +x a; rm passing d; echo side > .hg/branch; hg commit -qAm last -d '9 -60' --secret
  $ hg log -r '3 + 4 + 5' -T '{node} mark{rev}\n' > .hg/bookmarks; hg log -r 3 -T '{node} label\n' > .hg/localtags

An edit that would lose a tag needs the user's consent.
Checks: histedit.refusal.tags

  $ edit 3 'drop 3' 'pick 4' 'pick 5' || echo refused; rm .hg/localtags
  refused

An edit is refused before it starts if an untracked file is in the way of one of its changesets.
Checks: histedit.refusal.untracked

  $ echo mine > passing; edit 3 'mess 3' 'pick 4' 'pick 5' || cat passing; rm passing; test ! -f .hg/histedit-state
  mine

Several folds in a row open the editor once, and give a changeset with their net effect.
Checks: histedit.fold.several

  $ HGEDITOR='echo $HGEDITFORM >> ../forms; true' edit 3 'pick 3' 'fold 4' 'fold 5'; cat ../forms .hg/last-message.txt
  histedit.fold
  d
  ***
  edits
  ***
  last
  
  
  
  $ hg log -r 3: -T '{node|short} {files} {date|hgdate} {branch} {phase} {bookmarks}\n'; contents
  9706c17cc9ae a b c 9 0 default secret mark3 mark4 mark5
  a*: a
  b: a

With histedit.dropmissing, a changeset that the plan leaves out is dropped, but an empty plan is
refused.
Checks: histedit.plan.drop-missing

  $ printf '[histedit]\ndropmissing = yes\ndefaultrev = 2:\n' > .hg/hgrc; edit 2 '# nothing' || echo refused
  refused
  $ echo 'grep DISCARD "$1"; echo pick 2 > "$1"' > ../editor.sh
  $ HGEDITOR='sh ../editor.sh' noted histedit; show '{desc} {bookmarks}'
  a 
  b 
  c mark3 mark4 mark5

A finished edit leaves no state behind, and cannot be rolled back in part.
Checks: histedit.finish.clean

  $ ls .hg | grep histedit; refused rollback
  refused

Checks: histedit.wording

  $ messages
  % histedit --commands - 3
  warning: tags associated with the given changeset will be lost after histedit.
  do you want to continue (yN)?  n
  abort: histedit cancelled
  
  exit 250
  % histedit --commands - 3
  passing: untracked file differs
  abort: untracked files in working directory conflict with files in 55df06601c8b
  exit 20
  % histedit --commands - 3
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/ab0dee7746d4-782978f2-histedit.hg
  % histedit --commands - 2
  hg: parse error: no rules provided
  (use strip extension to remove commits)
  exit 10
  % histedit
  # Deleting a changeset from the list will DISCARD it from the edited history!
  saved backup bundle to $TESTTMP/repo/.hg/strip-backup/9706c17cc9ae-eefc2e45-histedit.hg
  % rollback
  no rollback information available
  exit 1
