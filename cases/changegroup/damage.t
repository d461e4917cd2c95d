A damaged changegroup is refused whole.

  $ hg init source; cd source
  $ echo 'the content' > file; hg commit -qAm one
  $ hg bundle -qa -t none-v1 ../good.hg; cd ..
  $ hg init repo
  $ try() {
  >   hg -R repo unbundle bad.hg "$@" > /dev/null 2>&1 && echo accepted || echo refused
  >   find repo/.hg/store -name '*.i' -size +0
  > }
  $ SIZE=`wc -c < good.hg`
  $ patch_at() { cp good.hg bad.hg; printf "$2" | dd of=bad.hg bs=1 seek=$1 conv=notrunc 2> /dev/null; }

Checks: changegroup.damage.hash

  $ patch_at $((SIZE - 12)) X; try
  refused

Checks: changegroup.damage.truncated

  $ dd if=good.hg of=bad.hg bs=1 count=$((SIZE - 4)) 2> /dev/null; try
  refused
  $ dd if=good.hg of=bad.hg bs=1 count=100 2> /dev/null; try
  refused

Checks: changegroup.damage.length

  $ patch_at 6 '\0\0\0\3'; try
  refused
  $ patch_at 6 '\200'; try
  refused

The chunk that names the file starts 124 bytes before the end.
Checks: changegroup.damage.path

  $ hg init plain --config format.usestore=no --config format.use-share-safe=no
  $ { dd if=good.hg bs=1 count=$((SIZE - 124)) 2> /dev/null; printf '\0\0\0\020../../escape'; tail -c 116 good.hg; } > bad.hg
  $ hg -R plain unbundle bad.hg > /dev/null 2>&1 && echo accepted || echo refused
  refused
  $ find . -name 'escape*'

Checks: changegroup.damage.validate

  $ { dd if=good.hg bs=1 count=$((SIZE - 124)) 2> /dev/null; printf '\0\0\0\0'; } > bad.hg
  $ try --config server.validate=yes
  refused

Checks: changegroup.hooks.veto

  $ cp good.hg bad.hg
  $ try --config hooks.pretxnchangegroup='hg log -T "{desc}\n" > ../seen; false'
  refused
  $ cat seen
  one
