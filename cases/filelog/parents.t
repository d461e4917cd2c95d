#require execbit

  $ hg init repo; cd repo; printf '1\n\n\n2\n' > both; echo 0 > theirs; echo 0 > tool; hg commit -qAm base
  $ printf 'one\n\n\n2\n' > both; echo 1 > theirs; echo same > twin; chmod +x tool; hg commit -qAm left

A change of the executable bit alone changes the manifest and adds no file revision.
Checks: filelog.flag.no-revision

  $ hg debugindex tool; hg debugdata -m 1 | tr '\0' ' ' | grep tool
     rev linkrev       nodeid    p1-nodeid    p2-nodeid
       0       0 362fef284ce2 000000000000 000000000000
  tool 362fef284ce2ca02aecc8de6d5e8a1c3af0556fex

The same content with the same parents is one revision, linked to the first changeset that had it.
Checks: filelog.parents.shared

  $ hg update -q 0; printf '1\n\n\ntwo\n' > both; echo same > twin; hg commit -qAm right
  $ hg debugindex twin
     rev linkrev       nodeid    p1-nodeid    p2-nodeid
       0       1 3b6f51eb2f70 000000000000 000000000000

A file that both sides of a merge changed gets a revision with two parents.
Checks: filelog.parents.merged

  $ hg merge -q; hg commit -m merge; hg debugindex both
     rev linkrev       nodeid    p1-nodeid    p2-nodeid
       0       0 f29f0b632ca7 000000000000 000000000000
       1       1 ad24df80326b f29f0b632ca7 000000000000
       2       2 ef661fcf35f9 f29f0b632ca7 000000000000
       3       3 6ed88ee7fa00 ef661fcf35f9 ad24df80326b

A file that only one side changed keeps that side's revision.
Checks: filelog.parents.one-side

  $ hg debugindex theirs
     rev linkrev       nodeid    p1-nodeid    p2-nodeid
       0       0 362fef284ce2 000000000000 000000000000
       1       1 c10f2164107d 362fef284ce2 000000000000

A merge lists only the files that get a new revision, or another flag than in its first parent.
Checks: filelog.parents.merge-hash

  $ hg log -r tip -T '{node} {files}\n'
  5d8dbe3079af0a89bbd7e2348ae9240429c20809 both tool
