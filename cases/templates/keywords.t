Keywords describe the changeset that a template is applied to.

  $ . "$TESTDIR/history.sh"

The basic keywords give the number, hash, user, date, branch, phase and description.
Checks: templates.keyword.basic

  $ hg log -r 1:2 -T '{rev} {node} {user} {date|hgdate} {branch} {phase}\n{desc}\n'
  1 525c52957edba1fbfbbf578121986f83d2b329b5 bob@example.org 1000000 -3600 default draft
  extend the notes
  
  They needed a second line.
  2 7df562e6c7a5bf19e03308eb29a172b861704043 Ann <ann@example.com> 2000000 0 stable draft
  Fix a crash

The file keywords tell added, changed, removed and copied files apart.
Checks: templates.keyword.files

  $ hg log -r 0:3 -T '{rev} all={files} +{file_adds} ~{file_mods} -{file_dels} c={file_copies} {diffstat}\n'
  0 all=notes.txt src/main.c src/old.c +notes.txt src/main.c src/old.c ~ - c= 3: +3/-0
  1 all=notes.txt + ~notes.txt - c= 1: +1/-0
  2 all=src/main.c + ~src/main.c - c= 1: +1/-0
  3 all=README notes.txt src/old.c +README ~ -notes.txt src/old.c c=README (notes.txt) 3: +2/-3

parents is empty if the only parent is the revision before, while p1 and p2 are always there.
Checks: templates.keyword.parents

  $ hg log -T '{rev} [{parents % "{rev},"}] {p1.rev} {p2.rev} [{children}]\n'
  4 [3,2,] 3 2 []
  3 [1,] 1 -1 [4:1ec292ae1a29]
  2 [] 1 -1 [4:1ec292ae1a29]
  1 [] 0 -1 [2:7df562e6c7a5 3:532e401ac772]
  0 [] -1 -1 [1:525c52957edb]

The % operator expands a template for each entry of a list, counting them in index.
Checks: templates.list.map

  $ hg log -r 3 -T '{files % "{index} {status} {path} in {rev}\n"}{join(files("src/*") % "<{file}>", ",")} {files|count} {max(files)}\n'
  0 A README in 3
  1 R notes.txt in 3
  2 R src/old.c in 3
  <src/main.c> 3 src/old.c

revset yields changesets, whose own keywords apply under %.
Checks: templates.function.revset

  $ hg log -r 3:4 -T '{rev}: {revset("parents(%d)", rev) % "{rev}={branch} "}{ifcontains(rev, revset("merge()"), "merge", "plain")}\n'
  3: 1=default plain
  4: 2=stable 3=default merge

latesttag finds the nearest global tag among the ancestors, with the longest path to it.
Checks: templates.keyword.latesttag

  $ hg tag -r 1 -u Cy -d '5000000 0' v1
  $ hg tag --local -r 3 private
  $ hg log -r 0:5 -T '{rev} {latesttag} {latesttagdistance} {changessincelatesttag} [{tags}]\n'
  0 null 1 1 []
  1 v1 0 0 [v1]
  2 v1 1 1 []
  3 v1 1 1 [private]
  4 v1 2 3 []
  5 v1 3 4 [tip]
