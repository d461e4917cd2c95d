Two heads have each merged the same two changesets, then changed files again. The columns give a
file's content in the root, the two common ancestors and the two heads.

  $ . "$TESTDIR/../messages.sh"; hg init repo; cd repo
  $ cat > ../table <<EOF
  > f       0 1 0 2 1
  > g       0 0 1 1 2
  > agreed  0 0 0 0 1
  > absent  - 1 - - 1
  > new     - 1 - 1 -
  > edited  - 1 - 2 -
  > revived - 1 - - 2
  > both    0 1 2 3 4
  > EOF
  $ save() {
  >   rm -f *; awk "\$$1 != \"-\" { print \$$1 > \$1 }" ../table; hg commit -qAm $2
  > }
  $ save 2 root; save 3 one; hg update -q 0; save 4 two
  $ hg merge -q --tool :local 1; save 5 local
  $ hg update -q 1; hg merge -q --tool :local 2; save 6 other; hg update -q 3; cp -R . ../single

With several common ancestors, a file merges without conflict if it does so against one of them.
Checks: merge.ancestors.several

  $ noted merge --debug --tool :fail; hg resolve --list; contents
  U both
  U edited
  U revived
  agreed: 1
  both: 3
  edited: 2
  f: 2
  g: 2
  new: 1
  revived: 2

With merge.preferancestor, only that ancestor counts.
Checks: merge.ancestors.preferred

  $ cd ../single; noted merge --tool :fail --config merge.preferancestor=2; hg resolve --list
  U both
  U f

Checks: merge.wording.auction

  $ messages | sed '/^end of auction/,/files updated/d'
  % merge --debug --tool :fail
  note: merging bc463ec7376c+ and f96aee690e3d using bids from ancestors 279fbfac398e and e6fbd9d1dd42
  
  calculating bids for ancestor 279fbfac398e
  resolving manifests
   branchmerge: True, force: False, partial: False
   ancestor: 279fbfac398e, local: bc463ec7376c+, remote: f96aee690e3d
   absent: local not present, remote unchanged -> ka
   agreed: remote is newer -> g
   both: versions differ -> m
   edited: prompt changed/deleted -> cd
   f: remote unchanged -> k
   g: versions differ -> m
   new: other deleted -> r
   revived: prompt deleted/changed -> dc
  
  calculating bids for ancestor e6fbd9d1dd42
  resolving manifests
   branchmerge: True, force: False, partial: False
   ancestor: e6fbd9d1dd42, local: bc463ec7376c+, remote: f96aee690e3d
   absent: remote created -> g
   agreed: remote is newer -> g
   both: versions differ -> m
   edited: ancestor missing, remote missing -> kn
   f: versions differ -> m
   g: remote is newer -> g
   new: ancestor missing, remote missing -> kn
   revived: remote created -> g
  
  auction for merging merge bids (2 ancestors)
   list of bids for absent:
     remote created -> g
     local not present, remote unchanged -> ka
   absent: picking 'keep absent' action
   list of bids for agreed:
     remote is newer -> g
     remote is newer -> g
   agreed: consensus for g
   list of bids for both:
     versions differ -> m
     versions differ -> m
   both: multiple bids for merge action:
    versions differ -> m
    versions differ -> m
   both: ambiguous merge - picked m action
   list of bids for edited:
     prompt changed/deleted -> cd
     ancestor missing, remote missing -> kn
   edited: picking 'changed/deleted' action
   list of bids for f:
     remote unchanged -> k
     versions differ -> m
   f: picking 'keep' action
   list of bids for g:
     remote is newer -> g
     versions differ -> m
   g: picking 'get' action
   list of bids for new:
     ancestor missing, remote missing -> kn
     other deleted -> r
   new: picking 'keep new' action
   list of bids for revived:
     prompt deleted/changed -> dc
     remote created -> g
   revived: picking 'delete/changed' action
  use 'hg resolve' to retry unresolved file merges or 'hg merge --abort' to abandon
  exit 1
  % merge --tool :fail --config merge.preferancestor=2
  note: using e6fbd9d1dd42 as ancestor of bc463ec7376c and f96aee690e3d
        alternatively, use --config merge.preferancestor=279fbfac398e
  4 files updated, 0 files merged, 0 files removed, 2 files unresolved
  use 'hg resolve' to retry unresolved file merges or 'hg merge --abort' to abandon
  exit 1
