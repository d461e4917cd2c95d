What would lose a file or mislead is refused before anything runs.

  $ . "$TESTDIR/setup.sh"
  $ printf '  $ touch "$TESTDIR/ran"; echo ::error::planted; false\n  ::error::planted\n' > a.t
  $ hgconform run a.t --report md=out.md
  hgconform: unknown report format "md"; did you mean "markdown"?
  [2]
  $ hgconform run a.t --baseline known.txt
  hgconform: there is no baseline known.txt; --update-baseline writes one
  [2]
  $ hgconform run a.t --baseline known.txt --update-baseline --report text=./known.txt
  hgconform: a report would replace ./known.txt, which this command reads
  [2]
  $ hgconform drift reference no-such-hg a.t
  hgconform: cannot start no-such-hg: it is not on the PATH
  [3]
  $ hgconform drift reference reference a.t --seed 3
  hgconform: --seed needs --generate
  [2]
  $ test -e ran
  [1]

Under GitHub Actions failures are annotated, and a target's own output is not obeyed.

  $ GITHUB_ACTIONS=true hgconform run a.t --dialect cram | grep '^ *::' | cut -c 1-52 | tr : ';'
  ;;stop-commands;;*-*-* (glob)
    ;;error;;planted
  ;;*-*-*;; (glob)
  ;;error title=hgconform%3A FAIL (transcripts);;1 cas
  ;;error file=a.t,line=1,title=fail;;a.t;1; fail%0A  

--watch runs what changed, outlives a target that is gone, and ends on a signal.

  $ mkdir w; echo '  $ hg' | tee w/a.t > w/b.t
  $ printf '#!/bin/sh\n' > tool; chmod +x tool; : > log
  $ hgconform run --watch -j 1 --target ./tool w > log 2>&1 &
  $ rounds() { until [ "$(grep -c ^Watching log)" -ge $1 ]; do sleep 0.1; done; }
  $ rounds 1; echo '  $ false' > w/b.t
  $ rounds 2; mv tool away
  $ rounds 3; mv away tool
  $ rounds 4; kill $!; wait $!
  [130]
  $ grep -E '^(pass|fail|Changed|hgconform)' log
  pass    w/a.t
  pass    w/b.t
  Changed: w/b.t
  fail    w/b.t
  Changed: */tool (glob)
  hgconform: cannot start ./tool: $ENOENT$
  Changed: */tool (glob)
  pass    w/a.t
  fail    w/b.t
  $ ls tmp
