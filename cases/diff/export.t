An export holds all that it takes to make the changeset again.

  $ hg init repo
  $ cd repo
  $ echo base > f
  $ hg commit -qAm base
  $ hg branch -q stable
  $ hg rename f g
  $ echo more >> g
  $ printf 'Summary\n\nDetails.\n' | hg commit -q -u 'Some One <one@example.org>' -d '86400 -3600' -l -

Checks: diff.export.header

  $ hg export --git 1
  # HG changeset patch
  # User Some One <one@example.org>
  # Date 86400 -3600
  #      Fri Jan 02 01:00:00 1970 +0100
  # Branch stable
  # Node ID 6381839b121b9cf21cbfef4ba38f0eec3ed62190
  # Parent  3d6c161b33070c53ccdc541e7b3c117956a91dd2
  Summary
  
  Details.
  
  diff --git a/f b/g
  rename from f
  rename to g
  --- a/f
  +++ b/g
  @@ -1,1 +1,2 @@
   base
  +more

Checks: diff.export.file-names

  $ hg export --git --output '../%n-of-%N-r%R-%h.patch' 0:1
  $ ls .. | grep patch
  1-of-2-r0-3d6c161b3307.patch
  2-of-2-r1-6381839b121b.patch

Checks: diff.import.exact

  $ hg export --git 0:1 > ../series
  $ hg init ../copy
  $ hg --cwd ../copy import -q --exact ../series
  $ hg -R ../copy log -T '{node} {branch}\n'
  6381839b121b9cf21cbfef4ba38f0eec3ed62190 stable
  3d6c161b33070c53ccdc541e7b3c117956a91dd2 default

Checks: diff.import.exact-mismatch

  $ sed 's/^+more/+less/' ../series > ../altered
  $ hg init ../other
  $ hg --cwd ../other import -q --exact ../altered > /dev/null 2>&1 || echo refused
  refused
  $ hg -R ../other log -T '{node}\n'

The second patch alone has a parent that the repository lacks.
Checks: diff.import.exact-parent

  $ awk '/^# HG/ { n++ } n == 2' ../series | hg --cwd ../other import -q --exact - 2> /dev/null
  [10]
