Tree manifests: which directories get a new revision.

  $ hg init --config experimental.treemanifest=yes repo; cd repo
  $ mkdir -p both/deep gone same; for name in both/deep/a both/b gone/c same/d; do echo 1 > $name; done; hg commit -qAm base
  $ echo 2 > both/deep/a; rm gone/c; mkdir new; echo 1 > new/e; hg commit -qAm left
  $ hg update -q 0; echo 2 > both/b; hg commit -qm right; hg merge -q; hg commit -qm merge

Checks: store.trees.nodes

  $ hg debugdata -m 3 | tr '\0' ' '; hg debugdata --dir both 3 | tr '\0' ' '
  both c95e59688b1839916e650384f4ed747e975a959dt
  new 393357915387509e5679e4d5b49a7a46cfb86687t
  same 3af6de403eee91b1afe74df2623352ee4d9afe15t
  b 4a1aa07735e673e20c00fae80f40dc301ee30616
  deep a9404064501306b68e9d71deb514ad82759b78f4t

Checks: store.trees.verify

  $ mv .hg/store/meta/new .hg/store/meta/old; echo meta/old/00manifest.i >> .hg/store/fncache
  $ hg verify > ../said 2>&1
  [1]

Checks: store.verify.report

  $ grep -v -e @3 -e 'integrity errors' ../said
  checking changesets
  checking manifests
  checking directory manifests
   0: empty or missing new/
   new/@1: parent-directory manifest refers to unknown revision 393357915387
  warning: orphan data file 'meta/old/00manifest.i'
  crosschecking files in changesets and manifests
   new/e@1: in changeset but not in manifest
  checking files
  checked 4 changesets with 7 changes to 5 files
  1 warnings encountered!
  (first damaged changeset appears to be 0)

Checks: store.fncache.trees

  $ : > .hg/store/fncache; hg debugrebuildfncache > /dev/null; grep meta .hg/store/fncache | sort
  meta/both/00manifest.i
  meta/both/deep/00manifest.i
  meta/gone/00manifest.i
  meta/same/00manifest.i
