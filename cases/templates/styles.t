  $ . "$TESTDIR/history.sh"
  $ hg bookmark -r 3 tidy; hg tag --local -r 3 neat

The built-in styles default, phases, status and changelog lay changesets out as documented.
Checks: templates.style.built-in

  $ hg log -r 3 -C --debug > ../plain; hg log -r 3 -C --debug -T default | diff ../plain -
  $ hg log -r 2 -T phases
  changeset:   2:7df562e6c7a5
  branch:      stable
  phase:       draft
  user:        Ann <ann@example.com>
  date:        Sat Jan 24 03:33:20 1970 +0000
  summary:     Fix a crash
  
  $ hg log -r 3 -vC -T status
  changeset:   3:532e401ac772
  bookmark:    tidy
  tag:         neat
  parent:      1:525c52957edb
  user:        Cy
  date:        Wed Feb 04 12:20:00 1970 -0500
  description:
  tidy up
  
  files:
  A README
    notes.txt
  R notes.txt
  R src/old.c
  
  $ hg log -r 3:1 -T changelog
  1970-02-04  Cy  <Cy>
  
  	* README, notes.txt, src/old.c:
  	tidy up
  	[532e401ac772] [neat]
  
  1970-01-24  Ann  <ann@example.com>
  
  	* src/main.c:
  	Fix a crash
  	[7df562e6c7a5] <stable>
  
  1970-01-12  bob  <bob@example.org>
  
  	* notes.txt:
  	extend the notes
  
  	They needed a second line.
  	[525c52957edb]
  

A map file can build on another, include one, and keep a template in a file.
Checks: templates.style.inherit

  $ echo '<{rev}>' > ../id.tmpl
  $ printf '[templatealias]\nloud(x) = upper(x)\n' > ../shared.map
  $ cat > ../map-mine <<'EOF'
  > __base__ = map-cmdline.default
  > %include shared.map
  > [templates]
  > ldate = '{mark}'
  > mark = id.tmpl
  > luser = '{loud(user)}\n'
  > EOF
  $ hg log -r 1 -T ../map-mine; hg log -r 1 -T ../id.tmpl
  changeset:   1:525c52957edb
  BOB@EXAMPLE.ORG
  <1>
  summary:     extend the notes
  
  <1>
  $ hg log --style ../no-such-map
  abort: style '../no-such-map' not found
  (available styles: bisect, changelog, compact, default, phases, show, status, xml)
  [255]

shortest, diff, subsetparents, filter and the namespaces keyword describe a changeset among the
others.
Checks: templates.function.repository

  $ hg log -r 3 -T '{shortest(node)} {shortest(node, 1)} {shortest("zz")} {shortest(node|short, 6)}
  > {diff("README")}{namespaces % "{namespace}={names};"} {namespaces.bookmarks} {onelinesummary}
  > {filter(files, ifeq(status, "R", file))} {files % "{size}/"} {filter(extras)} {files|reverse}
  > {filter(revset("0:3"), ifeq(branch, "default", 1)) % "{rev}"} {filter(files % "{size}")}\n'
  532e 53 zz 532e40
  diff -r 525c52957edb -r 532e401ac772 README
  --- /dev/null	Thu Jan 01 00:00:00 1970 +0000
  +++ b/README	Wed Feb 04 12:20:00 1970 -0500
  @@ -0,0 +1,2 @@
  +one
  +two
  bookmarks=tidy;tags=neat;branches=default; tidy 3:532e401ac772 tidy neat "tidy up"
  notes.txt src/old.c 8/// branch=default src/old.c notes.txt README
  013 8
  $ hg log -r 4 -T '{subsetparents(rev, revset("0 + 2 + 4"))}|{subsetparents(rev, revset("1 + 4"))}
  > {revset("%d + %ld", rev, revset("0:1"))} {revset("%s + %r", "tidy", "2^")} {shortest(node, 0)}\n' \
  >   --config experimental.revisions.disambiguatewithin=3:4
  2|1
  4 0 1 3 1 1e

Templates read settings, paths and the variables that the settings export.
Checks: templates.function.settings

  $ FLAVOUR=mint hg log -r 0 --config paths.up=/srv/up --config paths.up:pushurl=ssh://h/up \
  >   --config experimental.exportableenviron=FLAVOUR --config devel.all-warnings=no \
  >   --config shop.count=3 -T '{envvars}
  > {peerurls % "{name} {url} {pushurl}"} {config(shop, count, "")} {configint("shop", "count", 0) + 1}
  > {config("shop", "name", "none")} {configbool(shop, open, True)} {configint(shop, age, 7)}\n'
  FLAVOUR=mint
  up /srv/up ssh://h/up 3 4
  none True 7

