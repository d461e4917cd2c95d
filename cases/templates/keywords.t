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

The less common keywords describe phases, names, parents, the manifest and the command's setting.
Checks: templates.keyword.others

  $ hg bookmark -r 1 other; hg bookmark here; echo new > new; hg add new; echo more >> README
  $ hg log -r 'null + 2 + 4:5 + wdir()' -T '{rev} [{negrev}] {phaseidx} {graphnode} [{branches}] {p1} {p2}
  >  {p1rev} {p2rev} {p1node|short} {p2node|short} {manifest} {manifest.rev} [{parents}] [{children % "{child}"}]
  >  [{bookmarks % "{bookmark}={active} "}] [{activebookmark}] {changessincelatesttag} {extras} [{subrepos}{obsolete}{verbosity}]
  >  +{file_adds} ~{file_mods} -{file_dels} {files("re:[nR]") % "{status}{size} "}\n'
  -1 [] 0 o [] -1:000000000000 -1:000000000000
   -1 -1 000000000000 000000000000 -1:000000000000 -1 [] [0:979b1e141843]
   [] [] 0 branch=default []
   + ~ - 
  2 [-4] 1 o [stable] 1:525c52957edb -1:000000000000
   1 -1 525c52957edb 000000000000 2:edee2b181c9f 2 [] [4:1ec292ae1a29]
   [] [] 1 branch=stable []
   + ~src/main.c - C8 
  4 [-2] 1 o [] 3:532e401ac772 2:7df562e6c7a5
   3 2 532e401ac772 7df562e6c7a5 4:4ebef81be498 4 [3:532e401ac772 2:7df562e6c7a5 ] [5:3699c2e5a73f]
   [] [] 3 branch=default []
   + ~ - C8 
  5 [-1] 1 @ [] 4:1ec292ae1a29 -1:000000000000
   4 -1 1ec292ae1a29 000000000000 5:e99e00f1aa0f 5 [] []
   [here=here ] [here] 4 branch=default []
   +.hgtags ~ - C8 
  2147483647 [] 1 o [] 5:3699c2e5a73f -1:000000000000
   5 -1 3699c2e5a73f 000000000000 2147483647:ffffffffffff 2147483647 [5:3699c2e5a73f ] []
   [here=here ] [here] 5 branch=default []
   +new ~README - M13 A4 

Lists and dictionaries keep the names of their entries when they are searched, filtered or written
as JSON.
Checks: templates.list.conversions

  $ hg log -r 3 -v --config 'command-templates.oneline-summary={rev}\nmore' -T '{onelinesummary} {graphwidth}
  > {verbosity} {file_copies|json} {file_copies % "{name}<{source}"} {join(file_copies)} [{file_copies_switch}]
  > {min(files).status} {max(revset("0:2")).branch} {get(extras, "branch") % "{key}"} {extras|json} {extras|count}
  > {filter(extras, ifeq(key, "branch", 1))|json} {filter(file_copies)} {parents|json} {join(parents, ",")} {tags|json}
  > {namespaces % "{colorname}:{builtin}:{names % "{name}"} "}{namespaces.tags % "{tag}"} {ifcontains("1", parents, "parent")}
  > {revset("parents(%d)", rev) % "{originalnode|short} {revision}"} {revset("%ls", "1\n0"|splitlines)} {revset("%d %% 1", rev)}
  > {revset("%n", "\x53\x2e")} [{revset("%ld", revset("none()"))}] {revset("%d", -1)} {revset("ancestor(%pd)", revset("2:3"))}
  > {diff("", "README") |splitlines|count} {diff()|splitlines|count} {formatnode(node)} {relpath("src/main.c")} {shortest("fff")} {shortest(node)}
  > {dict(a=1, b=2) % "{index}{key}{value}"} {files % "{revset("0") % "{index}{file|count}"} "}{index}\n'
  3 0
  verbose {"README": "notes.txt"} README<notes.txt README (notes.txt) []
  A stable branch {"branch": "default"} 1
  {"branch": "default"} README (notes.txt) [1] 1:525c52957edb ["private"]
  bookmark:True: tag:True:private branch:True:default private parent
  532e401ac772 1 1 0 3
  3 [] -1 1
  11 17 532e401ac772 src/main.c ffff 532e
  0a11b2 06 09 09 0

After a merge, the latest tag is the one with fewer changes since it, then the newer; a pattern
narrows the tags.
Checks: templates.keyword.latesttag-merge

  $ hg log -r 0:3 -T '{node} r{rev}\n{ifeq(rev, 2, "{node} also\n")}' > .hgtags
  $ hg commit -q -m tags -u Cy .hgtags
  $ hg log -r 4 -T '{latesttag} {latesttag("re:r[12]")} {latesttag("re:r[03]")} {latesttag("re:also|r2")} {latesttag("none")} {latesttag()}
  > {latesttag("r0") % "{tag} {distance} {changes}"} {latesttag("r3") % "{tag} {distance} {changes}"}\n'
  r3 r2 r3 also:r2 null r3
  r0 3 4 r3 1 2

The texts that % yields are the members of a list.
Checks: templates.list.mapped-members

  $ hg log -r 0:2 -T '{rev} {ifcontains(rev, revset("1") % "{rev}", "in", "out")}\n'
  0 out
  1 in
  2 out
