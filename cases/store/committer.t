Who commits, if the settings name nobody.

  $ hg init repo; cd repo; unset HGUSER EMAIL; touch a b

Checks: store.committer.asked

  $ hg commit -qAm one a --config ui.askusername=yes --config ui.interactive=yes < /dev/null
  enter a commit username: abort: response expected
  [255]
  $ echo Ada | hg commit -qAm one a --config ui.askusername=yes --config ui.interactive=yes --config ui.message-output=stderr 2>&1 > /dev/null | cut -d : -f 1
  enter a commit username

Checks: store.committer.missing

  $ hg commit -qAm two --config ui.interactive=yes
  abort: no username supplied
  (use 'hg config --edit' to set your username)
  [255]
  $ LOGNAME=kim hg commit -qAm two 2>&1 | sed "s/@.*'/@HOST'/"; hg log -T '{author|user}\n'
  no username found, using 'kim@HOST' instead
  kim
  Ada

Checks: store.committer.newline

  $ touch c; hg commit -qAm three -u "$(printf 'two\nlines')" 2> /dev/null || echo refused
  refused

Checks: store.commit.message-kept

  $ HGEDITOR='echo precious >' hg commit -qAu ada --config hooks.precommit=false; cat .hg/last-message.txt
  note: commit message saved in .hg/last-message.txt
  note: use 'hg commit --logfile .hg/last-message.txt --edit' to reuse it
  abort: precommit hook exited with status 1
  precious
