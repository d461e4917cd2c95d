/**
 * Evaluates generated revsets with hgref and with real Mercurial, and compares the results.
 *
 *     deno task revsets [COUNT] [SEED]
 */
import { Random } from "../harness/generate/random.ts";
import { Sandbox } from "../tests/support/sandbox.ts";

const HISTORY = [
  ["init"],
  ["debugbuilddag", "-n", "+3:a @one +2:b <a @two +2:c /b <1 +2:d @default <a +3 /d <c +1 /a $ +2"],
  ["update", "-q", "9"],
  ["bookmark", "-r", "4", "mark-1"],
  ["phase", "-p", "3"],
  ["phase", "-fs", "13"],
];

const NAMES = "0 1 2 4 6 8 9 11 14 16 -2 . tip a b c one two default mark-1".split(" ");
const LEAVES = [
  ..."all() head() merge() branchpoint() draft() public() secret() none() tag() p1() :".split(" "),
  ..."bookmark() branch(one) desc(r1) keyword(nf3) file('nf1*') adds(nf4) contains(nf5)".split(" "),
  ..."tag('re:[ab]') date('>8\\x200') follow() follow(nf2) filelog(nf7) rev(3) grep('r.2')".split(
    " ",
  ),
];
const SHAPES = [
  ..."X and X|X or X|X + X|X - X|not X|X::X|::X|X::|X % X|X:X|X:|:X|X^2|X~-1".split("|"),
  ..."X#generations[-2:1]|ancestors(X, 2)|descendants(X, 1)|ancestor(X, X)|branch(X)".split("|"),
  ..."children(X)|parents(X)|p2(X)|heads(X)|roots(X)|only(X)|commonancestors(X)".split("|"),
  ..."reverse(X)|first(X, 2)|last(X, 3)|limit(X, 2, 1)|min(X)|max(X)|present(X)".split("|"),
  ..."sort(X)|sort(X, -desc)|sort(X, 'branch -rev')|sort(X, topo)|matching(X, branch)".split("|"),
  "sort(X, topo, topo.firstbranch=X)",
  "X^ - null",
  "X~2 - null",
];

function generateRevset(random: Random, depth: number): string {
  if (depth === 0) return random.pick(random.chance(0.5) ? NAMES : LEAVES);
  // Mercurial reorders a lazy set in place, and the other operands of `or` with it. A slice is a copy.
  const shape = random.pick(SHAPES).replace(/^(sort|reverse)\(X/, "$1(limit(X, 99)");
  const text = shape.replaceAll(
    "X",
    () => `(${generateRevset(random, random.between(0, depth - 1))})`,
  );
  // Null takes part in Mercurial's sets by accidents of its optimiser, which are not specified.
  return shape.startsWith("ancestor(") ? `${text} - null` : text;
}

const BATCH = `
import json
from mercurial import error, registrar, scmutil
cmdtable = {}
@registrar.command(cmdtable)(b'batch', [])
def batch(ui, repo):
    def result(spec):
        try:
            return ''.join('%d\\n' % rev for rev in scmutil.revrange(repo, [spec.encode()]))
        except (error.Error, error.RepoError):
            return 'refused'
    json.dump([result(spec) for spec in json.load(open('specs.json'))], open('results.json', 'w'))
`;

export async function compareRevsets(count: number, seed: number): Promise<string[]> {
  const random = new Random(seed);
  const specs = Array.from({ length: count }, () => generateRevset(random, 3));
  using sandbox = new Sandbox();
  for (const args of HISTORY) sandbox.hg(args);
  sandbox.write("batch.py", BATCH);
  sandbox.write("specs.json", JSON.stringify(specs));
  const oracle = sandbox.hg(["--config", "extensions.batch=batch.py", "batch"]);
  if (oracle.code !== 0) throw new Error(`real Mercurial failed: ${oracle.stderr}`);
  const expected: string[] = JSON.parse(sandbox.read("results.json"));
  if (new Set(expected).size < count / 20) throw new Error("the revsets select too little");
  const differences: string[] = [];
  for (const [index, spec] of specs.entries()) {
    const { code, stdout } = await sandbox.hgref(["debugrevspec", "--", spec]);
    const actual = code === 0 ? stdout : "refused";
    const [wanted, got] = [expected[index], actual].map((text) => text.replaceAll("\n", " "));
    if (wanted !== got) differences.push(`${spec}\n  hg:    ${wanted}\n  hgref: ${got}`);
  }
  return differences.sort((a, b) => a.indexOf("\n") - b.indexOf("\n"));
}

if (import.meta.main) {
  const [count = 2000, seed = 1] = Deno.args.map(Number);
  const differences = await compareRevsets(count, seed);
  for (const difference of differences.slice(0, 15)) console.log(difference);
  console.log(`${count - differences.length} of ${count} revsets select the same`);
  Deno.exit(differences.length === 0 ? 0 : 1);
}
