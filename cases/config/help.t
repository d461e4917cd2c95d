The words of help are each implementation's own. These steps look only at what it finds.

Checks: config.help.commands

  $ hg help | grep -cE '^ +(add|commit|verify)  '
  3
  $ hg help ad | grep -cE '^ +(add|addremove|commit)  '
  2

Checks: config.help.topics

  $ hg help dates > page && test -s page
  $ hg help zebra 2> /dev/null || echo refused
  refused

Checks: config.help.keyword

  $ hg help --keyword bundle | grep -cE '^ +unbundle '
  1
  $ hg help --keyword zebrafish 2> /dev/null || echo refused
  refused

Checks: config.help.extension

  $ hg help histedit | grep -q 'extension'

Checks: config.help.alias

  $ hg help latest --config alias.latest='log -l 1' | grep -c 'log -l 1'
  1
