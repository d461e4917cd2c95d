  $ . "$TESTDIR/../drivers/load.sh"; load_driver minirst debugminirst

A double colon after a word leaves one colon, and the block below keeps its lines.
Checks: minirst.literal.attached

  $ printf 'Type this::\n\n      one   ``two`` three four five\n        six\n\nDone.\n' | hg debugminirst --width 16
  Type this:
  
    one   ``two`` three four five
      six
  
  Done.

A double colon after a space leaves nothing.
Checks: minirst.literal.spaced

  $ printf 'Type this. ::\n\n    one\n\n    two\n' | hg debugminirst
  Type this.
  
    one
  
    two

A paragraph that is only a double colon vanishes.
Checks: minirst.literal.alone

  $ printf 'Type this.\n\n::\n\n    one\n    two\n' | hg debugminirst
  Type this.
  
    one
    two

Under a list item, a literal block lines up with the item's text.
Checks: minirst.literal.in-list

  $ printf -- '- first::\n\n      code\n\n  more of the item\n' | hg debugminirst
  - first:
  
      code
  
    more of the item

A double colon at the end of the document stays as it is.
Checks: minirst.literal.missing

  $ echo 'Nothing follows::' | hg debugminirst
  Nothing follows::
