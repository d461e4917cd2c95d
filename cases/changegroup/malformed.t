#require serve curl

Changegroups that are wrong in one way each are pushed to a server. The good one has one changeset
with one file: its three groups end at bytes 159, 302 and 408.

  $ hg init source; cd source; printf x > f; hg commit -qAm one -u u -d '0 0'
  $ for type in none gzip bzip2; do hg bundle -qa -t $type-v1 ../$type.hg; done; cd ..
  $ hg init repo; printf '[server]\nvalidate = yes\n[web]\npush_ssl = no\nallow-push = *\n' > repo/.hg/hgrc
  $ hg -R repo serve -a localhost -p $HGPORT -d --pid-file pid > /dev/null 2>&1; cat pid >> $DAEMON_PIDS
  $ push() {
  >   curl -s --noproxy '*' -H 'Content-Type: application/mercurial-0.1' --data-binary @- \
  >     "http://localhost:$HGPORT/?cmd=unbundle&heads=666f726365" | head -n 1 | grep -qx 1 && echo accepted || echo refused
  >   find repo/.hg/store -name '*.i' -size +0 | sort
  > }
  $ bytes() { tail -c +$(($1 + 1)) none.hg | head -c $(($2 - $1)); }
  $ patched() { cp $1.hg bad.hg; printf "$3" | dd of=bad.hg bs=1 seek=$2 conv=notrunc 2> /dev/null; cat bad.hg; }
  $ end() { printf '\0\0\0\0'; }

Checks: changegroup.damage.delta

  $ patched none 402 '\2' | push
  refused
  $ patched none 394 '\1' | push
  refused

Checks: changegroup.damage.references

  $ patched none 331 '\1' | push
  refused
  $ patched none 351 '\1' | push
  refused
  $ patched none 371 '\1' | push
  refused
  $ { bytes 0 311; printf %020d 0 | tr 0 '\0'; bytes 331 412; } | push
  refused

Checks: changegroup.damage.empty-group

  $ { bytes 0 408; printf '\0\0\0\5g'; end; end; } | push
  refused
  $ { bytes 0 408; printf '\0\0\0\5g\0\0\0\5x'; end; end; } | push
  refused

Checks: changegroup.damage.no-manifest

  $ { bytes 0 159; end; end; } | push
  refused

Checks: changegroup.damage.compression

  $ head -c 100 gzip.hg | push; patched gzip 40 damage | push
  refused
  refused
  $ head -c 100 bzip2.hg | push
  refused
  $ for at in 6 7 9 15 19 $(($(wc -c < bzip2.hg) - 3)); do patched bzip2 $at '\377\376' | push; done | uniq -c | tr -s ' '
   6 refused
  $ patched none 4 XZ | push; patched none 2 30 | push
  refused
  refused

Checks: changegroup.headerless

  $ bytes 6 412 | push
  accepted
  repo/.hg/store/00changelog.i
  repo/.hg/store/00manifest.i
  repo/.hg/store/data/f.i