Dates, texts and matches are taken apart and converted as documented.
Checks: templates.value.conversions

  $ hg log -r 1 -T '{date.tzoffset} {date % "{unixtime}"} {date|count} {join("abc", "-")} {max("hello")}
  > {"3" + 4} {"x"|permissions} {search("(?P<word>no\w+)", desc) % "{word}"} {search("t.e", desc)}
  > {search("(o)(t)", desc)|json} {sub(r"(?P<v>[aeiou])\s", r"\g<v>\t", desc|firstline)} {user|utf8}
  > {rstdoc("a ``b``", "plain")}{rstdoc("a ``b``", "html")}{"2001-02-03 04:05 +0100"|hgdate}
  > {sub(r"(?#end)s\Z|\Aa{,1}", "_", "also cats")}\n'
  -3600 1000000 2 a-b-c o
  7 -rwxr-xr-x notes the
  {"0": "ot", "1": "o", "2": "t"} extend the	notes bob@example.org
  a "b"
  <p>
  a &quot;b&quot;
  </p>
  981169500 -3600
  _lso cat_

Lists of items can be had as CBOR and as Python literals.
Checks: templates.format.data

  $ hg log -r 2 -T 'cbor(rev, user, date, tags)' | od -An -tx1
   9f a4 44 64 61 74 65 82 1a 00 1e 84 80 00 43 72
   65 76 02 44 74 61 67 73 80 44 75 73 65 72 55 41
   6e 6e 20 3c 61 6e 6e 40 65 78 61 6d 70 6c 65 2e
   63 6f 6d 3e ff
  $ hg bookmarks -T debug
  bookmarks = [
      {
          'active': False,
          'bookmark': 'tidy',
          'node': '532e401ac7725869d71343fb87fc4db60d1e71fd',
          'rev': 3
      },
  ]

A value of the wrong kind is a parse error that says what is wrong.
Checks: templates.error.types

  $ hg log -r 0 -T '{get(files, "a")}'
  hg: parse error: not a dictionary
  (get() expects a dict as first argument)
  [10]
  $ hg log -r 0 -T '{date|stringify % "x"}'
  hg: parse error: '86400.00' is not iterable of mappings
  (keyword 'date' does not support map operation)
  [10]
  $ hg log -r 0 -T '{rev, node}'
  hg: parse error: can't use a list in this context
  (check place of comma and parens)
  [10]
  $ hg log -r 0 -T '{pad("x")}'
  hg: parse error: pad() expects two to four arguments
  [10]
  $ hg log -r 0 -T '{if(rev, "open}'
  hg: parse error at 10: unterminated string
  ({if(rev, "open}
             ^ here)
  [10]

debugtemplate renders a template with given keywords, and shows its tree.
Checks: templates.debug.tree

  $ hg debugtemplate -v -r 1 -D who=you --config 'templatealias.hi(x)=upper(x)' '{hi(who)}{rev}\n'
  (template
    (func
      (symbol 'hi')
      (symbol 'who'))
    (symbol 'rev')
    (string '\n'))
  * expanded:
  (template
    (func
      (symbol 'upper')
      (symbol 'who'))
    (symbol 'rev')
    (string '\n'))
  * keywords: rev, who
  * functions: upper
  YOU1

log describes the working directory as the changeset that it would become.
Checks: templates.log.working

  $ echo more >> README; hg remove src/main.c
  $ hg log -r 'wdir()' --debug -T '{phase} {manifest} M:{file_mods} R:{file_dels} {latesttag}\n'
  draft 2147483647:ffffffffffffffffffffffffffffffffffffffff M:README R:src/main.c null
  $ hg tip -pg -T 'json(rev, diff)'
  [
   {"diff": "diff --git a/src/main.c b/src/main.c\n--- a/src/main.c\n+++ b/src/main.c\n@@ -1,1 +1,2 @@\n main\n+fixed\n", "rev": 4}
  ]

log narrows to merges, to a bookmark's own changesets, and to a directory followed from a revision.
Checks: templates.log.narrowing

  $ hg log --only-merges -T '{rev}\n'; hg bookmark -r 4 top; hg log -B top -T '{rev}\n'
  4
  4
  $ hg log -f -r 3 src -T '{rev} '; hg log -f -r 3 README -T '{rev} '; echo
  3 0 3 1 0 

Checks: templates.format.data

  $ hg annotate -r 0 -d -T debug src/old.c; hg config ui.nothing s --config s.a=b --config ui.formatdebug=yes
  annotate = [
      {
          'lines': [
              {
                  'date': (
                      86400.0,
                      0
                  ),
                  'line': 'old\n'
              }
          ],
          'path': 'src/old.c'
      },
  ]
  config = [
      {
          'defaultvalue': None,
          'name': 's.a',
          'source': '--config',
          'value': 'b'
      },
  ]
  $ hg root --config ui.formatjson=yes
  [
   {
    "hgpath": "$TESTTMP/repo/.hg",
    "reporoot": "$TESTTMP/repo",
    "storepath": "$TESTTMP/repo/.hg/store"
   }
  ]

Checks: templates.debug.tree

  $ hg debugtemplate -D ' a = b ' '{a}{rev}\n'; hg debugtemplate -D a '' 2> /dev/null || echo refused
  b
  refused
