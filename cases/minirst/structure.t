  $ . "$TESTDIR/../drivers/load.sh"; load_driver minirst debugminirst

A title's underline is redrawn to fit the formatted title.
Checks: minirst.section.underline

  $ printf 'The ``x`` file\n==============\n\nText.\n' | hg debugminirst
  The "x" file
  ============
  
  Text.

An underline of another length makes no section.
Checks: minirst.section.mismatch

  $ printf 'Title\n~~~\n' | hg debugminirst
  Title ~~~

Columns shrink to their content, and the last one wraps.
Checks: minirst.table.columns

  $ printf '====== ===== ====\nab     1     first of the rows\nc      22    second\n====== ===== ====\n' |
  >   hg debugminirst --width 18
  ab 1  first of the
        rows
  c  22 second

A rule under the first row makes it a header.
Checks: minirst.table.header

  $ printf '==== ====\nname size\n==== ====\nelm  3\n==== ====\n' | hg debugminirst
  name size
  ---------
  elm  3

An admonition gets a title line above its text.
Checks: minirst.admonition

  $ printf '.. note::\n\n   Keep dry.\n\n.. warning:: Very\n   hot.\n\n.. danger::\n   Sharp.\n' | hg debugminirst
  Note:
     Keep dry.
  
  Warning!
     Very hot.
  
  !Danger!
     Sharp.

A container that is not asked for is left out with all that it holds.
Checks: minirst.container.prune

  $ cat > boxes <<'EOF'
  > Always.
  > 
  > .. container:: outer
  > 
  >    In outer.
  > 
  >    .. container:: inner.deep
  > 
  >       In inner.
  > 
  > The end.
  > EOF
  $ hg debugminirst < boxes
  Always.
  
  The end.

A container is shown, without its indent, if one of its dotted names is asked for.
Checks: minirst.container.keep

  $ hg debugminirst --keep outer < boxes
  Always.
  
  In outer.
  
  The end.
  $ hg debugminirst --keep outer --keep deep < boxes
  Always.
  
  In outer.
  
  In inner.
  
  The end.

The formatter reports the outermost containers that it left out.
Checks: minirst.container.pruned-names

  $ hg debugminirst --pruned < boxes
  outer
  $ hg debugminirst --pruned --keep outer < boxes
  inner.deep
