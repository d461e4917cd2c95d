What log prints for a changeset.

  $ . "$TESTDIR/history.sh"

By default log shows labelled lines, naming a branch or parents only where they are not the obvious ones.
Checks: templates.log.default

  $ hg log -r 4:1
  changeset:   4:1ec292ae1a29
  tag:         tip
  parent:      3:532e401ac772
  parent:      2:7df562e6c7a5
  user:        Cy
  date:        Mon Feb 16 07:06:40 1970 +0000
  summary:     merge stable
  
  changeset:   3:532e401ac772
  parent:      1:525c52957edb
  user:        Cy
  date:        Wed Feb 04 12:20:00 1970 -0500
  summary:     tidy up
  
  changeset:   2:7df562e6c7a5
  branch:      stable
  user:        Ann <ann@example.com>
  date:        Sat Jan 24 03:33:20 1970 +0000
  summary:     Fix a crash
  
  changeset:   1:525c52957edb
  user:        bob@example.org
  date:        Mon Jan 12 14:46:40 1970 +0100
  summary:     extend the notes
  

--quiet shows only the id; --verbose adds files and the whole description; --debug adds full hashes and extras.
Checks: templates.log.verbosity

  $ hg log -r 1 -q
  1:525c52957edb
  $ hg log -r 1 -v
  changeset:   1:525c52957edb
  user:        bob@example.org
  date:        Mon Jan 12 14:46:40 1970 +0100
  files:       notes.txt
  description:
  extend the notes
  
  They needed a second line.
  
  
  $ hg log -r 3 --debug --copies
  changeset:   3:532e401ac7725869d71343fb87fc4db60d1e71fd
  phase:       draft
  parent:      1:525c52957edba1fbfbbf578121986f83d2b329b5
  parent:      -1:0000000000000000000000000000000000000000
  manifest:    3:5549c6d1c99fe57a967f04267615fe740a96f2cb
  user:        Cy
  date:        Wed Feb 04 12:20:00 1970 -0500
  files+:      README
  files-:      notes.txt src/old.c
  copies:      README (notes.txt)
  extra:       branch=default
  description:
  tidy up
  
  

--patch and --stat compare with the first parent, for the named files only.
Checks: templates.log.patch

  $ hg log -r 4 -T '{rev}\n' --stat
  4
   src/main.c |  1 +
   1 files changed, 1 insertions(+), 0 deletions(-)
  
  $ hg log -r 3 -T '{rev}\n' --patch --git src
  3
  diff --git a/src/old.c b/src/old.c
  deleted file mode 100644
  --- a/src/old.c
  +++ /dev/null
  @@ -1,1 +0,0 @@
  -old
  

-T json lists an object for each changeset, with the usual fields or those named.
Checks: templates.log.json

  $ hg log -r 4 -T json
  [
   {
    "bookmarks": [],
    "branch": "default",
    "date": [4000000, 0],
    "desc": "merge stable",
    "node": "1ec292ae1a29b7fbd5272e3615db13a5de3e7ec9",
    "parents": ["532e401ac7725869d71343fb87fc4db60d1e71fd", "7df562e6c7a5bf19e03308eb29a172b861704043"],
    "phase": "draft",
    "rev": 4,
    "tags": ["tip"],
    "user": "Cy"
   }
  ]
  $ hg log -r 0:1 -T 'json(rev, files)'
  [
   {"files": ["notes.txt", "src/main.c", "src/old.c"], "rev": 0},
   {"files": ["notes.txt"], "rev": 1}
  ]
  $ hg log -r 'none()' -T json
  [
  ]

The fields of -T json follow the verbosity, and take in copies, diffstat and diff when those are
asked for.
Checks: templates.log.json-verbosity

  $ hg log -r 3 -T json -q
  [
   {
    "node": "532e401ac7725869d71343fb87fc4db60d1e71fd",
    "rev": 3
   }
  ]
  $ hg log -r 3:4 -T json -vC --stat | grep -E '"(files|copies|diff.*|added|extra)"'
    "copies": {"README": "notes.txt"},
    "diffstat": " README    |  2 ++\n notes.txt |  2 --\n src/old.c |  1 -\n 3 files changed, 2 insertions(+), 3 deletions(-)\n",
    "files": ["README", "notes.txt", "src/old.c"],
    "diffstat": " src/main.c |  1 +\n 1 files changed, 1 insertions(+), 0 deletions(-)\n",
    "files": [],
  $ hg log -r 3 -T json --debug -p --config diff.noprefix=yes --config diff.git=yes README | grep -vE '"(b|da|de|n|p|r.v|t|u)'
  [
   {
    "added": ["README"],
    "diff": "diff --git a/notes.txt b/README\ncopy from notes.txt\ncopy to README\n",
    "manifest": "5549c6d1c99fe57a967f04267615fe740a96f2cb",
    "modified": [],
   }
  ]

The built-in styles have their own forms for --quiet, --verbose and --debug.
Checks: templates.style.verbosity

  $ hg log -r 3:4 -T changelog -v; hg log -r 1 -T changelog -q; hg log -r 1 -T compact -v
  1970-02-04 12:20 -0500  Cy  <Cy>  (532e401ac772)
  
  	* README: new file.
  	* notes.txt, src/old.c: deleted file.
  	* README, notes.txt, src/old.c:
  	tidy up
  
  1970-02-16 07:06 +0000  Cy  <Cy>  (1ec292ae1a29 [tip])
  
  	* merge stable
  
  1970-01-12  bob  <bob@example.org>
  
  	* extend the notes
  
  1   525c52957edb   1970-01-12 14:46 +0100   bob@example.org
    extend the notes
  
  They needed a second line.
  
  $ hg log -r 2 -T xml --debug | tail -n 6
  <paths>
  <path action="M">src/main.c</path>
  </paths>
  <extra key="branch">stable</extra>
  </logentry>
  </log>
  $ hg log -r 2:3 -vC > ../plain; hg log -r 2:3 -vC --config ui.style=default | diff ../plain -
  $ hg log -r 2 --debug -T status | tail -n 10
  manifest:    2:edee2b181c9f8559aa0979ee1730b36d5428e8ce
  user:        Ann <ann@example.com>
  date:        Sat Jan 24 03:33:20 1970 +0000
  extra:       branch=stable
  description:
  Fix a crash
  
  files:
  M src/main.c
  

A map file's header is written whenever it changes, and its footer once; %unset takes a definition
back.
Checks: templates.style.surroundings

  $ cat > ../map-parts <<'EOF'
  > changeset = '{rev}{files}{tags}{shout}'
  > changeset_verbose = 'never'
  > header = '<{branch}>'
  > footer = '<after {rev}>\n'
  > separator = ','
  > start_files = '('
  > file = 'f'
  > end_files = ')'
  > tag = 'never'
  > %unset tag
  > [templatealias]
  > shout = "never"
  > %unset shout
  > [elsewhere]
  > separator = 'never'
  > EOF
  $ hg log -T ../map-parts
  <default>4tip,3(fff)<stable>,2(f)<default>,1(f),0(fff)<after 4>
