Each bundle holds one changeset with one file, whose path no working directory may have.

A changeset with .. in a path is not checked out.
Checks: workdir.audit.parent-directory

  $ base64 -d > parent-directory.hg <<END
  > SEcxMEdaeNpjYGBYOjOue6qM7hmB7VVJ/cxPF+4Q43ltz0AkIKDX1TLNwsTYJMkkLdXYKDkxOSnF
  > 1MwoOdnEKMnU0iTR2MjMyMLUwizVwIKrJLW4hMtAwYBLT08/tTg5sSA1hYsrI7+4JDMnFWrYlPkt
  > Jlv+GZ06fTXpjNPWKYvVNCLyOKjkUBOEtQwGackgV6Ymm6cYJaVZpBpZGKSYGKUZGaelGRskpyam
  > WhoYp5gbJHFB9fIh6WVgyOA/mnTu+KX9fRq8Tp/sP/O8esl8nZtKruQoyEnMKwGGDEwAAKAxYzk=
  > END
  $ hg init parent-directory
  $ hg -R parent-directory unbundle -q parent-directory.hg 2> /dev/null || :
  $ hg -R parent-directory update -r 0 > /dev/null 2>&1 || echo refused
  refused
  $ test -e escaped || echo absent
  absent

A changeset with a path inside .hg is not checked out.
Checks: workdir.audit.repository-directory

  $ base64 -d > repository-directory.hg <<END
  > SEcxMEdaeNpjYGBYvGudfjL/LXOf7kVyaYysrE9yvl1+wEAkIKDXOS05OTXVOCnNyNTS0sjM1MLU
  > PMkECFMTzUwMzS1TzJPSzMySzS2MuUpSi0u4DBQMuPQy0vUz0ouSubgy8otLMnNSoUZN+nPu8X7V
  > mWoR4Vu27FvmWHl9f9rxZio50whmKYNBWrKpmVFyarJ5ilFSmkWqkYVBiolRmpFxWpqxQXJqYqql
  > gXGKuUESF1QnD1wnA0MG/9Gkc8cv7e/T4HX6ZP+Z59VL5uvcVHIhR0FOYl5JagrMXgYA5V9kYw==
  > END
  $ hg init repository-directory
  $ hg -R repository-directory unbundle -q repository-directory.hg
  $ hg -R repository-directory manifest -r 0
  .hg/hgrc
  $ hg -R repository-directory update > /dev/null 2>&1 || echo refused
  refused
  $ test -e repository-directory/.hg/hgrc || echo absent
  absent

A path with .hg in it, in any case and at any depth, is not checked out.
Checks: workdir.audit.repository-alias

  $ base64 -d > repository-alias.hg <<END
  > SEcxMEdaeNpjYGBYfjig91rm9H+ffA5zNnC3r5OsTZx/joFIQECve6JBaqqFgXGagUmqgampqZFR
  > WqqRsbmxpaVlUpJlonmSoUFyirl5mgFXSWpxCZeBggFXcWmSvp6Hu35GelEyF1dGfnFJZk4q1Lhp
  > C9412LM8CA3Sf2RuOXP3rGqBs+UfqORUM2SLGQzSkk3NjJJTk81TjJLSLFKNLAxSTIzSjIzT0owN
  > klMTUy0NjFPMDZK4oLoFUHQzMGTwH006d/zS/j4NXqdP9p95Xr1kvs5NJZdyFOQk5pWkpsDsZgAA
  > i4Fr+w==
  > END
  $ hg init repository-alias
  $ hg -R repository-alias unbundle -q repository-alias.hg
  $ hg -R repository-alias manifest -r 0
  sub/.HG/hgrc
  $ hg -R repository-alias update > /dev/null 2>&1 || echo refused
  refused
  $ test -e repository-alias/sub/.HG || echo absent
  absent
