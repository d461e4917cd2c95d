  $ . "$TESTDIR/history.sh"

ancestors and descendants take a depth, and ancestor finds the greatest common one.
Checks: revsets.graph.relatives

  $ revs 'ancestors(5, 1)'; revs 'descendants(1, depth=1)'; revs 'ancestor(2, 4)'
  2 4 5 .
  1 2 3 .
  1 .

parents, p2 and children step one generation.
Checks: revsets.graph.neighbours

  $ revs 'parents(5) + children(1) + p2(1)'
  2 4 3 .

heads and roots look at a set, and head, merge and branchpoint at the whole history.
Checks: revsets.graph.shape

  $ revs 'heads(0:4)'; revs 'roots(2:5)'; revs 'head() + merge() + branchpoint()'
  2 4 .
  2 3 .
  4 6 5 1 .

branch, bookmark and tag select by name or regular expression.
Checks: revsets.names

  $ revs 'branch(stable)'; revs 'bookmark("re:^f") + tag()'
  3 4 .
  3 2 .
  $ revs 'tag(none)'
  abort: tag 'none' does not exist
  [10]

user, desc and keyword ignore case, and grep does not.
Checks: revsets.text

  $ revs 'user(ANN)'; revs 'desc(DROP) + keyword("B.TXT")'; revs 'grep("^Start")'
  0 2 5 .
  6 1 4 .
  .

date selects by a range of days.
Checks: revsets.date

  $ revs 'date("1970-01-02 to 1970-01-03")'
  1 2 .

adds, modifies, removes, file and contains look at a changeset's files.
Checks: revsets.files

  $ revs 'adds("*.txt")'; revs 'modifies(a.txt) + removes(a.txt)'; revs 'file(b.txt)'; revs 'not contains(a.txt)'
  0 1 3 .
  2 6 .
  1 4 .
  6 .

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

  $ revs 'sort(all(), "-user -rev")'; revs 'sort(0:4, topo)'
  6 3 4 1 5 2 0 .
  4 3 2 1 0 .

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
