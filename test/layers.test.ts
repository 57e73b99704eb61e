// The core's folders are layers. docs/architecture.md lists them, and this reads that list.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT } from '../scripts/workspace.mjs';

const SOURCE = join(ROOT, 'packages/core/src');
const section = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8')
  .split('## The core')[1]
  .split('\n## ')[0];
/** Top first. Folders in one row do not import each other. */
const LAYERS = [...section.matchAll(/^\| (`\w+\/`[^|]*)\|/gm)].map(([, cell]) => cell.match(/\w+/g));

const folderOf = (file) => dirname(file).split('/')[0];
const depthOf = (file) => LAYERS.findIndex((layer) => layer.includes(folderOf(file)));
const pointsUp = ([file, target]) => folderOf(file) !== folderOf(target) && depthOf(target) <= depthOf(file);

const FILES = readdirSync(SOURCE, { recursive: true }).filter((file) =>
  /\/.*(?<!\.test|\.fixture)\.ts$/.test(file),
);
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(join(SOURCE, file), 'utf8'), true, true)
    .importedFiles.map((it) => it.fileName);
const IMPORTS = FILES.flatMap((file) =>
  importsOf(file)
    .filter((target) => target.startsWith('.'))
    .map((target) => [file, relative(SOURCE, join(SOURCE, dirname(file), target))]),
);

it('lists every folder of the core as a layer', () => {
  expect(LAYERS.flat().sort()).toEqual([...new Set(FILES.map(folderOf))].sort());
});

it('lets a folder import only from the layers below it, types included', () => {
  expect(IMPORTS.length).toBeGreaterThan(100);
  expect(IMPORTS.filter(pointsUp).map((pair) => pair.join(' imports '))).toEqual([]);
});

it.each([
  ['protocol/decide.ts', 'coordinator/coordinator.ts'],
  ['executor/executor.ts', 'dispatch/outbox.ts'],
  ['util/hash.ts', 'index.ts'],
])('would catch %s importing %s', (...pair) => expect(pointsUp(pair)).toBe(true));

it('keeps I/O, clocks and chance out of the protocol', () => {
  const impure =
    /\b(await|async|Promise|Clock|Date\.now|Math\.random|setTimeout|performance)\b|new Date\(\)|'node:/;
  const files = FILES.filter((file) => folderOf(file) === 'protocol');
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter((file) => impure.test(readFileSync(join(SOURCE, file), 'utf8')))).toEqual([]);
});
