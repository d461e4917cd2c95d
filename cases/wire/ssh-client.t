The client's side of SSH.

  $ hg init 'my repo; touch mark'
  $ hg -R 'my repo; touch mark' debugbuilddag '+2'
  $ url='ssh://host/my%20repo%3B%20touch%20mark'
  $ cat > chatty-ssh <<'END'
  > echo 'Welcome!'; echo 1; echo 'capabilities are nice'
  > echo 'maintenance at noon' >&2
  > exec sh -c "$2"
  > END

Checks: wire.ssh.banner

  $ hg identify -e 'sh chatty-ssh' $url
  remote: maintenance at noon
  66f7d451a68b

Checks: wire.ssh.quoting

  $ hg identify -q -e 'sh chatty-ssh' $url 2> /dev/null
  66f7d451a68b
  $ test -e mark || echo harmless
  harmless

Checks: wire.ssh.option-injection

  $ hg identify -e 'touch ran;:' 'ssh://-oProxyCommand=x/repo'
  abort: potentially unsafe url: 'ssh://-oProxyCommand=x/repo'
  [255]
  $ hg identify -e 'touch ran;:' 'ssh://%2DoProxyCommand=x@host/repo'
  abort: potentially unsafe url: 'ssh://-oProxyCommand=x@host/repo'
  [255]
  $ test -e ran || echo harmless
  harmless

Checks: wire.ssh.no-server

  $ hg identify -e 'echo denied >&2;:' ssh://host/repo
  remote: denied
  abort: no suitable response from remote hg
  [255]
