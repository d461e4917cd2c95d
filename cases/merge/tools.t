Two heads change the same line of a file.

  $ hg init repo; cd repo
  $ printf 'top\nmiddle\nend\n' > f; hg commit -qAm base
  $ printf 'top\ntheirs\nend\n' > f; hg commit -qm theirs
  $ hg update -q 0
  $ printf 'top\nours\nend\n' > f; hg commit -qm ours

The internal tools show the base, keep one side, or leave the file unresolved, as their names
say.
Checks: merge.tool.internal

  $ hg merge -q --tool :fail || cat f
  top
  ours
  end
  $ hg resolve -q --tool :merge3 f 2> /dev/null || cat f
  top
  <<<<<<< working copy:    808a9cb4825f - test: ours
  ours
  ||||||| common ancestor: c418962d4e98 - test: base
  middle
  =======
  theirs
  >>>>>>> merge rev:       b1435073c8e6 - test: theirs
  end
  $ hg resolve -q --tool :other f; cat f
  top
  theirs
  end

An external tool gets the local, base and other versions as files, and what it leaves in the
local one is the result.
Checks: merge.tool.external

  $ cat > ../tool.sh <<'EOF'
  > grep -hv -e top -e end "$@" > result && mv result "$1"
  > EOF
  $ cat >> .hg/hgrc <<EOF
  > [merge-tools]
  > mine.executable = sh
  > mine.args = ../tool.sh \$local \$base \$other
  > idle.executable = true
  > idle.check = changed
  > EOF
  $ hg resolve --unmark f
  $ hg resolve -q --tool mine f; cat f
  ours
  middle
  theirs

With check=changed, a tool that leaves the file as it was has not resolved it.
Checks: merge.tool.check-changed

  $ hg resolve --unmark f
  $ hg resolve --tool idle f
  merging f
   output file f appears unchanged
  was merge successful (yn)? n
  merging f failed!
  [1]

--tool overrides HGMERGE, which overrides merge-patterns, which override ui.merge.
Checks: merge.tool.precedence

  $ printf '[merge-patterns]\nf = :union\n[ui]\nmerge = :local\n' >> .hg/hgrc
  $ HGMERGE=:other hg debugpickmergetool --tool :fail
  f = :fail
  $ HGMERGE=:other hg debugpickmergetool
  f = :other
  $ HGMERGE= hg debugpickmergetool
  f = :union
