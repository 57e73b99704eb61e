import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export interface Declarations {
  /** The names that each entry exports, `type` before those that have no value. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
  /** The text of every exported declaration, and of those that they refer to. */
  readonly exported: readonly string[];
  readonly reachable: readonly string[];
  /** Exported values and methods of `Scheduler` whose comment lacks a text or an example. */
  readonly undocumented: readonly string[];
  /** The strings that an exported union type allows. */
  literals(type: string): string[];
}

const isPrivate = (node: ts.Node): boolean =>
  ts.isClassElement(node) &&
  ((node.name !== undefined && ts.isPrivateIdentifier(node.name)) ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0);

const isTopLevel = (node: ts.Declaration): boolean =>
  ts.isVariableDeclaration(node) ||
  (!ts.isSourceFile(node) && ts.isSourceFile(node.parent) && !ts.isImportDeclaration(node));

function print(node: ts.Declaration): string {
  const shown = ts.isClassDeclaration(node)
    ? ts.factory.updateClassDeclaration(
        node,
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        node.members.filter((member) => !isPrivate(member)),
      )
    : node;
  const text = ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile());
  return (ts.isVariableDeclaration(node) ? `const ${text};` : text)
    .replace(/^declare /, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/\$\d+\b/g, ''); // The bundler numbers names that clash.
}

/** Reads the built types of the package in `root`. */
export function readDeclarations(root: string): Declarations {
  const manifest: { name: string; exports: Record<string, string> } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const files = Object.entries(manifest.exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([path, file]) => [manifest.name + path.slice(1), join(root, file.replace(/js$/, 'd.ts'))] as const);
  // Other packages stay unread: their types are theirs to change, and reading them is most of the time.
  const options: ts.CompilerOptions = { noLib: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => !file.startsWith(join(root, 'node_modules')) && ts.sys.fileExists(file);
  const program = ts.createProgram(
    files.map(([, file]) => file),
    options,
    host,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarationsOf = (symbol: ts.Symbol): ts.Declaration[] =>
    symbol.declarations?.filter(isTopLevel) ?? [];

  const exported = new Set<ts.Symbol>();
  const entries = new Map<string, string[]>();
  for (const [entry, file] of files) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing, run npm run build`);
    const names = checker.getExportsOfModule(module).map((symbol) => {
      exported.add(resolve(symbol));
      const typeOnly = symbol.declarations?.some(ts.isTypeOnlyExportDeclaration);
      return !typeOnly && resolve(symbol).flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
    });
    entries.set(entry, names.sort());
  }

  const all = new Set(exported);
  const visit = (node: ts.Node): void => {
    if (isPrivate(node)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && declarationsOf(resolve(symbol)).length > 0) all.add(resolve(symbol));
    node.forEachChild(visit);
  };
  for (const symbol of all) declarationsOf(symbol).forEach(visit);

  const printAll = (symbols: ts.Symbol[]): string[] =>
    symbols
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((symbol) => declarationsOf(symbol).map(print).join('\n'));
  const scheduler = [...exported].find(({ name }) => name === 'Scheduler');
  if (!scheduler) throw new Error('no entry exports Scheduler');
  const callable = [...exported, ...checker.getDeclaredTypeOfSymbol(scheduler).getProperties()].filter(
    ({ flags }) =>
      flags &
      (ts.SymbolFlags.Function | ts.SymbolFlags.Class | ts.SymbolFlags.Variable | ts.SymbolFlags.Method),
  );
  const isDocumented = (symbol: ts.Symbol): boolean =>
    symbol.getDocumentationComment(checker).length > 0 &&
    symbol.getJsDocTags(checker).some(({ name }) => name === 'example');
  return {
    entries,
    undocumented: callable.filter((symbol) => !isDocumented(symbol)).map(({ name }) => name),
    exported: printAll([...exported]),
    reachable: printAll([...all].filter((symbol) => !exported.has(symbol))),
    literals(name) {
      const symbol = [...exported].find((each) => each.name === name);
      const type = symbol && checker.getDeclaredTypeOfSymbol(symbol);
      if (!type?.isUnion()) throw new Error(`no entry exports a union named ${name}`);
      return type.types.flatMap((member) => (member.isStringLiteral() ? [member.value] : [])).sort();
    },
  };
}
