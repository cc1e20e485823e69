import { doesWithout } from '../../shared/columns/header.ts';
import type { StepOf } from '../../shared/steps/index.ts';
import type { Stage } from '../engine/stage.ts';

const WITHOUT = {
  pick: 'so that is left blank',
  drop: 'so there is none to remove',
  label: 'so there is none to rename',
};

/** For the steps whose `shape` says all that they do. */
export function reshape({ op, optional = [] }: StepOf<keyof typeof WITHOUT>): Stage {
  return {
    kind: 'map',
    open(file) {
      const lacking = optional.filter((name) => doesWithout(file.table, name, optional)).map((name) => `“${name}”`);
      if (lacking.length > 0) {
        file.warn({
          code: 'partial-columns',
          message: `${file.path} has no column ${lacking.join(' or ')}, ${WITHOUT[op]}.`,
        });
      }
      return {};
    },
  };
}
