Verification goes on after a fault, and reports each with its place.

  $ hg init repo --config format.revlog-compression=none; cd repo
  $ for name in broken copied edited lost text unlisted wrong-link; do echo $name > $name; done
  $ seq 30000 > long; hg commit -qAm one
  $ hg copy copied copy; echo more >> edited; hg commit -qm two
  $ cp -R .hg ../sound; cd .hg/store
  $ put() { printf "$3" | dd of=$1 bs=1 seek=$2 conv=notrunc 2> /dev/null; }
  $ put data/broken.i 3 '\7'; put data/text.i 66 X; put data/wrong-link.i 23 '\1'; echo extra >> data/long.d
  $ put data/copied.i 40 X; rm data/lost.i; grep -v unlisted fncache > rest; mv rest fncache; : > journal
  $ cd ../..

Checks: store.verify.every-file

  $ hg verify -v > ../said 2>&1
  [1]
  $ sed -n 's/^ \([a-z-]*\)@.*/\1/p' ../said | grep -vx copy | sort -u
  broken
  copied
  long
  lost
  text
  wrong-link

Checks: store.verify.report

  $ cat ../said
  abandoned transaction found - run hg recover
  repository uses revlog format 1
  checking changesets
  checking manifests
  crosschecking files in changesets and manifests
  checking files
   broken@0: broken revlog! (unknown version (7) in revlog data/broken)
   copied@0: unpacking 93b5f8f6d65b: integrity check failed on data/copied:0
   copied@0: 93b5f8f6d65b not in manifests
   copied@0: manifest refers to unknown revision 93b5f8f6d65b
   copy@1: checking rename of 951603bd4920: data/copied@93b5f8f6d65b673e60ce817cbee7e6044ec4b086: no node
   long@0: data length off by 6 bytes
   warning: revlog 'data/lost.i' not in fncache!
   0: empty or missing lost
   lost@0: manifest refers to unknown revision a51e132523e3
   text@0: unpacking 72d9dadc101d: integrity check failed on data/text:0
   warning: revlog 'data/unlisted.i' not in fncache!
   wrong-link@?: rev 0 points to unexpected changeset 1
   (expected 0)
  warning: orphan data file 'data/broken.i'
  checked 2 changesets with 8 changes to 9 files
  4 warnings encountered!
  hint: run "hg debugrebuildfncache" to recover from corrupt fncache
  10 integrity errors encountered!
  (first damaged changeset appears to be 0)

Checks: store.verify.history

  $ rm -r .hg; cp -R ../sound .hg; put .hg/store/00changelog.i 110 X
  $ hg verify -q 2> ../said
  [1]
  $ cp ../sound/store/00changelog.i .hg/store; put .hg/store/00manifest.i 32 X
  $ hg verify -q 2> /dev/null
  [1]
  $ hg verify -q --full 2> ../full
  [1]

Checks: store.verify.report

  $ grep -v -e ' [clu][a-z]*@' -e text@ -e wrong-link@ ../said; grep 'manifest@[?0]' ../full
   0: unpacking changeset 26da810b4881: integrity check failed on 00changelog:0
   manifest@?: rev 0 points to unexpected changeset 0
   manifest@?: 13acbc884c4a not in changesets
   broken@0: in manifest but not in changeset
   broken@?: rev 0 points to unexpected changeset 0
   edited@?: rev 0 points to unexpected changeset 0
   (expected 1)
  1 warnings encountered!
  18 integrity errors encountered!
  (first damaged changeset appears to be 0)
   manifest@?: rev 0 points to unexpected changeset 0
   manifest@?: 58acbc884c4a not in changesets
   manifest@?: reading delta 58acbc884c4a: integrity check failed on 00manifest:0
   manifest@?: reading full manifest 58acbc884c4a: integrity check failed on 00manifest:0
   manifest@0: changeset refers to unknown revision 13acbc884c4a
