Changeset 1 applies cleanly to the head 3, and changeset 2 conflicts.

  $ . "$TESTDIR/../messages.sh"
  $ hg init repo; cd repo
  $ echo 0 > f; hg commit -qAm base; echo g > g; hg commit -qAm clean; echo 2 > f; hg commit -qm clash
  $ hg update -q 0; echo 3 > f; hg commit -qm head
  $ start() { noted graft 1 2 || echo stopped; }
  $ state() { hg log -r '3:' -T '{desc}{ifcontains(rev, revset("."), "*")} '; cat f; }

--abort removes the changesets that the graft had made.
Checks: merge.graft.abort

  $ start; noted graft --abort; state
  stopped
  head* 3

It keeps them once they are public.
Checks: merge.graft.abort-public

  $ start; hg phase -q --public .; noted abort; state
  stopped
  head clean* 3

--stop keeps them in any case. Afterwards there is no graft to go on with.
Checks: merge.graft.stop

  $ hg update -q 3; noted graft -u other 1 2 --force; noted graft --stop; state
  head clean clean* 3
  $ refused graft --continue
  refused

--abort keeps them too once something was built on them.
Checks: merge.graft.abort-built-on

  $ cp -R . ../built; cd ../built; hg update -q 3; noted graft -u third 1 2 --force
  [1]
  $ printf 'x\n--- a/g\n+++ b/g\n@@ -1 +1 @@\n-g\n+h\n' | hg import -q --bypass -m child -
  $ noted graft --abort; state; cd ../repo
  head clean clean clean* child 3

A graft of a graft remembers both origins.
Checks: merge.graft.origins

  $ hg update -q 0; noted graft 4
  $ hg log -r '1 + 4' -T '{node}\n'; hg log -r . -T '{extras.source}\n{get(extras, "intermediate-source")}\n'
  ec59c810ce860f0d87c9b5cade484ba69a978efd
  19054c8c0b9b4f41951257a19e48178b9a807f97
  ec59c810ce860f0d87c9b5cade484ba69a978efd
  19054c8c0b9b4f41951257a19e48178b9a807f97

Ancestors, and changesets that share their origin with one, are skipped.
Checks: merge.graft.duplicates

  $ noted graft 0 5 || echo nothing to graft
  nothing to graft

Checks: merge.wording.graft

  $ messages
  % graft 1 2
  grafting 1:ec59c810ce86 "clean"
  grafting 2:8e64675d9438 "clash"
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  exit 1
  % graft --abort
  graft aborted
  working directory is now at 2d2869e27325
  % graft 1 2
  grafting 1:ec59c810ce86 "clean"
  grafting 2:8e64675d9438 "clash"
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  exit 1
  % abort
  cannot clean up public changesets 19054c8c0b9b
  graft aborted
  working directory is now at 19054c8c0b9b
  % graft -u other 1 2 --force
  grafting 1:ec59c810ce86 "clean"
  grafting 2:8e64675d9438 "clash"
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  exit 1
  % graft --stop
  stopped the interrupted graft
  working directory is now at 33896fc83267
  % graft --continue
  abort: no graft in progress
  exit 20
  % graft -u third 1 2 --force
  grafting 1:ec59c810ce86 "clean"
  grafting 2:8e64675d9438 "clash"
  merging f
  warning: conflicts while merging f! (edit, then use 'hg resolve --mark')
  abort: unresolved conflicts, can't continue
  (use 'hg resolve' and 'hg graft --continue')
  exit 1
  % graft --abort
  new changesets detected on destination branch, can't strip
  graft aborted
  working directory is now at 57a1f40594b4
  % graft 4
  grafting 4:19054c8c0b9b "clean"
  % graft 0 5
  skipping ancestor revision 0:d471f6afbbf4
  skipping already grafted revision 5:33896fc83267 (6:5fe6d55b9084 also has origin 1:ec59c810ce86)
  exit 255
