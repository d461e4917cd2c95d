Lines and copies traced through generated history with merges, compared by checksum.

  $ hg init repo; cd repo
  $ text() { awk "BEGIN { s = $1; for (n = 0; n < 120; n++) {
  >   s = (s * 75 + 74) % 65537
  >   if (s % 9 > 1) print \"line\", n % 40; if (s % 9 % 4 == 0) print \"new\", s % 5 } }"; }
  $ tags() { for tag; do printf '%040d %s\n' ${tag#*=} ${tag%=*}; done; }
  $ tags kept=1 moved=1 gone=1 dropped=1 dropped=0 lost=1 > tags; tags same=1 > disputed
  $ for name in plain three diff union; do text 1 > $name; done; echo s > source; hg commit -qAm base
  $ tags kept=1 moved=1 gone=1 ours=2 moved=2 both=2 twin=4 ours=3 > tags; tags same=2 > disputed
  $ for name in plain three diff union; do text 2 > $name; done; hg rename -q source left; hg commit -qm left
  $ hg update -q 0
  $ tags both=3 both=4 kept=1 moved=1 moved=3 moved=4 lost=1 twin=4 theirs=3 > tags; tags same=3 > disputed
  $ for name in plain three diff union; do text 3 > $name; done; hg rename -q source right; hg commit -qm right

The internal merge tools find the same conflicts as Mercurial, and write each in their own style.
Checks: diff.merge.regions

  $ printf '[merge-patterns]\nplain = :merge\nthree = :merge3\ndiff = :mergediff\nunion = :union\n' >> .hg/hgrc
  $ printf 'tags = :tagmerge\ndisputed = :tagmerge\n' >> .hg/hgrc
  $ hg merge -q 2> ../said; cksum plain three diff union
  1504107693 2568 plain
  523901448 3717 three
  2869013301 3697 diff
  3281825700 1743 union

:tagmerge joins the histories of each tag, and names a tag that both sides moved equally often.
Checks: diff.merge.tags

  $ sed 's/^0*\([0-9]\)/\1/' tags | xargs; grep -c 'tags are in conflict: same$' ../said
  1 gone 0 gone 2 ours 3 ours 1 dropped 0 dropped 2 both 3 both 4 both 1 kept 1 moved 2 moved 3 moved 4 moved 1 lost 0 lost 4 twin 3 theirs
  1

Both parents of an open merge are marked in a graph.
Checks: templates.graph.symbols

  $ hg log -G -T '{rev}\n' | head -n 3
  @  2
  |
  | @  1
  $ echo extra >> union; hg resolve -qm; hg commit -qm merge

With diff.merge, a merge is compared with what an automatic merge of its parents gives.
Checks: diff.sides.remerge

  $ hg diff -q -c 3 --stat --config diff.merge=yes left right union
  note: possible conflict - source was renamed multiple times to:
   left
   right
   union |  127 +-----------------------------------------------------------------
   1 files changed, 1 insertions(+), 126 deletions(-)
  $ hg log -q -r 3 --stat -T '{rev}\n' --config diff.merge=yes -I union 2> /dev/null
  3
   union |  127 +-----------------------------------------------------------------
   1 files changed, 1 insertions(+), 126 deletions(-)
  

--switch-parent exports a merge against its second parent.
Checks: diff.export.switch-parent

  $ hg export --switch-parent --git -T '{parents % "{rev} "}{splitlines(diff) % "{startswith("copy", line)}{startswith("rename", line)}{startswith("new f", line)}"}\n' -o -
  1 2 new file mode 100644

Checks: diff.annotate.origin

  $ hg annotate -nl union | cksum
  2508291088 3457

Checks: diff.annotate.skip

  $ hg annotate -nl --skip 1:3 union plain | cksum
  4273201534 7880

Checks: diff.grep.history

  $ hg grep --diff -n 'new|1' union | cksum
  507913476 5601
