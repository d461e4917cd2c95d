  $ hg init repo; cd repo; echo tiny > f; hg commit -qAm first
  $ flag() { printf "$1" | dd of=.hg/store/data/f.i bs=1 seek=6 conv=notrunc 2> /dev/null; }

Checks: store.revlog.flag-named

  $ flag '\0\40'; hg cat f 2>&1 | grep -o '0x[0-9a-f]*'
  0x20
  $ flag '\40\0'; hg cat f 2>&1 | grep -o '0x[0-9a-f]*'
  0x2000
