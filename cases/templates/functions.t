The built-in functions that need no history.

  $ hg init repo
  $ cd repo
  $ show() { hg log -r null -T "$1"; }

Only empty values are false, so the number 0 is true.
Checks: templates.function.conditions

  $ show '{if("", "y", "n")}{if(0, "y", "n")}{if(files, "y", "n")}{if(False, "y", "n")}{if("", "y")}
  > {ifeq(rev, "-1", "y", "n")}{ifcontains("b", "abc", "y", "n")}{ifcontains("b", splitlines("abc"), "y", "n")}\n'
  nynn
  yyn

The text functions pad, cut, split and join as documented, with positional or named arguments.
Checks: templates.function.text

  $ show '[{pad("ab", 4)}][{pad("ab", 4, "-", left=True)}][{pad("abcdef", 4, truncate=True)}]
  > {word(1, "a b  c")};{word(-1, "a:b", ":")};{strip("xxaxx", "x")};{startswith("b", "ab")};{separate("-", "a", "", "b")}
  > {indent("a\n\nb", "..", "**")}\n'
  [ab  ][--ab][abcd]
  b;b;a;;a-b
  **a
  
  ..b

sub and search take regular expressions and give access to their groups.
Checks: templates.function.regexp

  $ show '{sub(r"(\w)=(\d)", r"\2=\1", "a=1 b=2")}
  > {search(r"(\d+)-(?P<end>\d+)", "x 10-20") % "{0} {1} {end}"};{search("z", "a") % "found"}\n'
  1=a 2=b
  10-20 10 20;

dict builds a dictionary whose entries get, the dot operator and json can reach.
Checks: templates.function.dict

  $ show '{dict(rev, b="x")};{dict(rev, b="x").b};{get(dict(a=1), "a")};{dict(rev, node|short)|json}\n'
  rev=-1 b=x;x;1;{"node": "000000000000", "rev": -1}

mailmap replaces names and addresses as the .mailmap file of the working directory says.
Checks: templates.function.mailmap

  $ cat > .mailmap <<EOF
  > Ann Lee <ann@example.com>
  > <bob@example.org> <bob@old.example.org>  # moved
  > Cy <cy@example.com> root <shared@example.com>
  > EOF
  $ show '{splitlines("a <ann@example.com>\nB <bob@old.example.org>\nroot <shared@example.com>\nother <shared@example.com>") % "{mailmap(line)}\n"}'
  Ann Lee <ann@example.com>
  B <bob@example.org>
  Cy <cy@example.com>
  other <shared@example.com>
