A merge with conflicts in a text with CRLF line ends, a binary file, a link and the tags.

#require symlink

  $ . "$TESTDIR/../messages.sh"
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
  $ redo() { noted resolve "$@" || echo unresolved; }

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
  > text = missing
  > binary = :merge
  > l* = :other
  > EOF
  $ DISPLAY= hg debugpickmergetool --debug --config merge.strict-capability-check=no > ../picked 2>&1
  $ DISPLAY= redo binary link text; cat binary text; readlink link
  by bytes
  by\r (esc)
  lines\r (esc)
  other

A partial tool sees the three versions first, and what it settles is no conflict any more.
Checks: merge.tool.partial

  $ echo 'cp "$3" "$1"' > ../settle; redo --unmark text
  $ cat >> .hg/hgrc <<'EOF'
  > [partial-merge-tools]
  > settle.executable = sh
  > settle.args = ../settle $local $base $other
  > late.executable = false
  > late.order = 1
  > off.executable = false
  > off.disable = yes
  > elsewhere.executable = false
  > elsewhere.patterns = *.c
  > EOF
  $ redo --tool :merge text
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

  $ redo; redo --mark --unmark text; redo --mark absent
  unresolved
  unresolved

hg abort gives up the merge, and then has nothing left to give up.
Checks: merge.abort.command

  $ hg abort -q; hg status -mard; readlink link; refused abort
  local
  refused

Checks: merge.wording.tools

  $ cat ../picked; messages
  tool window requires a GUI
  .hgtags = lines
  warning: check merge-patterns configurations, if ':merge' for binary file 'binary' is unintentional
  (see 'hg help merge-tools' for binary files capability)
  binary = :merge
  tool :other (for pattern l*) can't handle symlinks
  tool window can't handle symlinks
  tool lines can't handle symlinks
  tool bytes can't handle symlinks
  couldn't find merge tool hgmerge
  no tool found to merge link
  link = :prompt
  couldn't find merge tool missing (for pattern text)
  tool window requires a GUI
  text = lines
  % resolve --tool :mergediff text
  merging text
  warning: conflicts while merging text! (edit, then use 'hg resolve --mark')
  exit 1
  % resolve --tool :dump text
  merging text
  exit 1
  % resolve --tool :tagmerge .hgtags
  merging .hgtags
  % resolve --tool :merge binary link
  merging binary
  warning: binary looks like a binary file.
  warning: conflicts while merging binary! (edit, then use 'hg resolve --mark')
  merging link
  warning: internal :merge cannot merge symlinks for link
  warning: conflicts while merging link! (edit, then use 'hg resolve --mark')
  exit 1
  % resolve binary link text
  tool :merge (for pattern binary) can't handle binary
  tool window can't handle binary
  tool lines can't handle binary
  merging binary
  couldn't find merge tool missing (for pattern text)
  tool window requires a GUI
  merging text
  (no more unresolved files)
  % resolve --unmark text
  % resolve --tool :merge text
  merging text
  (no more unresolved files)
  % resolve --unmark text
  % resolve --mark --config commands.resolve.mark-check=abort
  warning: the following files still have conflict markers:
    text
  abort: conflict markers detected
  (use --all to mark anyway)
  exit 20
  % resolve
  abort: no files or directories specified
  (use --all to re-merge all unresolved files)
  exit 10
  % resolve --mark --unmark text
  abort: too many actions specified
  exit 10
  % resolve --mark absent
  arguments do not match paths that need resolving
  % abort
  abort: no operation in progress
  exit 20
