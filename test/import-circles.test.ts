// No source file may lead back to itself through its imports. Type imports and `import()` count too.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../scripts/workspace.mjs';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const NOT_SOURCE = ['**/node_modules', '**/dist'];

/** Each file, with the files that it imports. */
type Graph = Map<string, string[]>;

/** Also those in types, as in `import('./a.ts').A`, and in the JSDoc types of JavaScript files. */
function specifiersIn(file: string): string[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const found: string[] = [];
  const add = (node?: ts.Node) => node && ts.isStringLiteralLike(node) && found.push(node.text);
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isJSDocImportTag(node))
      add(node.moduleSpecifier);
    if (ts.isImportTypeNode(node)) add(node.argument.literal);
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      add(node.arguments[0]);
    node.jsDoc?.forEach(visit);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** Resolves as the compiler does, so that a package's name leads to its source. */
function graphOf(root: string): Graph {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const cache = ts.createModuleResolutionCache(root, (name) => name, options);
  const importsOf = (file: string): string[] =>
    specifiersIn(file)
      .map((specifier) => ts.resolveModuleName(specifier, file, options, ts.sys, cache).resolvedModule)
      .flatMap((module) => (module ? [relative(root, module.resolvedFileName)] : []));
  const files = ts.sys.readDirectory(root, EXTENSIONS, NOT_SOURCE, ['**/*']).sort();
  return new Map(files.map((file) => [relative(root, file), importsOf(file)]));
}

function shortestCircleThrough(start: string, graph: Graph): string[] | undefined {
  // A map's iterator also visits what is added on the way, which makes this a breadth-first search.
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const next of graph.get(file) ?? []) {
      if (next === start) return [...way, start];
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

/** Such as `a.ts -> b.ts -> a.ts`. Every file that is in a circle is named in one at least. */
function circlesIn(graph: Graph): string[] {
  const named = new Set<string>();
  return [...graph.keys()].flatMap((file) => {
    const circle = named.has(file) ? undefined : shortestCircleThrough(file, graph);
    for (const member of circle ?? []) named.add(member);
    return circle ? [circle.join(' -> ')] : [];
  });
}

function circlesAmong(sources: Record<string, string>): string[] {
  const root = mkdtempSync(join(tmpdir(), 'solocron-circles-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const compilerOptions = { module: 'nodenext', paths: { '@scope/*': ['./*/index.ts'] } };
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const [file, text] of Object.entries(sources)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return circlesIn(graphOf(root));
}

it('finds no import circle in the repository', () => {
  const graph = graphOf(ROOT);
  // A graph without edges has no circles either.
  expect(graph.get('packages/admin/src/admin.ts')).toContain('packages/core/src/index.ts');
  expect(graph.get('packages/admin/page/main.tsx')).toContain('packages/admin/page/shell/app.tsx');
  expect(circlesIn(graph)).toEqual([]);
}, 120_000);

it.each([
  ['an import', 'b.ts', "import { a } from './a/index.ts';"],
  ['an import for its effects', 'b.ts', "import './a/index.ts';"],
  ['a type import', 'b.ts', "import type { A } from './a/index.ts';"],
  ['a type in place', 'b.ts', "type B = import('./a/index.ts').A;"],
  ['a re-export', 'b.ts', "export * as a from './a/index.ts';"],
  ['a dynamic import', 'b.ts', "const load = () => import('./a/index.ts');"],
  ["a package's name", 'b.ts', "import { a } from '@scope/a';"],
  ['a component', 'b.tsx', "const b = <p>it's {import('./a/index.ts')}</p>;"],
  ['a JSDoc type', 'b.mjs', "/** @type {import('./a/index.ts').A} */\nlet b;"],
  ['a JSDoc import', 'b.mjs', "/** @import { A } from './a/index.ts' */\nlet b;"],
])('names a circle that is closed by %s', (_, file, text) => {
  expect(circlesAmong({ 'a/index.ts': `import '../${file}';`, [file]: text })).toEqual([
    `a/index.ts -> ${file} -> a/index.ts`,
  ]);
});

it('names each circle once, and no file that only leads into one', () => {
  const sources = {
    'main.ts': "import './a.ts'; import './self.ts';",
    'a.ts': "import './b.ts';",
    'b.ts': "import './c.ts';",
    'c.ts': "import './a.ts';",
    'self.ts': "import './self.ts';",
  };
  expect(circlesAmong(sources)).toEqual(['a.ts -> b.ts -> c.ts -> a.ts', 'self.ts -> self.ts']);
});

it('takes neither two ways to one file nor an import in a comment or a string for a circle', () => {
  const sources = {
    'a.ts': "import './b.ts'; import './c.ts';",
    'b.ts': "import './c.ts';",
    'c.ts': `// import './a.ts';\nconst text = "import './a.ts'";`,
  };
  expect(circlesAmong(sources)).toEqual([]);
});
