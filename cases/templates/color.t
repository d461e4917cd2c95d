  $ hg init repo; cd repo
  $ printf 'red green\n\tblue\nend\n' > hues; echo x > spare

With --color=debug, each piece of output shows the labels that choose its colour.
Checks: templates.color.labels

  $ hg addremove --color=debug
  [ui.addremove.added ui.status|adding hues]
  [ui.addremove.added ui.status|adding spare]
  $ hg commit -qm first; hg bookmark here
  $ printf 'red lime\n\tblue \nend\n' > hues
  $ hg status --color=debug; hg summary --color=debug
  [status.modified|M ][status.modified|hues]
  [log.changeset changeset.draft|parent: 0:fbe3e3cb6937 ][log.tag|tip]
  [log.summary ui.status| first]
  [log.branch ui.status|branch: default]
  [log.bookmark|bookmarks:][bookmarks.active bookmarks.current| *here][log.bookmark|]
  commit: [status.modified|1 modified]
  [ ui.status|update: (current)]
  [ ui.status|phases: 1 draft]
  $ hg log --color=debug --stat; hg log --color=debug -T compact
  [log.changeset changeset.draft|changeset:   0:fbe3e3cb6937]
  [log.bookmark|bookmark:    here]
  [log.tag|tag:         tip]
  [log.user|user:        test]
  [log.date|date:        Thu Jan 01 00:00:00 1970 +0000]
  [log.summary|summary:     first]
  
   hues  |  3 [diffstat.inserted|+++]
   spare |  1 [diffstat.inserted|+]
   2 files changed, 4 insertions(+), 0 deletions(-)
  
  [log.changeset changeset.draft|0][tip][here]   [log.node|fbe3e3cb6937]   [log.date|1970-01-01 00:00 +0000]   [log.user|test]
    [ui.note log.description|first]
  
  $ for list in bookmarks branches tags; do hg $list --color=debug; done
  [bookmarks.active bookmarks.current| * ][bookmarks.active bookmarks.current|here][bookmarks.active bookmarks.current|                      0:fbe3e3cb6937]
  [branches.current|default][log.changeset changeset.draft|                        0:fbe3e3cb6937]
  [tags.normal|tip][tags.normal|                                0:fbe3e3cb6937]
  $ hg grep -n 'e.' hues --color=debug
  [grep.filename|hues][grep.sep|:][grep.linenumber|1][grep.sep|:]r[grep.match|ed] lime
  [grep.filename|hues][grep.sep|:][grep.linenumber|2][grep.sep|:]	blu[grep.match|e ]
  [grep.filename|hues][grep.sep|:][grep.linenumber|3][grep.sep|:][grep.match|en]d

A diff labels its headers, changed lines, tabs and trailing space, and with word-diff the changed
words.
Checks: templates.color.diff

  $ hg diff --git --color=debug
  [diff.diffline|diff --git a/hues b/hues]
  [diff.file_a|--- a/hues]
  [diff.file_b|+++ b/hues]
  [diff.hunk|@@ -1,3 +1,3 @@]
  [diff.deleted|-red green]
  [diff.deleted|-][diff.tab|	][diff.deleted|blue]
  [diff.inserted|+red lime]
  [diff.inserted|+][diff.tab|	][diff.inserted|blue][diff.trailingwhitespace| ]
   end
  $ hg diff --git --color=debug --config diff.word-diff=yes | tail -n 5
  [diff.deleted|-][diff.deleted.unchanged|red ][diff.deleted.changed|green]
  [diff.deleted|-][diff.tab|	][diff.deleted.unchanged|blue]
  [diff.inserted|+][diff.inserted.unchanged|red ][diff.inserted.changed|lime]
  [diff.inserted|+][diff.tab|	][diff.inserted.unchanged|blue][diff.inserted.changed| ]
   end

Labels become ECMA-48 sequences, which the color section can change; nothing is coloured in a pipe
or under HGPLAIN.
Checks: templates.color.effects

  $ show() { tr '\033' E; }
  $ hg log --color=yes --config color.my.own='cyan underline' \
  >   -T '{label("my.own", "a{label(red, "b")}c")} {pad(label("log.changeset", "d"), 3, ".")}\n' | show
  E[0;36;4maE[0;31mbE[0mE[0;36;4mcE[0m E[0;33mdE[0m..
  $ hg status --config ui.color=yes | show; HGPLAIN=1 hg status --color=always | show
  M hues
  M hues
  $ hg status --config ui.color=auto --config ui.formatted=yes | show
  E[0;34;1mM E[0mE[0;34;1mhuesE[0m
  $ hg cat -r 9 hues --color=always 2>&1 | show
  E[0;31mabort: unknown revision '9'E[0m

Each effect has its code, an unknown one is warned about, and colour can be forced or switched off.
Checks: templates.color.settings

  $ cat > ../colors <<'EOF'
  > [ui]
  > color = always
  > [color]
  > mode = ansi
  > my.all = none bold dim italic underline inverse white black_background purple_background
  > my.odd = sparkling
  > log.changeset =
  > EOF
  $ HGRCPATH=../colors hg log -T '{label("my.all", "a\nb")}{label("my.odd", "c")}{label("log.changeset", "d")}\n' 2>&1 | uniq | show
  ignoring unknown color/effect 'sparkling' (configured in color.my.odd)
  E[0;0;1;2;3;4;7;37;40;45maE[0m
  E[0;0;1;2;3;4;7;37;40;45mbE[0mcE[0;33mdE[0m
  $ HGRCPATH=../colors hg status --color=never | show; TERM=dumb hg status --config ui.color=auto --config ui.formatted=yes | show
  M hues
  M hues

Checks: templates.color.diff

  $ hg copy hues tints; printf 'red lime \r\nnew\n' > tints; : > spare; hg diff --git --color=debug --config diff.word-diff=yes spare tints | tr '\r' R
  [diff.diffline|diff --git a/spare b/spare]
  [diff.file_a|--- a/spare]
  [diff.file_b|+++ b/spare]
  [diff.hunk|@@ -1,1 +0,0 @@]
  [diff.deleted|-x]
  [diff.diffline|diff --git a/hues b/tints]
  [diff.extended|copy from hues]
  [diff.extended|copy to tints]
  [diff.file_a|--- a/hues]
  [diff.file_b|+++ b/tints]
  [diff.hunk|@@ -1,3 +1,2 @@]
  [diff.deleted|-][diff.deleted.unchanged|red ][diff.deleted.changed|green]
  [diff.deleted|-][diff.tab|	][diff.deleted.changed|blue]
  [diff.deleted|-][diff.deleted.changed|end]
  [diff.inserted|+][diff.inserted.unchanged|red ][diff.inserted.changed|lime R]
  [diff.inserted|+][diff.inserted.changed|new]
