#!/bin/sh
# Every check: format, lint, types and all tests. Installs what they need, where it can.
# With CI set, a skipped test fails the run.
cd "$(dirname "$0")/.." || exit
root=$PWD
. bin/launch.sh
prepare_checkout && find_deno || exit 3

# PROGRAM:PACKAGE, for each program from Debian that some test runs.
NEEDED="hg:mercurial git:git nginx:nginx sshd:openssh-server ssh:openssh-client openssl:openssl
  chromium:chromium parallel:parallel prove:perl xmllint:libxml2-utils curl:curl bzip2:bzip2"

install_packages() {
  missing=
  for pair in $NEEDED; do
    PATH=$PATH:/usr/sbin command -v "${pair%:*}" > /dev/null || missing="$missing ${pair#*:}"
  done
  [ -z "$missing" ] && return
  [ "$(id -u)" -eq 0 ] && as_root= || as_root="sudo -n"
  echo "Installing Debian packages:$missing"
  $as_root apt-get update -qq &&
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
      $missing > /dev/null && return
  echo "Could not install:$missing. The tests that need them are skipped."
}

passed=0
failed=0
skipped=0

check() {
  echo "deno $*"
  if deno "$@"; then passed=$((passed + 1)); else failed=$((failed + 1)); fi
}

# The number before a word in the test runner's closing line.
count() {
  grep -E '^(ok|FAILED) \|' "$log" | tail -n 1 | grep -oE "[0-9]+ $1" | grep -oE '^[0-9]+' || echo 0
}

install_packages
PATH=$(dirname "$deno"):$PATH
export PATH NO_COLOR=1
check fmt --check --quiet
check lint --quiet
check check --quiet $(find mod.ts bench cli harness reports runners tasks -name '*.ts' ! -name '*_test.ts')
check task --quiet build

log=$(mktemp)
trap 'rm -f "$log" "$log.failed"' EXIT
# One file more than there are processors, since some tests wait for the network or for servers.
{ DENO_JOBS=$(($(nproc) + 1)) deno test --allow-all --no-check --parallel 2>&1 || : > "$log.failed"; } | tee "$log"
passed=$((passed + $(count passed)))
failed=$((failed + $(count failed)))
skipped=$(count ignored)
[ -e "$log.failed" ] && [ "$(count failed)" -eq 0 ] && failed=$((failed + 1))

if [ "$skipped" -eq 0 ]; then
  echo "$passed passed, $failed failed"
elif [ -n "${CI:-}" ]; then
  echo "$skipped tests were skipped, which CI counts as failures."
  failed=$((failed + skipped))
  echo "$passed passed, $failed failed"
else
  echo "$passed passed, $failed failed, $skipped skipped"
fi
[ "$failed" -eq 0 ]
