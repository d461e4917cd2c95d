Censoring erases one revision of one file. Nothing is compressed here, so grep can look for it.

  $ printf '[extensions]\ncensor =\n[format]\nrevlog-compression = none\n' >> $HGRCPATH
  $ hg init repo; cd repo
  $ seq 40 > keys; echo other > plain; hg commit -qAm start
  $ echo swordfish >> keys; hg commit -qm leak
  $ seq 41 > keys; hg commit -qm mend
  $ hg log -T '{node}\n' > ../before
  $ grep -l swordfish .hg/store/data/keys.i
  .hg/store/data/keys.i
  $ hg censor -r 1 -t 'ticket 7' keys

Checks: censor.erases

  $ grep -c swordfish .hg/store/data/keys.i
  0
  [1]

Checks: censor.keeps-rest

  $ hg log -T '{node}\n' | diff ../before -
  $ hg cat -r 2 keys | cmp keys -

Checks: censor.stored-form

  $ tr -c '[:print:]' '\n' < .hg/store/data/keys.i | grep '^censored'
  censored: ticket 7
  $ hg debugrevlogindex -f 1 keys | awk '$1 == 1 { print $2 }'
  8000

Checks: censor.read.abort

  $ hg cat -r 1 keys 2> ../refusal
  [255]
  $ hg update -q 1 2> /dev/null || cat keys | wc -l | tr -d ' '
  41

Checks: censor.verify.abort

  $ hg verify -q 2>&1 | grep 'keys@'
   keys@1: censored file data

Checks: censor.grep

  $ hg grep -r 1 'swordfish|other' 2> ../error
  plain:1:other
  $ cat ../error
  cannot search in censored file: keys:1

Checks: censor.read.ignore

  $ printf '[censor]\npolicy = ignore\n' >> $HGRCPATH
  $ hg update -qC 1; wc -c < keys | tr -d ' '; hg status
  0

Checks: censor.verify.ignore

  $ hg verify -q

Checks: censor.read.wording

  $ cat ../refusal
  abort: censored node: c79e5bd6bc74
  (set censor.policy to ignore errors)
