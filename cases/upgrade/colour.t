  $ hg init repo --config format.dotencode=no --config format.sparse-revlog=no; cd repo

Checks: upgrade.format.colour

  $ hg debugformat -v --color=always --config format.sparse-revlog=no | grep -e fncache -e dotencode -e sparse
  \x1b[0;32mfncache:           \x1b[0m\x1b[0;32m yes\x1b[0m\x1b[0;32m    yes\x1b[0m     yes (esc)
  \x1b[0;31mdotencode:         \x1b[0m\x1b[0;31m  no\x1b[0m\x1b[0;32m    yes\x1b[0m     yes (esc)
  \x1b[0;33msparserevlog:      \x1b[0m\x1b[0;33m  no\x1b[0m\x1b[0;33m     no\x1b[0m     yes (esc)
