import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, measure, median } from './processes.js';
import { THREE_PACKS } from './subject.js';

const EDITS = 7;

/** Seconds on the clock: of a whole cold run, and from saving a new field until `--watch` has written it. */
export async function watchTimes(subject) {
  const cold = [];
  for (let round = 0; round < EDITS; round++) {
    const start = performance.now();
    await subject.command();
    cold.push((performance.now() - start) / 1000);
  }

  const text = subject.prepare('prisma-emit', THREE_PACKS);
  const edits = [];
  const talk = async (child) => {
    let savedAt = null;
    for await (const line of createInterface({ input: child.stdout })) {
      if (!line.startsWith('Generated')) continue;
      if (savedAt) edits.push((performance.now() - savedAt) / 1000);
      if (edits.length === EDITS) break;
      await sleep(1000);
      savedAt = performance.now();
      writeFileSync(
        subject.schemaPath,
        text.replace(/^model \w+ \{$/m, `$&\n  added${edits.length} String?`),
      );
    }
    child.kill();
  };
  await measure([BIN, 'generate', '--watch'], { cwd: subject.folder, talk });
  return { cold: median(cold), edit: median(edits) };
}
