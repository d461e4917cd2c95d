How revsets are parsed. A broken alias gives a warning, so one run can show many errors.

  $ hg init repo; cd repo; hg debugbuilddag +3

Every operator binds as tightly as documented, and operators of one rank group from the left.
Checks: revsets.syntax.tree

  $ tree() { hg debugrevspec --no-show-revs -p parsed -- "$1" 2> /dev/null | tr -s ' \n' ' ' | sed "s/(symbol '\([^']*\)')/\1/g" | fold -s -w 96; echo; }
  $ tree 'f(a - b and c % d & e - f, a % b - c, a & b % c, a or b | c + d or e and f, a + b | c, k=a or b, a, b=c)'
  * parsed: (func f (list (minus (and (only (and (minus a b) c) d) e) f) (minus (only a b) c) 
  (only (and a b) c) (or (list a b c d (and e f))) (or (list a b c)) (keyvalue k (or (list a b))) 
  a (keyvalue b c))) 
  $ tree 'f(not a:b, ! a and b, not a - b, a::b:c, a:b::c, a..b::c, a::b..c, a:b:c, a^b~c^d, -a~b, -a ## b, a ## b ## c, a~-b, a::b~c)'
  * parsed: (func f (list (not (range a b)) (and (not a) b) (minus (not a) b) (range (dagrange a 
  b) c) (range a (dagrange b c)) (dagrange (dagrange a b) c) (dagrange (dagrange a b) c) (range 
  (range a b) c) (parent (ancestor (parent a b) c) d) (ancestor (negate a) b) (negate (_concat a 
  b)) (_concat (_concat a b) c) (ancestor a (negate b)) (dagrange a (ancestor b c)))) 
  $ tree 'f(a#b[c]#d, a ## b#c, a ## b(c), a ## b[c], a^:b, a^::b, a^:, a^::, :, a%, (), r"\n", "\n", a.b@c/d_e)'
  * parsed: (func f (list (relation (relsubscript a b c) d) (_concat a (relation b c)) (_concat a 
  (func b c)) (_concat a (subscript b c)) (range (parentpost a) b) (dagrange (parentpost a) b) 
  (rangepost (parentpost a)) (dagrangepost (parentpost a)) (rangeall None) (onlypost a) (group 
  None) (string '\\n') (string '\n') a.b@c/d_e)) 

A malformed alias is reported with the place and kind of its fault.
Checks: revsets.syntax.messages

  $ cat > ../broken <<'EOF'
  > [revsetalias]
  > a = 1 ? 2
  > b = 1 2
  > c = 1 not 2
  > d = x or "open
  > e = r'open
  > f = "a\x4"
  > g = a-b- )
  > h = x[1
  > i(x, x) = 1
  > j + k = 1
  > $l = 1
  > $m(x) = 1
  > n($1) = $1 + $2
  > "o"(x) = 1
  > EOF
  $ HGRCPATH=../broken hg log -q -r 0 -r 1
  warning: bad declaration of revset alias ""o"(x)": invalid format
  warning: bad declaration of revset alias "$l": invalid symbol '$l'
  warning: bad declaration of revset alias "$m(x)": invalid function '$m'
  warning: bad definition of revset alias "a": at 2: syntax error in revset '1 ? 2'
  warning: bad definition of revset alias "b": at 2: invalid token
  warning: bad definition of revset alias "c": at 2: not an infix: not
  warning: bad definition of revset alias "d": at 6: unterminated string
  warning: bad definition of revset alias "e": at 2: unterminated string
  warning: bad definition of revset alias "f": invalid \x escape at position 1
  warning: bad definition of revset alias "g": at 5: not a prefix: )
  warning: bad definition of revset alias "h": at 3: unexpected token: end
  warning: bad declaration of revset alias "i": argument names collide with each other
  warning: bad declaration of revset alias "j + k": invalid format
  warning: bad definition of revset alias "n": invalid symbol '$2'
  0:1ea73414a91b
  1:66f7d451a68b

A predicate or operator that gets what it cannot use says what it wants.
Checks: revsets.error.arguments

  $ errors() { for spec; do hg log -q -r "$spec" --config 'revsetalias.one(x)=x' 2>&1 | grep -E '^(hg|abort):|did you'; done; }
  $ errors 'one(1, 2)' '1^3' '1#q' '1#g[x::y]' '1 ## (2)' 'all(1)' 'user(1 + 2)' 'not ()' \
  >   'limit(all(), x)' 'limit(all(), -1)' 'limit(0, 1, 2, 3)' 'ancestors(1, -1)' \
  >   'descendants(1, startdepth=-1)' 'sort(0, size)' 'sort(0, "topo rev")' \
  >   'branch("literal:x")' 'bookmark(.)' \
  >   'expectsize(0:1, 1)' 'decs(a)'
  hg: parse error: invalid number of arguments: 2
  hg: parse error: ^ expects a number 0, 1, or 2
  hg: parse error: unknown identifier: q
  hg: parse error: relation subscript must be an integer or a range
  hg: parse error: "##" can't concatenate "group" element
  hg: parse error: all takes no arguments
  hg: parse error: author requires a string
  hg: parse error: missing argument
  hg: parse error: limit expects a number
  hg: parse error: negative number to select
  hg: parse error: limit takes at most 3 positional arguments
  hg: parse error: negative depth
  hg: parse error: negative startdepth
  hg: parse error: unknown sort key 'size'
  hg: parse error: topo sort order cannot be combined with other sort keys
  abort: branch 'x' does not exist
  abort: no active bookmark
  abort: revset size mismatch. expected 1, got 2
  hg: parse error: unknown identifier: decs
  (did you mean desc?)
