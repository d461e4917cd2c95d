#require execbit

  $ hg init repo; cd repo
  $ for f in old source script gone text; do echo $f > $f; done; : > empty; hg commit -qAm base
  $ cat > ../actions <<EOF
  > diff --git a/old b/new
  > rename from old
  > rename to new
  > diff --git a/source b/twin
  > copy from source
  > copy to twin
  > diff --git a/script b/script
  > old mode 100644
  > new mode 100755
  > diff --git a/empty b/empty
  > deleted file mode 100644
  > diff --git a/blank b/blank
  > new file mode 100644
  > diff --git a/gone b/gone
  > deleted file mode 100644
  > --- a/gone
  > +++ /dev/null
  > @@ -1 +0,0 @@
  > -gone
  > diff --git a/text b/text
  > --- a/text
  > +++ b/text
  > @@ -1 +1 @@
  > -text
  > +unended
  > \\ No newline at end of file
  > EOF

A git patch renames, copies, removes, creates and changes modes without any hunk. The changeset is
the same with the working directory and without it.
Checks: diff.import.bare-actions

  $ hg import -q --bypass -m all -d '0 0' ../actions; hg import -q -m all -d '0 0' ../actions
  $ hg log -r 1: -T '{node}\n'; hg status -C --change .; test -x script && cat text
  8c1bb10fb96aa1255d07c0105f63d393693977c2
  M script
  M text
  A blank
  A new
    old
  A twin
    source
  R empty
  R gone
  R old
  unended (no-eol)

What such a patch needs has to be there, and what it creates must not be.
Checks: diff.import.bare-refusals

  $ try() { printf "$1" | hg import -q -m no - > /dev/null 2>&1 || echo refused; }
  $ try 'diff --git a/old b/other\nrename from old\nrename to other\n'
  refused
  $ try 'diff --git a/source b/text\ncopy from source\ncopy to text\n'
  refused
  $ try 'diff --git a/old b/old\nold mode 100644\nnew mode 100755\n'
  refused

A patch that is cut short, or whose binary data is damaged, changes nothing.
Checks: diff.import.malformed

  $ try 'x\n--- a/new\n+++ b/new\n@@ -1,3 +1,3 @@\n-old\n'
  refused
  $ try 'x\n--- a/new\n+++ b/new\n@@ one @@\n-old\n+new\n'
  refused
  $ try 'diff --git a/b b/b\nnew file mode 100644\nGIT binary patch\nliteral 3\nE,,,,,\n\n'
  refused
  $ hg log -r 2: -T '{rev}\n' 2> /dev/null; hg status -mard

With patch.eol, a patch applies to a file with other line ends, which the file keeps.
Checks: diff.import.line-ends

  $ printf 'a\r\nb\r\n' > dos; hg commit -qAm dos
  $ printf 'x\n--- a/dos\n+++ b/dos\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n' > ../unix
  $ hg import -q --no-commit --config patch.eol=auto ../unix; cat dos
  a\r (esc)
  c\r (esc)

ui.patch names a program that applies the patch, and reports the files that it changed.
Checks: diff.import.program

  $ echo 'echo "patching file new"; grep -c . > "$2/new"' > ../tool
  $ hg import -q -f -m outside --config 'ui.patch=sh ../tool' ../unix; hg cat -r . new
  7
