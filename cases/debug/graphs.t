A history is built from a description of its graph, and described again.

  $ hg init repo; cd repo
  $ hg debugbuilddag -m -o -n '+2:fork @side +2:left <fork @default +1 /left <fork +2 *3/1'

Checks: debug.builddag.graph

  $ hg log -T '{rev} {p1.rev} {p2.rev} {branch} [{tags}] {node|short} {files}\n'
  8 5 7 default [tip] 1c8a3b75ca38 mf nf8 of
  7 6 -1 default [] 34261463ebd2 mf nf7 of
  6 1 -1 default [] 514c80f7f6d0 mf nf6 of
  5 4 3 default [] eb1bf3be98e4 mf nf5 of
  4 1 -1 default [] 236d42c3c898 mf nf4 of
  3 2 -1 side [left] cb88fd5b5386 mf nf3 of
  2 1 -1 side [] 70f10a4d315c mf nf2 of
  1 0 -1 default [fork] d18dbe301619 mf nf1 of
  0 -1 -1 default [] 46beac2e085a mf nf0 of

Checks: debug.builddag.contents

  $ hg cat -r 5 mf of | grep r
  0 r0
  2 r1
  4 r2
  6 r3
  8 r4
  10 r5
  r5

Checks: debug.builddag.refusals

  $ hg debugbuilddag +1 2> /dev/null || echo refused
  refused
  $ hg init ../other
  $ hg -R ../other debugbuilddag '+1 <nowhere' 2> /dev/null || echo refused
  refused
  $ hg -R ../other debugbuilddag '+1 %' 2> /dev/null || echo refused
  refused
  $ echo '+3 *2 $ +1' | hg -R ../other debugbuilddag
  reading DAG from stdin
  $ hg -R ../other debugdag
  +3*2$+1

Checks: debug.dag.notation

  $ hg debugdag -t -b
  +2:fork
  @side+2:left
  @default*fork*/left*fork+1*3/:tip
  $ hg debugdag --dots --spaces
  ....
  *3
  */2
  *5.
  *3/

Checks: debug.dag.graphviz

  $ hg debugindexdot -c
  digraph G {
  	-1 -> 0
  	0 -> 1
  	1 -> 2
  	2 -> 3
  	1 -> 4
  	4 -> 5
  	3 -> 5
  	1 -> 6
  	6 -> 7
  	5 -> 8
  	7 -> 8
  }

Checks: debug.dag.ancestor

  $ hg debugancestor 3 4
  1:d18dbe301619d9e6a3bf42ff37abda29f01c9633
  $ hg debugancestor 3 2> /dev/null || echo refused
  refused

A description may hold comments, quoted names and new roots, and a long one is written in lines of
under 70 columns.
Checks: debug.dag.long

  $ hg init ../long; cd ../long
  $ hg debugbuilddag "$(printf '. :"a b" # remark\n @"x\\ Y" .. *"a b"/1 $ +2 <2 . /"a b" @z')$(awk 'BEGIN { while (n++ < 50) printf " *%d +%d", 2 + n % 3, n % 4 }')"
  $ hg debugdag -b; hg debugdag --spaces | head -n 2
  +1
  @"x Y"+2*3/$+2*2*/7
  @z*3+1*4+2*2+3*3*4+1*2+2*3+3*4*2+1*3+2*4+3*2*3+1*4+2*2+3*3*4+1*2+2*3
  +3*4*2+1*3+2*4+3*2*3+1*4+2*2+3*3*4+1*2+2*3+3*4*2+1*3+2*4+3*2*3+1*4+2
  *2+3*3*4+1*2+2*3+3*4*2+1*3+2*4+3*2*3+1*4+2
  +3 *3/ $ +2 *2 */7 *3 +1 *4 +2 *2 +3 *3 *4 +1 *2 +2 *3 +3 *4 *2 +1 *3
  +2 *4 +3 *2 *3 +1 *4 +2 *2 +3 *3 *4 +1 *2 +2 *3 +3 *4 *2 +1 *3 +2 *4
