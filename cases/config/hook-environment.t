A hook inherits the environment as it is: names of one letter, empty values, and values with an
equals sign or a line end.

Checks: config.hooks.environment

  $ X=1 EMPTY= PAIR=a=b LINES_OF_TEXT='one
  > two' hg version -q --config hooks.pre-version='echo "$X [${EMPTY-unset}] $PAIR $LINES_OF_TEXT"; false' 2> /dev/null || echo stopped
  1 [] a=b one
  two
  stopped
