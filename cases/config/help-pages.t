The prose of a command's help is free, but its parts are not.

Checks: config.help.aliases

  $ hg help status | grep '^aliases'
  aliases: st
  $ hg help -q status | grep -c -e '^aliases' -e '^hg status'
  1

Checks: config.help.deprecated

  $ hg --config extensions.convert= help convert | grep -oE '^ +(-A )?--author[a-z]* FILE'
   -A --authormap FILE
