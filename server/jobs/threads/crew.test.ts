import { expect, test } from 'vitest';
import { Crew } from './crew.ts';

function fakeLane(hasThread) {
  const lane = {
    hasThread,
    ran: [],
    finish: () => {},
    run(name) {
      lane.ran.push(name);
      return new Promise((resolve) => {
        lane.finish = () => resolve(name);
      });
    },
  };
  return lane;
}

test.each([
  ['warm', ['files', 'diff'], ['load']],
  ['cold', ['files'], ['load', 'diff']],
])(
  'a quick task that finds only a cold lane takes the %s one, if that is ready first',
  async (first, onWarm, onCold) => {
    const lanes = { warm: fakeLane(true), cold: fakeLane(false) };
    const crew = new Crew([lanes.warm, lanes.cold], 'plans');
    for (const name of ['files', 'diff']) void crew.run(name, {});
    await new Promise(setImmediate);
    lanes[first].finish();
    await new Promise(setImmediate);
    expect([lanes.warm.ran, lanes.cold.ran]).toEqual([onWarm, onCold]);
  },
);
