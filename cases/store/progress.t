What a command shows while it works.

  $ hg init repo; cd repo; unset HGPLAIN
  $ printf '[progress]\nassume-tty = yes\ndelay = 0\nrefresh = 0\nwidth = 40\ndisable = no\nformat = topic bar number\n' >> .hg/hgrc

Checks: store.progress.bar

  $ hg debugbuilddag +3 2>&1 | tr '\r' '\n' | sed '/^$/d; s/$/|/' | uniq; echo
  building [                        ] 0/3|
  building [=======>                ] 1/3|
  building [===============>        ] 2/3|
                                          |
  

Checks: store.progress.debug

  $ hg debugbuilddag --from-existing +2 --debug --config progress.debug=yes | grep ^building
  building: 0/2 revisions (0.00%)
  building: 0/2 revisions (0.00%)
  building: 1/2 revisions (50.00%)
