# Builds the repository that the cases of this area look at, and enters it.
#
#   4    merge of 3 and 2, adds nothing
#   |\
#   3 |  default: renames notes.txt, removes src/old.c
#   | 2  branch stable: changes src/main.c
#   |/
#   1    changes notes.txt
#   0    adds notes.txt, src/main.c and src/old.c

hg init repo
cd repo
mkdir src
echo one > notes.txt
echo main > src/main.c
echo old > src/old.c
hg commit -qAm 'start the project' -u 'Ann <ann@example.com>' -d '86400 0'
echo two >> notes.txt
hg commit -m 'extend the notes

They needed a second line.' -u 'bob@example.org' -d '1000000 -3600'
hg branch -q stable
echo fixed >> src/main.c
hg commit -m 'Fix a crash' -u 'Ann <ann@example.com>' -d '2000000 0'
hg update -q default
hg rename notes.txt README
rm src/old.c
hg commit -qAm 'tidy up' -u 'Cy' -d '3000000 18000'
hg merge -q stable
hg commit -m 'merge stable' -u 'Cy' -d '4000000 0'
