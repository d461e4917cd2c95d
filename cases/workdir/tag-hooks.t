#require execbit

  $ hg init repo; cd repo; echo 0 > f; printf '%040d old' 0 > .hgtags; chmod +x .hgtags; hg commit -qAm first
  $ cat > .hg/hgrc <<'EOF'
  > [hooks]
  > pretag = echo "pretag $HG_TAG $HG_LOCAL $HG_NODE"; test $HG_TAG != vetoed
  > tag = echo "tag $HG_TAG $HG_LOCAL"
  > EOF

The pretag and tag hooks get each tag's name and node and whether it is local, and pretag can refuse
it.
Checks: workdir.tag.hooks

  $ hg tag --local here; hg tag fine vetoed 2> /dev/null || echo refused
  pretag here 1 994f041d17b82e2c88072338a28598688a4d7c9c
  tag here 1
  pretag fine 0 994f041d17b82e2c88072338a28598688a4d7c9c
  pretag vetoed 0 994f041d17b82e2c88072338a28598688a4d7c9c
  refused
  $ echo pending > f; hg tag one two
  pretag one 0 994f041d17b82e2c88072338a28598688a4d7c9c
  pretag two 0 994f041d17b82e2c88072338a28598688a4d7c9c
  tag one 0
  tag two 0

A tag is added on a line of its own, and its changeset takes no other pending change.
Checks: workdir.tag.alone

  $ cut -c 37- .hgtags; hg log -r . -T '{node|short} {files}\n'
  0000 old
  7c9c one
  7c9c two
  03bf7a0fc405 .hgtags
