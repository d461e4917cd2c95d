  $ . "$TESTDIR/history.sh"; . "$TESTDIR/sets.sh"

A subscript, depth and startdepth select the relatives that are so many steps away.
Checks: revsets.graph.generations

  $ sets '5#g[-1]' '1#generations[1:2]' '3#g[:0]' '3#g[1:]' '3#g[2:1]' '4#generations' \
  >   'ancestors(6, depth=3, startdepth=2)' 'descendants(1, startdepth=2)' 'descendants(3)' \
  >   '5^0' '5~-3' 'commonancestors(2 + 4)' 'commonancestors(none())' 'ancestor()' 'stack()'
  5#g[-1]: 2 4
  1#generations[1:2]: 2 3 4 5
  3#g[:0]: 0 1 3
  3#g[1:]: 4 5 6
  3#g[2:1]:
  4#generations: 0 1 3 4 5 6
  ancestors(6, depth=3, startdepth=2): 1 2 3 4
  descendants(1, startdepth=2): 4 5 6
  descendants(3): 3 4 5 6
  5^0: 5
  5~-3:
  commonancestors(2 + 4): 0 1
  commonancestors(none()):
  ancestor():
  stack(): 6

null and wdir() take part where they are named; a root has no parent under a bare caret, and wdir()
has the phase of the next commit.
Checks: revsets.virtual

  $ sets '0^' '0^1' 'null^1' 'null::1' '5:wdir()' 'min(null:)' 'null & min(null:)' \
  >   'wdir() & draft()' 'wdir() & public()' 'wdir() & branch(default)' 'null & branch(default)'
  0^:
  0^1: -1
  null^1: -1
  null::1: -1 0 1
  5:wdir(): 5 6 2147483647
  min(null:):
  null & min(null:): -1
  wdir() & draft(): 2147483647
  wdir() & public():
  wdir() & branch(default): 2147483647
  null & branch(default): -1

diffcontains searches changed lines, filelog lists a file's revisions, and contains and file take
patterns.
Checks: revsets.files.content

  $ sets 'diffcontains(two)' 'diffcontains("re:^on.$")' 'filelog("b.txt")' 'filelog("glob:[bc].txt")' \
  >   'contains("glob:c*")' 'file("set:added()")' 'follow("set:clean()")' 'user(Bob) & file("b.txt")'
  diffcontains(two): 2 4
  diffcontains("re:^on.$"): 0 1 2 3 4
  filelog("b.txt"): 1 4
  filelog("glob:[bc].txt"): 1 3 4
  contains("glob:c*"): 3 4 5 6
  file("set:added()"): 0 1 3
  follow("set:clean()"): 1 3 4
  user(Bob) & file("b.txt"): 1 4

matching selects the changesets that agree with a set in the named fields.
Checks: revsets.matching

  $ sets 'matching(1, user)' 'matching(0, "date branch")' 'matching(2)' 'matching(2, parents)' \
  >   'matching(1, files)' 'matching(2, diff)' 'matching(4, "summary description phase author")'
  matching(1, user): 1 4
  matching(0, "date branch"): 0 5 6
  matching(2): 2
  matching(2, parents): 2 3
  matching(1, files): 1 4
  matching(2, diff): 2
  matching(4, "summary description phase author"): 4
  $ revs 'matching(1, colour)'
  hg: parse error: unexpected field name passed to matching: colour
  [10]

id and nodefromfile take hash prefixes, named takes a namespace, and branch takes a set.
Checks: revsets.identifiers

  $ hg log -r '4 + 1' -T '{node|short}\n' > ../nodes
  $ sets "id($(head -n 1 ../nodes))" 'id(nonsense)' 'id(000000)' 'nodefromfile("../nodes")' \
  >   'named(bookmarks)' 'named("re:^t.*$")' 'branch(3 + none())' 'tagged()' \
  >   'extra(branch, "re:^st")' 'extra(label=close)' 'converted()' 'present(bookmark("literal:."))'
  id(7d64c77c5cd0): 4
  id(nonsense):
  id(000000): -1
  nodefromfile("../nodes"): 1 4
  named(bookmarks): 3
  named("re:^t.*$"): 2
  branch(3 + none()): 3 4
  tagged(): 2
  extra(branch, "re:^st"): 3 4
  extra(label=close):
  converted():
  present(bookmark("literal:.")):
  $ revs 'named(colours)'
  abort: namespace 'colours' does not exist
  [10]

A random order with a seed is the same on every run.
Checks: revsets.order.random

  $ sets 'sort(all(), random, random.seed=north)' 'sort(all(), "user -random", random.seed="2")'
  sort(all(), random, random.seed=north): 1 3 0 4 5 2 6
  sort(all(), "user -random", random.seed="2"): 2 5 0 4 1 3 6

expectsize passes a set of the expected size through, and refuses any other.
Checks: revsets.size

  $ sets 'expectsize(1:3, 3)' 'expectsize(1:3, 2:)' 'expectsize(1:3, :3)'
  expectsize(1:3, 3): 1 2 3
  expectsize(1:3, 2:): 1 2 3
  expectsize(1:3, :3): 1 2 3
  $ revs 'expectsize(1:3, 4:5)'
  abort: revset size mismatch. expected between 4 and 5, got 3
  [10]

extdata selects the revisions that a file or a command lists, and a template shows their texts.
Checks: revsets.extdata

  $ printf '1 reviewed\nstable shipped\n99 elsewhere\n3^ again\n' > ../notes
  $ hg log -r 'extdata(notes) + extdata(late)' -T '{rev} {extdata("notes")}\n' \
  >   --config extdata.notes=../notes --config extdata.late='shell:echo 6'
  1 again
  4 shipped
  6 
  $ revs 'extdata(broken)' --config extdata.broken='shell:exit 3'
  abort: extdata command 'exit 3' failed: exited with status 3
  [255]

origin and destination follow grafts in both directions.
Checks: revsets.grafts

  $ hg update -q 0; hg graft -q 2; hg update -q 3; hg graft -q 7
  $ sets 'origin()' 'origin(8)' 'destination()' 'destination(7)' 'origin(1)'
  origin(): 2
  origin(8): 2
  destination(): 7 8
  destination(7):
  origin(1):

outgoing and remote compare with another repository.
Checks: revsets.remote

  $ hg clone -qr 2 . ../partial
  $ hg log -r 'outgoing("../partial") & 0:4' -r 'remote(default, "../partial")' -T '{rev} '; echo
  3 4 2 

debugrevspec shows the tree of a revset before and after its aliases; a broken alias is an error
only where it is used.
Checks: revsets.stages

  $ hg debugrevspec -p parsed -p expanded 'upto(1)' --config 'revsetalias.upto(x)=:x'
  * parsed:
  (func
    (symbol 'upto')
    (symbol '1'))
  * expanded:
  (rangepre
    (symbol '1'))
  0
  1
  $ revs 0 --config 'revsetalias.bad(1 + 1)=0' --config 'revsetalias.worse=$1'
  warning: bad declaration of revset alias "bad(1 + 1)": invalid argument list
  warning: bad definition of revset alias "worse": invalid symbol '$1'
  0 .
  $ revs worse --config 'revsetalias.worse=1 +'
  abort: bad definition of revset alias "worse": at 3: not a prefix: end
  [255]
