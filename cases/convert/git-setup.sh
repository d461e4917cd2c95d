# Sourced by the cases that convert from git. It fixes all that goes into a commit's id.
printf '[extensions]\nconvert =\n' >> "$HGRCPATH"
export GIT_CONFIG_NOSYSTEM=1
export GIT_AUTHOR_NAME=Writer GIT_AUTHOR_EMAIL=writer@example.org
export GIT_COMMITTER_NAME=Writer GIT_COMMITTER_EMAIL=writer@example.org
clock=1500000000

# start DIRECTORY: makes a repository on the branch "trunk", and enters it.
start() { git init -q "$1" 2> /dev/null && cd "$1" && git symbolic-ref HEAD refs/heads/trunk; }

# tick: dates the next commit a minute after the last.
tick() {
  clock=$((clock + 60))
  export GIT_AUTHOR_DATE="$clock +0000" GIT_COMMITTER_DATE="$clock +0000"
}

# save MESSAGE: commits everything.
save() { tick; git add -A && git commit -q --allow-empty -m "$1"; }

# show REPOSITORY TEMPLATE: a line for each changeset, oldest first.
show() { hg log -R "$1" -r 'all()' -T "$2\n"; }
