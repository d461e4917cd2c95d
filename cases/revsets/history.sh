# Builds this history and enters it. `revs REVSET` prints the numbers that a revset selects.
#
#   0 - 1 - 2 ----- 5 - 6
#        \         /
#         3 - 4 ---      (branch stable)

hg init repo
cd repo
echo one > a.txt; hg commit -qAm start -u Ann
echo one > b.txt; hg commit -qAm more -u Bob -d '86400 0'
echo two > a.txt; hg commit -qm change -u Ann -d '172800 0'
hg update -q 1
hg branch -q stable
hg copy b.txt c.txt; hg commit -qm copy -u Cy -d '259200 0'
echo two > b.txt; hg commit -qm fix -u Bob
hg update -q 2
hg merge -q 4; hg commit -qm merge -u Ann
rm a.txt; hg commit -qAm 'drop a' -u Cy
hg bookmark -r 3 mark fix-1
hg tag --local -r 2 v1

revs() {
  spec=$1
  shift
  hg log -r "$spec" -T '{rev} ' "$@" && echo .
}
