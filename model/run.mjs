// `npm run model`: every search. `npm run model -- NAME...`: only those, with the steps to what they find.
import { checkModel } from './check.mjs';

try {
  const { passed, failed } = checkModel(process.argv.slice(2));
  console.log(`\n${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 1;
}
