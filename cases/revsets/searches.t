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

  $ sets 'diffcontains(two)' 'diffcontains("re:^on.$")' 'filelog("b.txt")' \
  >   'filelog("glob:[bc].txt")' 'contains("glob:c*")' 'file("set:added()")' \
  >   'follow("set:clean()")' 'user(Bob) & file("b.txt")'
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

Operators give the documented result for empty sets, for null and for the working directory.
Checks: revsets.operator.edges

  $ sets ':' '3:3' 'none():2' '2:none()' '(4+2):(1+0)' ':(1+2)' '(7+5):' 'null:1' 'wdir():7' \
  >   '5^:3' '5^::6' '4%' '::null' 'null::' '::wdir()' 'wdir()::' 'null::none()' '3:4 % 1' \
  >   '(2 + 1)^0' '0~1' '6~0' '6~99' 'null~-1' 'wdir()^' 'wdir()~2' '1#g[0]' '5#g[-2:-1]' \
  >   '4#g[-1:1]' '(-2)' 'rev((3))' 'draft() & (4 + 2)' 'merge() & draft()'
  :: 0 1 2 3 4 5 6 7 8
  3:3: 3
  none():2:
  2:none():
  (4+2):(1+0): 4 3 2 1 0
  :(1+2): 0 1 2
  (7+5):: 7 8
  null:1: -1 0 1
  wdir():7: 2147483647 8 7
  5^:3: 2 3
  5^::6: 2 5 6
  4%: 4
  ::null: -1
  null::: -1 0 1 2 3 4 5 6 7 8
  ::wdir(): 0 1 3 8 2147483647
  wdir():::
  null::none():
  3:4 % 1: 3 4
  (2 + 1)^0: 1 2
  0~1: -1
  6~0: 6
  6~99: -1
  null~-1: 0
  wdir()^: 8
  wdir()~2: 3
  1#g[0]: 1
  5#g[-2:-1]: 1 2 3 4
  4#g[-1:1]: 3 4 5
  (-2): 7
  rev((3)): 3
  draft() & (4 + 2): 2 4
  merge() & draft(): 5

Predicates give the documented result without arguments, at their bounds, and for null and the
working directory.
Checks: revsets.predicate.edges

  $ sets 'parents()' 'p1()' 'p2()' 'p1(5)' 'p2(5)' 'parents(0)' 'children(null)' \
  >   'heads(null + 0)' 'heads(null)' 'roots(null + 0 + 4)' 'ancestor(null, 4)' \
  >   'null & ancestor(4, null)' 'ancestor(4, 4)' 'ancestor(wdir(), 4)' 'ancestor(6, 4, 2)' \
  >   'null & all()' 'ancestors(6, 0)' 'ancestors(4, startdepth=0)' 'only(4)' 'only(4, 2)' \
  >   'follow()' 'follow(startrev=4)' 'follow(b.txt, null + 4)' 'rev(-1)' 'rev(-2)' 'rev(8)' \
  >   'rev(9)' 'rev(2147483647)' 'id(ffffff)' 'tag("re:z")' 'tag(tip)' 'branch("re:^s")' \
  >   'branch("literal:stable")' 'present(tag(none))' 'extra(source)' 'null & public()' \
  >   'max(none())' 'wdir() & max(wdir() + 1)' 'min(3 + 1 + 2)' 'revset(1)' 'successors(2 + 1)' \
  >   'hidden() + obsolete()' 'stack(4)' 'bisect(good)' 'conflictlocal()' 'adds(".")' \
  >   'adds("re:c")' 'modifies("b*")' 'removes("*")' 'desc("re:^M")' 'user("literal:nn")' \
  >   'keyword(cy)' 'grep("c\.txt")'
  parents(): 8
  p1(): 8
  p2():
  p1(5): 2
  p2(5): 4
  parents(0):
  children(null): 0
  heads(null + 0): 0
  heads(null):
  roots(null + 0 + 4): -1 0 4
  ancestor(null, 4):
  null & ancestor(4, null): -1
  ancestor(4, 4): 4
  ancestor(wdir(), 4): 3
  ancestor(6, 4, 2): 1
  null & all():
  ancestors(6, 0): 6
  ancestors(4, startdepth=0): 0 1 3 4
  only(4): 4
  only(4, 2): 3 4
  follow(): 0 1 3 8
  follow(startrev=4): 0 1 3 4
  follow(b.txt, null + 4): 1 4
  rev(-1): -1
  rev(-2):
  rev(8): 8
  rev(9):
  rev(2147483647): 2147483647
  id(ffffff): 2147483647
  tag("re:z"):
  tag(tip): 8
  branch("re:^s"): 3 4 8
  branch("literal:stable"): 3 4 8
  present(tag(none)):
  extra(source): 7 8
  null & public(): -1
  max(none()):
  wdir() & max(wdir() + 1): 2147483647
  min(3 + 1 + 2): 1
  revset(1): 1
  successors(2 + 1): 1 2
  hidden() + obsolete():
  stack(4):
  bisect(good):
  conflictlocal():
  adds("."): 0 1 3
  adds("re:c"): 3
  modifies("b*"): 4
  removes("*"): 6
  desc("re:^M"): 1 5
  user("literal:nn"): 0 2 5 7 8
  keyword(cy): 3 6
  grep("c\.txt"): 3

sort knows each documented key and keeps the order of equals; slices may be empty or longer than the
set.
Checks: revsets.order.keys

  $ sets 'sort(3 + 1 + 2)' 'sort(6:0, branch)' 'sort(0:6, -branch)' 'sort(0:6, desc)' \
  >   'sort(6:0, author)' 'sort(0:6, -date)' 'sort(0:6, node)' 'sort(0:4 + wdir(), topo)' \
  >   'sort(0:4, topo, topo.firstbranch=2)' 'limit(0:6, 0)' 'limit(0:6, 2, 6)' 'limit(2:6)' \
  >   'first(draft(), 2)' 'last(draft(), 2)' 'last(0:6, 0)' 'reverse(1 + 3)' \
  >   'expectsize(none(), :0)' 'expectsize(all() + wdir(), 0:)'
  sort(3 + 1 + 2): 1 2 3
  sort(6:0, branch): 6 5 2 1 0 4 3
  sort(0:6, -branch): 3 4 0 1 2 5 6
  sort(0:6, desc): 2 3 6 4 5 1 0
  sort(6:0, author): 5 2 0 4 1 6 3
  sort(0:6, -date): 3 2 1 0 4 5 6
  sort(0:6, node): 5 0 2 4 3 6 1
  sort(0:4 + wdir(), topo): 2147483647 4 3 2 1 0
  sort(0:4, topo, topo.firstbranch=2): 2 4 3 1 0
  limit(0:6, 0):
  limit(0:6, 2, 6): 6
  limit(2:6): 2
  first(draft(), 2): 0 1
  last(draft(), 2): 7 8
  last(0:6, 0):
  reverse(1 + 3): 3 1
  expectsize(none(), :0):
  expectsize(all() + wdir(), 0:): 0 1 2 3 4 5 6 7 8 2147483647

A count may be larger than any repository.
Checks: revsets.order.large-count

  $ sets 'limit(0:2, 99999999999, 1)' 'last(0:2, 99999999999)'
  limit(0:2, 99999999999, 1): 1 2
  last(0:2, 99999999999): 0 1 2
