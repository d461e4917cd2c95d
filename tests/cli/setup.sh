# Puts hgconform on the PATH, and gives its runs a temporary folder that a test can look into.
PATH=$TESTDIR/../../bin:$PATH
mkdir tmp
export TMPDIR="$TESTTMP/tmp"
unset NO_COLOR GITHUB_ACTIONS
