Checks: config.version.line

  $ hg version -q | grep -c '(version [0-9]'
  1
  $ hg version surplus > /dev/null 2>&1 || echo refused
  refused
