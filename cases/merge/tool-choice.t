A merge with conflicts in a text with CRLF line ends, a binary file, a link and the tags.

#require symlink

  $ hg init repo; cd repo
  $ node() { printf "$1%.0s" 1 2 3 4 5 6 7 8 9 10; echo " $2"; }
  $ side() {
  >   printf "1\r\nsame\r\n$2\r\nend\r\n" > text; printf "$1\0" > binary; ln -sf $1 link
  >   hg commit -qAm $1
  > }
  $ { node aaaa kept; node aaaa moved; node aaaa lost; } > .hgtags; side base 'a\r\nb\r\nc'
  $ { node aaaa kept; node aaaa moved; node bbbb moved; node bbbb theirs; } > .hgtags; side other O
  $ hg update -q 0; node cccc ours >> .hgtags; side local 'a\r\nL\r\nc'
  $ hg merge -q --tool :fail 1 > /dev/null || echo conflicts
  conflicts
  $ redo() { hg resolve -q "$@" > ../out 2>&1 || echo unresolved; }

:mergediff shows one side as a change to the base, and :dump writes out the three versions.
Checks: merge.tool.diff-markers

  $ redo --tool :mergediff text; tr -d '\r' < text | sed 's/^\(.\)\1\{6\} .*/\1\1\1/'
  unresolved
  1
  same
  <<<<<<<
  ---
  +++
   a
  -b
  +L
   c
  ===
  O
  >>>>>>>
  end

Checks: merge.tool.dump

  $ redo --tool :dump text; cat text.base text.local text.other | tr -d '\r' | tr '\n' ' '; echo
  unresolved
  1 same a b c end 1 same a L c end 1 same O end 

:tagmerge keeps each side's new, moved and removed tags.
Checks: merge.tool.tags

  $ redo --tool :tagmerge .hgtags; cut -c1-4,41- .hgtags
  bbbb theirs
  aaaa kept
  aaaa moved
  bbbb moved
  aaaa lost
  0000 lost
  cccc ours

A line merge leaves a binary file and a link as they were, and unresolved.
Checks: merge.tool.binary-and-links

  $ redo --tool :merge binary link; tr -d '\0' < binary; echo; readlink link
  unresolved
  local
  local

Without --tool, the tool of the highest priority that can handle the file is used. A pattern comes
before that. With fixeol, the result gets the line ends that the file had.
Checks: merge.tool.capabilities, merge.tool.fix-line-ends

  $ unset HGMERGE
  $ cat > .hg/hgrc <<'EOF'
  > [ui]
  > %unset merge
  > [merge]
  > strict-capability-check = yes
  > [merge-tools]
  > window.executable = false
  > window.gui = yes
  > window.priority = 90
  > lines.executable = sh
  > lines.args = -c 'printf "by\nlines\n" > "$0"' $output
  > lines.priority = 80
  > lines.fixeol = yes
  > bytes.executable = sh
  > bytes.args = -c 'echo by bytes > "$0"' $output
  > bytes.priority = 70
  > bytes.binary = yes
  > [merge-patterns]
  > l* = :other
  > EOF
  $ DISPLAY= redo binary link text; cat binary text; readlink link
  by bytes
  by\r (esc)
  lines\r (esc)
  other

A partial tool sees the three versions first, and what it settles is no conflict any more.
Checks: merge.tool.partial

  $ echo 'cp "$3" "$1"' > ../settle; redo --unmark text
  $ redo --tool :merge text --config partial-merge-tools.p.executable=sh \
  >   --config 'partial-merge-tools.p.args=../settle $local $base $other'
  $ tr -d '\r' < text | tr '\n' ' '; echo
  1 same O end 

resolve --mark can be told to refuse a file that still has conflict markers.
Checks: merge.resolve.marker-check

  $ redo --unmark text; printf 'x\n<<<<<<< here\n' > text
  $ redo --mark --config commands.resolve.mark-check=abort; hg resolve --list text
  unresolved
  U text

resolve needs one action, and files that are part of the merge.
Checks: merge.resolve.refusals

  $ redo; redo --mark --unmark text; redo --mark absent; test -s ../out && echo reported
  unresolved
  unresolved
  reported

hg abort gives up the merge, and then has nothing left to give up.
Checks: merge.abort.command

  $ hg abort -q; hg status -mard; readlink link; hg abort 2> /dev/null || echo refused
  local
  refused
