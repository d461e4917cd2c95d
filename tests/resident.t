Nothing that a case can do tells a warm worker from a fresh process.

  $ hg init a
  $ cd a
  $ echo one > f
  $ hg commit -qAm first

Pipes between two commands, and standard input:

  $ hg init ../b
  $ hg export tip | hg --cwd ../b import -q -
  $ hg -R ../b log -T '{desc}\n'
  first
  $ echo two >> f
  $ echo second | hg commit -l /dev/stdin
  $ hg log -T '{desc}\n'
  second
  first

A file's position is shared with the shell:

  $ { echo before; hg log -r 0 -T '{desc}\n'; echo after; } > ../out
  $ hg log -r 1 -T '{desc}\n' >> ../out
  $ cat ../out
  before
  first
  after
  second

Exit codes, the two output streams, and odd arguments:

  $ hg log -r nowhere 2> /dev/null
  [10]
  $ hg log -r 0 -T "$(printf '\351')" -k '' | od -An -tx1
   e9

The umask, the environment and the time zone belong to one command:

  $ (umask 077; hg init ../private); hg init ../public
  $ ls -ld ../private/.hg ../public/.hg | cut -c 1-10
  drwx------
  drwxr-xr-x
  $ PAGER=mine hg config pager.pager; PAGER=yours hg config pager.pager
  mine
  yours
  $ TZ=EST5 hg log -r 0 -T '{localdate(date)|isodate}\n'
  1969-12-31 19:00 -0500

Hooks and editors call hg again, deeper than there are workers:

  $ cat > ../deeper.sh <<'EOF'
  > [ "$1" -eq 12 ] && exec hg log -r 0 -T '{desc}\n' >> ../deepest
  > hg --config "hooks.pre-root=sh ../deeper.sh $(($1 + 1))" root > /dev/null
  > EOF
  $ sh ../deeper.sh 0; cat ../deepest
  first
  $ echo three >> f
  $ HGEDITOR='hg log -r 0 -T "like {desc}" >' hg commit
  $ hg log -r tip -T '{desc}\n'
  like first

Two commands contend for a lock:

  $ echo four >> f
  $ hg commit -m held --config hooks.pretxncommit='touch ../held; until [ -s ../waiting ]; do sleep 0.05; done' &
  $ until [ -f ../held ]; do sleep 0.05; done
  $ hg bookmark mark --config ui.timeout.warn=0 2> ../waiting
  $ wait
  $ head -1 ../waiting
  waiting for lock on working directory of $TESTTMP/a held by process * (glob)
  $ hg log -r mark -T '{desc}\n'
  held

A signal to the command ends its work, and the lock that it held is stale:

  $ echo five >> f
  $ hg commit -m killed --config hooks.precommit='touch ../started; sleep 5' > /dev/null 2>&1 &
  $ until [ -f ../started ]; do sleep 0.05; done
  $ kill -9 $!; wait $! 2> /dev/null
  [137]
  $ hg commit -m survivor --config ui.timeout=3 2> /dev/null
  $ hg log -r 'last(all(), 2)' -T '{desc}\n'
  held
  survivor

A command that is killed from inside fails alone:

  $ { hg root --config hooks.pre-root='kill -9 $PPID'; echo $?; } 2> /dev/null
  137
  $ hg root
  $TESTTMP/a

So does a gentler signal, with its own exit code:

  $ hg root --config hooks.pre-root='touch ../asleep; sleep 5' > /dev/null 2>&1 &
  $ until [ -f ../asleep ]; do sleep 0.05; done
  $ kill $!; wait $! 2> /dev/null
  [143]

A server on the standard streams, and one that outlives the command that started it:

  $ hg clone -q ssh://user@dummy/a ../over-ssh
  $ hg serve -d -a 127.0.0.1 -p $HGPORT --pid-file ../pid > /dev/null
  $ cat ../pid >> $DAEMON_PIDS
  $ hg clone -q http://127.0.0.1:$HGPORT/ ../over-http
  $ for copy in ssh http; do hg -R ../over-$copy log -r tip -T '{desc}\n'; done
  survivor
  survivor

A command can name the caller's other descriptors, which its hooks do not get:

  $ hg log -r 0 -T '{desc}\n' --config hooks.pre-log='echo leak 2> /dev/null >&5; true' 5>&1
  first
  $ hg cat -r 0 -o /dev/fd/5 f 5> ../fifth; cat ../fifth
  one

A closed output and a removed directory are errors. The shell may remark on the second.

  $ hg root >&-
  abort: Bad file descriptor
  [255]
  $ mkdir gone; (cd gone; rmdir ../gone; hg root 2>&1; echo "exit $?") | grep -v getcwd
  abort: error getting current working directory: $ENOENT$
  exit 255

Nothing is remembered of a repository that another has replaced:

  $ cd ..
  $ rm -r a; hg init a
  $ hg -R a log
  $ hg -R a bookmarks
  no bookmarks set
