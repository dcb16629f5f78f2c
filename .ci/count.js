/** Adds up the reports of Vitest and Playwright. Fails where one is missing, ran no test or has a failure. */
import { existsSync, readFileSync } from 'node:fs';

const REPORTS = {
  'test-results/unit.json': (report) => [
    report.numPassedTests,
    // A file that does not load has no tests to fail.
    report.numFailedTests + report.testResults.filter((file) => file.message && !file.assertionResults.length).length,
    report.numPendingTests + report.numTodoTests,
  ],
  'test-results/browser.json': ({ stats }) => [stats.expected, stats.unexpected + stats.flaky, stats.skipped],
};

const totals = [0, 0, 0];
for (const [path, countsOf] of Object.entries(REPORTS)) {
  const counts = existsSync(path) ? countsOf(JSON.parse(readFileSync(path, 'utf8'))) : [0, 0, 0];
  if (counts[0] + counts[1] === 0) console.log(`No tests are reported in ${path}.`);
  if (counts[0] === 0 || counts[1] > 0) process.exitCode = 1;
  counts.forEach((count, n) => (totals[n] += count));
}
const [passed, failed, skipped] = totals;
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`);
