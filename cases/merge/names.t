One merge has every way in which two sides can disagree on a file's name or its existence.

  $ hg init repo; cd repo; mkdir dir
  $ for f in split doomed shared moved revived touched dir/old; do printf "$f\n2\n3\n4\n" > $f; done
  $ hg commit -qAm base
  $ rm split doomed shared revived touched; cp -R dir new-dir; rm -r dir
  $ for f in split:split-here shared:agreed moved:moved-to; do printf "${f%:*}\n2\n3\n4\n" > ${f#*:}; done
  $ rm moved; echo here > twice; hg addremove -q -s 100; echo 5 >> agreed; hg commit -qm here
  $ hg update -q 0; mv split split-there; mv doomed saved; mv shared agreed
  $ hg addremove -q -s 100; printf 'top\n2\n3\n4\n' > agreed; echo 5 >> moved; echo 5 >> revived
  $ echo new > dir/new; echo there > twice; echo x > touched; hg commit -qAm there
  $ printf 'touched\n2\n3\n4\n' > touched; hg commit -qm 'put back'; hg update -q 1
  $ hg merge -q --tool :merge 3 > ../out 2>&1 || echo conflicts
  conflicts
  $ hg status -C -mard
  M agreed
  M moved-to
    moved
  M revived
  M saved
  M split-there
  M twice
  A new-dir/new
    dir/new

A file that both sides gave the same name is merged against its old self, and an edit follows a
rename made on this side.
Checks: merge.rename.both-sides

  $ cat agreed moved-to | tr '\n' ' '; echo
  top 2 3 4 5 moved 2 3 4 5 

A file added to a directory that this side renamed goes to the new one.
Checks: merge.rename.directory

  $ ls new-dir
  new
  old

Different new names, and a rename against a removal, keep every name and are pointed out.
Checks: merge.rename.divergent

  $ ls split* saved
  saved
  split-here
  split-there

A file that both sides created conflicts. So does an edit against a removal, but not an edit that
was taken back.
Checks: merge.deletion.conflict, merge.conflict.both-created

  $ hg resolve --list
  R agreed
  R moved-to
  U revived
  U twice

The record of the merge names the versions of each conflict.
Checks: merge.state.report

  $ hg debugmergestate
  local (working copy): 7c062961534f0f8da0ebc882f794d94be5415054
  other (merge rev): 56012cee5f2214fadb27ea636c5a00de432f4792
  file: agreed (state "r")
    local path: agreed (hash 8705b8e345cbf906e6e00a269f7320112178f5aa, flags "")
    ancestor path: shared (node 5ce56e25d495a413536fbdc9722772df48642db3)
    other path: agreed (node 66992879b60ed29fe294d05e16843c0fdd3dbb77)
    extra: ancestorlinknode = 4eaad4a54e74cfc07e7a40e53255477f88fb4ade
    extra: merged = yes
  file: moved-to (state "r")
    local path: moved-to (hash a3e7e676c6d2b4ad9b0573080d3a615548d837db, flags "")
    ancestor path: moved (node f6a3a84d7ba5fe990c3ea3e8fc266ffe46370631)
    other path: moved (node 45d28948bb50b36984539a2c980967e0b6f9c999)
    extra: ancestorlinknode = 4eaad4a54e74cfc07e7a40e53255477f88fb4ade
    extra: merged = yes
  file: revived (state "u")
    local path: revived (hash 0000000000000000000000000000000000000000, flags "")
    ancestor path: revived (node c3bfa3f819e80e5280cbfa5a9c348500fdc40508)
    other path: revived (node 2bd739ab2f4e4bb4cf26a3f3ff24f8073d887c1a)
    extra: ancestorlinknode = 4eaad4a54e74cfc07e7a40e53255477f88fb4ade
    extra: merge-removal-candidate = yes
    extra: merged = yes
  file: twice (state "u")
    local path: twice (hash f99abcfae6c3ce6d22597f95ad6ef260d31527a6, flags "")
    ancestor path: twice (node 0000000000000000000000000000000000000000)
    other path: twice (node 3220f01a6bf11338d65be1d41d4737e6ea59c2c4)
    extra: ancestorlinknode = 0000000000000000000000000000000000000000
    extra: merged = yes
  extra: touched (merge-removal-candidate = yes)

At a prompt the user chooses a side, or leaves the conflict.
Checks: merge.tool.prompt

  $ ask() { printf "$1" | hg resolve --config ui.interactive=yes --tool :prompt $2 > /dev/null 2>&1; }
  $ ask 'c\no\n' 'revived twice'; tail -1 revived; cat twice
  5
  there

Checks: merge.content.hash

  $ hg commit -qm merged; hg log -r . -T '{node}\n'
  b5c86a39d73a04971bb6c50acade304cdbe79fc1

Checks: merge.wording.refusals

  $ cat ../out
  note: possible conflict - split was renamed multiple times to:
   split-here
   split-there
  note: possible conflict - doomed was deleted and renamed to:
   saved
  file 'revived' was deleted in local [working copy] but was modified in other [merge rev].
  You can use (c)hanged version, leave (d)eleted, or leave (u)nresolved.
  What do you want to do? u
  warning: conflicts while merging twice! (edit, then use 'hg resolve --mark')
