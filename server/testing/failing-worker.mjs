// The real worker, but for one fault that a test asks for in fault.json, in the data folder: { task, fault }.
import fs from 'node:fs';
import path from 'node:path';
import runTask from '../../dist/server/worker.js';

const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Calls `act` before the second rename that `counts`. */
function beforeSecondRename(counts, act) {
  const { renameSync } = fs;
  let renames = 0;
  fs.renameSync = (from, to) => {
    if (counts(to) && ++renames === 2) act();
    renameSync(from, to);
  };
}

export default function runFailingTask(message) {
  const { reach, scratchFolder } = message.setup;
  const inData = (name) => path.join(reach.dataFolder, name);
  const asked = fs.existsSync(inData('fault.json')) && JSON.parse(fs.readFileSync(inData('fault.json'), 'utf8'));
  if (asked.task !== message.name) return runTask(message);
  fs.rmSync(inData('fault.json'));
  fs.mkdirSync(scratchFolder, { recursive: true });
  fs.writeFileSync(path.join(scratchFolder, 'spill'), 'keys');
  const hang = () => {
    fs.writeFileSync(inData('hanging'), '');
    while (fs.existsSync(inData('hanging'))) pause(5);
  };
  // Midway, a person's folder is neither old nor new.
  const isPersons = (to) => !to.startsWith(reach.dataFolder);
  const faults = {
    die: () => process.exit(1),
    hang,
    dieMidway: () => beforeSecondRename(isPersons, faults.die),
    hangMidway: () => beforeSecondRename(isPersons, hang),
    hangOncePartial: () => beforeSecondRename((to) => to.endsWith('plan.json'), hang),
  };
  faults[asked.fault]();
  return runTask(message);
}
