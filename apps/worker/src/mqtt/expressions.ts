// Conditions and `{{ placeholders }}` are CEL, which is interpreted and sees only the data that it is given.
import { Environment } from '@marcbachmann/cel-js';
import { PermanentError } from '@solocron/core';
import { show, toError } from '@solocron/core/internal';
import { asText } from '../actions/variables.ts';
import { mapTexts, textsIn } from '../json-tree.ts';

const VARIABLES = ['topic', 'payload', 'values', 'params', 'run'] as const;
export type Scope = Readonly<Record<(typeof VARIABLES)[number], unknown>>;

const PLACEHOLDER: RegExp = /\{\{(.+?)\}\}/gs;
/** Loops, regular expressions and `join` are left out: with them a short text can take hours or gigabytes. */
const CHEAP_FUNCTIONS: readonly string[] = [
  ...['has', 'size', 'int', 'double', 'string', 'bool', 'type'],
  ...['contains', 'startsWith', 'endsWith', 'lowerAscii', 'upperAscii', 'trim', 'substring'],
];
const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const cel: Environment = new Environment({
  homogeneousAggregateLiterals: false,
  limits: { maxAstNodes: 500, maxDepth: 32 },
});
for (const name of VARIABLES) cel.registerVariable(name, 'dyn');
// To CEL every number from JSON is a double, and `payload.level + 1` would be an error.
for (const [sign, apply] of Object.entries(ARITHMETIC)) {
  for (const operands of [`double ${sign} int`, `int ${sign} double`])
    cel.registerOperator(`${operands}: double`, (a, b) => apply(Number(a), Number(b)));
}

interface Node {
  readonly op: string;
  readonly args: unknown;
}

function nodesOf(tree: unknown): Node[] {
  if (Array.isArray(tree)) return tree.flatMap(nodesOf);
  if (typeof tree !== 'object' || tree === null || !('op' in tree)) return [];
  return [tree as Node, ...nodesOf((tree as Node).args)];
}

function explaining<T>(source: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    const [problem] = toError(error).message.split('\n');
    throw new PermanentError(`expression ${show(source.trim())}: ${problem}`);
  }
}

/** Throws unless `source` is sound. One that came by message must also be cheap. */
export function checkExpression(source: string, origin: 'file' | 'message'): void {
  explaining(source, () => {
    const { error } = cel.check(source);
    if (error) throw error;
    for (const { op, args } of origin === 'message' ? nodesOf(cel.parse(source).ast) : []) {
      const [name = ''] = op === 'call' || op === 'rcall' ? (args as string[]) : [];
      if (name && !CHEAP_FUNCTIONS.includes(name))
        throw new Error(`${name}() is only for the job file, use ${CHEAP_FUNCTIONS.join(', ')}`);
    }
  });
}

/** The names of the values that `source` reads. */
export function valuesIn(source: string): string[] {
  return explaining(source, () => {
    const nodes = nodesOf(cel.parse(source).ast);
    const isRoot = ({ op, args }: Node): boolean => op === 'id' && args === 'values';
    const members = nodes.flatMap(({ op, args }) => (op === '.' ? [args as [Node, string]] : []));
    const names = members.flatMap(([object, name]) => (isRoot(object) ? [name] : []));
    if (names.length < nodes.filter(isRoot).length) throw new Error('read a value as values.NAME');
    return names;
  });
}

/** The expressions of the placeholders anywhere in `data`. */
export function expressionsIn(data: unknown): string[] {
  return textsIn(data).flatMap((text) => Array.from(text.matchAll(PLACEHOLDER), ([, source = '']) => source));
}

function evaluate(source: string, scope: Scope): unknown {
  const asJson = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);
  return explaining(source, () => JSON.parse(JSON.stringify(cel.evaluate(source, scope), asJson)));
}

export function holds(condition: string, scope: Scope): boolean {
  const value = evaluate(condition, scope);
  if (typeof value === 'boolean') return value;
  throw new PermanentError(`condition ${show(condition)} gave ${show(value)}, make it give true or false`);
}

/** A placeholder that stands alone keeps its value's type. What a value holds is never evaluated. */
export function fill(data: unknown, scope: Scope): unknown {
  return mapTexts(data, (text) => {
    const [first] = expressionsIn(text);
    if (first !== undefined && text === `{{${first}}}`) return evaluate(first, scope);
    return text.replace(PLACEHOLDER, (_, source) => asText(evaluate(source, scope)));
  });
}

/** `topic` with a plain word for each placeholder, to check the rest of it by. */
export function outline(topic: string): string {
  return topic.replace(PLACEHOLDER, 'x');
}
