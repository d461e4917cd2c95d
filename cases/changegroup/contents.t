What a bundle file is made of, where the options or the history are unusual. Revision 2 is secret.

  $ hg init repo; cd repo; hg debugbuilddag -o +3; hg phase -fs 2; hg phase -p 0

Checks: changegroup.secret-phases

  $ hg bundle -qa --exact -t 'none-v2;cg.version=03' ../out.hg --config experimental.bundle-phases=yes --config experimental.changegroup3=yes
  ignoring --exact because --all was specified
  $ hg debugbundle ../out.hg | grep -v ^cache
  Stream params: {}
  changegroup -- {nbchanges: 3, targetphase: 2, version: 03} (mandatory: True)
      d944f5b80251cba9fe23eb811402e943e0aa5388
      2a8ed67d317e370eac733dccc501b12d7b9c441a
      3d69e4d36b46deb2b96f4e4c6d4ea068ab873474
  phase-heads -- {} (mandatory: True)
      d944f5b80251cba9fe23eb811402e943e0aa5388 public
      2a8ed67d317e370eac733dccc501b12d7b9c441a draft

Checks: changegroup.several-files

  $ hg bundle -q --base null -r 0 -t 'v2;phases=off' ../first.hg; hg init ../copy
  $ hg -R ../copy unbundle -u ../first.hg ../out.hg --config experimental.changegroup3=yes | grep -v ^adding
  added 1 changesets with 1 changes to 1 files
  new changesets d944f5b80251 (1 drafts)
  added 2 changesets with 2 changes to 1 files
  new changesets 2a8ed67d317e:3d69e4d36b46 (1 drafts, 1 secrets)
  1 local changesets published
  1 files updated, 0 files merged, 0 files removed, 0 files unresolved

Checks: changegroup.refusals

  $ hg bundle -r 'none()' --base 0 ../no.hg
  abort: no commits to bundle
  [10]
  $ for type in packed1 shrink; do hg bundle -a -t $type ../no.hg 2>&1 | head -n 1; done; test -e ../no.hg
  abort: packed bundles cannot be produced by "hg bundle"
  abort: shrink is not a recognized bundle specification
  [1]

Checks: changegroup.failed-write

  $ rm .hg/store/data/of.i; hg bundle -qa -t none-v1 ../no.hg 2> /dev/null || test -e ../no.hg || echo refused
  refused
