  $ . "$TESTDIR/history.sh"; . "$TESTDIR/sets.sh"

A revision is named by number, negative number, hash prefix, bookmark, tag, branch, dot, tip or null.
Checks: revsets.symbol.kinds

  $ revs '1 + -2 + mark + v1 + stable + . + tip + null'
  1 5 3 2 4 6 -1 .
  $ revs "$(hg log -r 2 -T '{node|short}')"
  2 .

A name that is nothing is refused, except inside present().
Checks: revsets.symbol.unknown

  $ revs nothing
  abort: unknown revision 'nothing'
  [10]
  $ revs 'present(nothing) + 1'
  1 .

A name with a hyphen is that name if it exists, and otherwise a difference.
Checks: revsets.symbol.hyphen

  $ revs 'fix-1 + (v1-0)'
  3 2 .

A colon selects by number, in either direction, with optional ends.
Checks: revsets.range.numeric

  $ sets '4:2' ':1 + 5:'
  4:2: 4 3 2
  :1 + 5:: 0 1 5 6

A double colon selects what lies between two sets in the graph.
Checks: revsets.range.dag

  $ sets '3::5' '::4' '2..'
  3::5: 3 4 5
  ::4: 0 1 3 4
  2..: 2 5 6

Union, intersection, difference and complement keep the order of their left side.
Checks: revsets.operator.sets

  $ sets '(5 or 1 or 3) and not 1' '(4:0) - (1|3)' '! 0:4'
  (5 or 1 or 3) and not 1: 5 3
  (4:0) - (1|3): 4 2 0
  ! 0:4: 5 6

Ranges bind tighter than not, not tighter than and, and that tighter than or.
Checks: revsets.operator.precedence

  $ revs '0 or not 0:3 and 2:4'
  0 4 .

The percent sign selects ancestors of one set that the other lacks.
Checks: revsets.operator.only

  $ revs '5 % 2'
  3 4 5 .

A caret picks a parent, and a tilde walks along first parents or only children.
Checks: revsets.operator.parents

  $ revs '5^2 + 5^ + 6~3 + 3~-1'
  4 2 1 .
  $ revs '1~-1'
  abort: revision in set has more than one child
  [10]

Quoted strings take escapes, raw strings do not, and ## joins strings.
Checks: revsets.string.quoting

  $ revs '"\x76\61" + grep(r"\bstart") + ("ma" ## rk)'
  2 0 3 .

A syntax error is refused with its offset.
Checks: revsets.error.syntax

  $ revs '1 and (2'
  hg: parse error at 8: unexpected token: end
  (1 and (2
           ^ here)
  [10]
  $ revs 'heads(1, 2)'
  hg: parse error: can't use a list in this context
  (see 'hg help "revsets.x or y"')
  [10]

An unknown predicate is refused with the names that are near it.
Checks: revsets.error.predicate

  $ revs 'brnch(x)'
  hg: parse error: unknown identifier: brnch
  (did you mean one of branch, branchpoint?)
  [10]

An alias expands with its arguments, also inside another alias.
Checks: revsets.alias.expand

  $ revs 'newest(all())' --config 'revsetalias.two($1)=first($1, 2)' --config 'revsetalias.newest(s)=two(reverse(s))'
  6 5 .

An alias that reaches itself is refused.
Checks: revsets.alias.loop

  $ revs a --config revsetalias.a=b --config revsetalias.b=a
  hg: parse error: infinite expansion of revset alias "a" detected
  [10]
