The unified format: hunks, their context and their headers.

  $ hg init repo
  $ cd repo
  $ printf '%s\n' start 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 > f
  $ hg commit -qAm base

Six unchanged lines between two changes leave one hunk; seven make two.
Checks: diff.unified.hunks

  $ printf '%s\n' start two 3 4 5 6 7 8 nine 10 11 12 13 14 15 16 seventeen 18 > f
  $ hg diff --nodates
  diff -r f8c31498001d f
  --- a/f
  +++ b/f
  @@ -1,12 +1,12 @@
   start
  -2
  +two
   3
   4
   5
   6
   7
   8
  -9
  +nine
   10
   11
   12
  @@ -14,5 +14,5 @@
   14
   15
   16
  -17
  +seventeen
   18

Checks: diff.unified.context

  $ printf '%s\n' start 2 new 3 4 5 6 7 8 9 10 11 12 13 14 15 16 18 > f
  $ hg diff --nodates --unified 0
  diff -r f8c31498001d f
  --- a/f
  +++ b/f
  @@ -2,0 +3,1 @@
  +new
  @@ -17,1 +17,0 @@
  -17
  $ hg diff --nodates --config diff.unified=1
  diff -r f8c31498001d f
  --- a/f
  +++ b/f
  @@ -2,2 +2,3 @@
   2
  +new
   3
  @@ -16,3 +17,2 @@
   16
  -17
   18

Checks: diff.unified.show-function

  $ printf '%s\n' 'int main()' '{' '  a;' '  b;' '  c;' '}' > main.c
  $ hg commit -qAm program
  $ printf '%s\n' 'int main()' '{' '  a;' '  b;' '  d;' '}' > main.c
  $ hg diff --show-function --unified 1 | grep '^@'
  @@ -4,3 +4,3 @@ int main()

Checks: diff.unified.missing-newline

  $ printf 'one\ntwo' > g
  $ hg commit -qAm unterminated
  $ printf 'one\ntwo\nthree' > g
  $ hg diff | sed 1,3d
  @@ -1,2 +1,3 @@
   one
  -two
  \ No newline at end of file
  +two
  +three
  \ No newline at end of file

The long run wins, though keeping the two single lines would be as valid.
Checks: diff.unified.longest-run

  $ printf '%s\n' p - q a b c > h
  $ printf '%s\n' a b > i
  $ hg commit -qAm runs
  $ printf '%s\n' a b c p + q > h
  $ printf '%s\n' a a b b > i
  $ hg diff h | sed 1,3d
  @@ -1,6 +1,6 @@
  -p
  --
  -q
   a
   b
   c
  +p
  ++
  +q
  $ hg diff i | sed 1,3d
  @@ -1,2 +1,4 @@
  +a
   a
   b
  +b
