#require git

A submodule is an entry in a tree and a section in .gitmodules; its own commits are not needed.

  $ . "$TESTDIR/git-setup.sh"; start src
  $ pin() { git update-index --add --cacheinfo 160000 $(printf "$2%.0s" 1 2 3 4 5 6 7 8) $1; }
  $ describe() { printf '[submodule "%s"]\n\tpath = %s\n\turl = ../%s.git\n' $1 $2 $1 >> .gitmodules; }
  $ record() { tick; git commit -q -m "$1"; }
  $ describe first vendor/z; describe second lib; git add .gitmodules
  $ pin vendor/z 11111; pin lib 22222; record add
  $ pin lib 33333; record move
  $ git rm -q --cached .gitmodules lib vendor/z; record remove
  $ cd ..; hg convert -q src dest

Submodules become .hgsub and .hgsubstate, sorted by path.
Checks: convert.git.submodules

  $ hg debugdata --cwd dest .hgsub 0; echo; hg debugdata --cwd dest .hgsubstate 1
  lib = [git]../second.git
  vendor/z = [git]../first.git
  3333333333333333333333333333333333333333 lib
  1111111111111111111111111111111111111111 vendor/z
  $ show dest '{desc}: +{file_adds} ~{file_mods} -{file_dels} {node|short}'
  add: +.hgsub .hgsubstate ~ - 773d18f0405d
  move: + ~.hgsubstate - e5133985406e
  remove: + ~ -.hgsub .hgsubstate 7a976ab1b0e7

Checks: convert.git.skip-submodules

  $ hg convert -q src bare --config convert.git.skipsubmodules=yes; show bare '{desc}:{files}'
  add:
  move:
  remove:

A .gitmodules that is missing does not stop the conversion.
Checks: convert.git.bad-submodules

  $ start odd; pin lib 44444; record undescribed
  $ cd ..; hg convert -q odd odd-hg 2> warned; show odd-hg '{desc}: {files}'
  undescribed: .hgsubstate

Checks: convert.wording

  $ cat warned
  warning: cannot read submodules config file in 548a2fd5369f717ca1532216ec3b76bb4a6a7693
