# `sets REVSET...` prints each revset with the numbers that it selects, in one run of hg.
# A revset may hold double quotes only; $options goes on the command line.

sets() {
  template=
  for spec; do
    template="$template{r'$spec'}:{revset(r'$spec') % ' {rev}'}\n"
  done
  hg log -r null -T "$template" $options
}
