# load_driver NAME COMMAND
#
# Makes a driver command available to a case: the target's own if it has one, else the one in the
# Mercurial extension NAME.py beside this file. Without either, the case is skipped.
load_driver() {
  hg help "$2" > /dev/null 2>&1 && return
  printf '[extensions]\nhgconform_%s = %s\n' "$1" "$TESTDIR/../drivers/$1.py" >> "$HGRCPATH"
  # The extension's folder may be an installed package, which must stay as it is.
  PYTHONDONTWRITEBYTECODE=1
  export PYTHONDONTWRITEBYTECODE
  hg help "$2" > /dev/null 2>&1 && return
  echo "skipped: the target has no $2 driver command"
  exit 80
}
