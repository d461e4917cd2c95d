Changeset 1 applies cleanly to the head 3, and changeset 2 conflicts.

  $ hg init repo; cd repo
  $ echo 0 > f; hg commit -qAm base; echo g > g; hg commit -qAm clean; echo 2 > f; hg commit -qm clash
  $ hg update -q 0; echo 3 > f; hg commit -qm head
  $ start() { hg graft -q 1 2 > /dev/null 2>&1 || echo stopped; }
  $ state() { hg log -r '3:' -T '{desc}{ifcontains(rev, revset("."), "*")} '; cat f; }

--abort removes the changesets that the graft had made.
Checks: merge.graft.abort

  $ start; hg graft -q --abort; state
  stopped
  head* 3

It keeps them once they are public.
Checks: merge.graft.abort-public

  $ start; hg phase -q --public .; hg abort -q 2> /dev/null; state
  stopped
  head clean* 3

--stop keeps them in any case. Afterwards there is no graft to go on with.
Checks: merge.graft.stop

  $ hg update -q 3; hg graft -q -u other 1 2 --force > /dev/null 2>&1; hg graft -q --stop; state
  head clean clean* 3
  $ hg graft --continue 2> /dev/null || echo refused
  refused

A graft of a graft remembers both origins.
Checks: merge.graft.origins

  $ hg update -q 0; hg graft -q 4
  $ hg log -r '1 + 4' -T '{node}\n'; hg log -r . -T '{extras.source}\n{get(extras, "intermediate-source")}\n'
  ec59c810ce860f0d87c9b5cade484ba69a978efd
  19054c8c0b9b4f41951257a19e48178b9a807f97
  ec59c810ce860f0d87c9b5cade484ba69a978efd
  19054c8c0b9b4f41951257a19e48178b9a807f97

Ancestors, and changesets that share their origin with one, are skipped.
Checks: merge.graft.duplicates

  $ hg graft 0 5 2> /dev/null || echo nothing to graft
  nothing to graft
