  $ . "$TESTDIR/history.sh"; . "$TESTDIR/sets.sh"

ancestors and descendants take a depth, and ancestor finds the greatest common one.
Checks: revsets.graph.relatives

  $ sets 'ancestors(5, 1)' 'descendants(1, depth=1)' 'ancestor(2, 4)'
  ancestors(5, 1): 2 4 5
  descendants(1, depth=1): 1 2 3
  ancestor(2, 4): 1

parents, p2 and children step one generation.
Checks: revsets.graph.neighbours

  $ revs 'parents(5) + children(1) + p2(1)'
  2 4 3 .

heads and roots look at a set, and head, merge and branchpoint at the whole history.
Checks: revsets.graph.shape

  $ sets 'heads(0:4)' 'roots(2:5)' 'head() + merge() + branchpoint()'
  heads(0:4): 2 4
  roots(2:5): 2 3
  head() + merge() + branchpoint(): 4 6 5 1

branch, bookmark and tag select by name or regular expression.
Checks: revsets.names

  $ sets 'branch(stable)' 'bookmark("re:^f") + tag()'
  branch(stable): 3 4
  bookmark("re:^f") + tag(): 3 2
  $ revs 'tag(none)'
  abort: tag 'none' does not exist
  [10]

user, desc and keyword ignore case, and grep does not.
Checks: revsets.text

  $ sets 'user(ANN)' 'desc(DROP) + keyword("B.TXT")' 'grep("^Start")'
  user(ANN): 0 2 5
  desc(DROP) + keyword("B.TXT"): 6 1 4
  grep("^Start"):

date selects by a range of days.
Checks: revsets.date

  $ revs 'date("1970-01-02 to 1970-01-03")'
  1 2 .

adds, modifies, removes, file and contains look at a changeset's files.
Checks: revsets.files

  $ sets 'adds("*.txt")' 'modifies(a.txt) + removes(a.txt)' 'file(b.txt)' 'not contains(a.txt)'
  adds("*.txt"): 0 1 3
  modifies(a.txt) + removes(a.txt): 2 6
  file(b.txt): 1 4
  not contains(a.txt): 6

follow traces a file through its copies.
Checks: revsets.follow

  $ revs 'follow(c.txt)'
  1 3 .

public, draft and secret divide the changesets.
Checks: revsets.phases

  $ hg phase -p 2; hg phase -fs 6
  $ revs 'secret() + draft() + public()'
  6 3 4 5 0 1 2 .

sort orders by its keys in turn, and a minus reverses one.
Checks: revsets.order.sort

  $ sets 'sort(all(), "-user -rev")' 'sort(0:4, topo)'
  sort(all(), "-user -rev"): 6 3 4 1 5 2 0
  sort(0:4, topo): 4 3 2 1 0

first, last and limit follow a set's order, and min and max the numbers.
Checks: revsets.order.slice

  $ revs 'first(6:0, 2) + last(6:0) + limit(all(), 1, 3) + max(2 + 1)'
  6 5 0 3 2 .

A set: pattern selects files by predicates and operators.
Checks: revsets.fileset

  $ hg files -r 5 'set:**.txt and (grep(two) or copied()) and size("<1k")'
  a.txt
  b.txt
  c.txt
