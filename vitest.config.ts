import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { pagePlugin } from './scripts/bundle-page.mjs';

const packages: string = fileURLToPath(new URL('packages', import.meta.url));

/** Started late, one of these would run on alone after all the others. */
const LONGEST: RegExp =
  /test\/(install|mqtt|fleet|admin\/page|(simulation|chaos)\/\2|simulation\/generate|observe\/prometheus|release\/\w+)\.test\.ts$/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  plugins: [pagePlugin],
  resolve: {
    alias: [
      { find: /^@solocron\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@solocron\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    globalSetup: 'test/support/global-setup.ts',
    testTimeout: 30_000,
    // Hooks build and remove things, at the pace of a disk that other tests keep busy.
    hookTimeout: 120_000,
    // More than a small machine has cores: most of a real server's test is waiting.
    maxWorkers: 4,
    sequence: { sequencer: LongestFirst },
    projects: [
      // Loading the packages anew takes longer than the tests of most files here, so they share a process.
      {
        extends: true,
        test: { name: 'shared', include: ['{packages,bench}/**/*.test.ts'], isolate: false },
      },
      // The worker keeps secrets for the life of its process. Others replace the process's timers, or weigh its heap.
      { extends: true, test: { name: 'isolated', include: ['{apps,test}/**/*.test.ts'] } },
    ],
  },
});
