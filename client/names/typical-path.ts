import { splitName } from '../../shared/file-names.ts';
import { baseName } from '../ui/format.ts';

const extensionOf = (path: string): string => splitName(baseName(path)).extension.toLowerCase();
const shapeOf = (path: string): string => baseName(path).replace(/[\p{L}\p{N}]+/gu, 'x');

function commonest(paths: string[], kindOf: (path: string) => string): string[] {
  const kinds = paths.map(kindOf);
  const groups = [...new Set(kinds)].map((kind) => paths.filter((_, index) => kinds[index] === kind));
  return groups.reduce((largest, group) => (group.length > largest.length ? group : largest), []);
}

/** The first file that is named like most of the others, and so makes a good example. */
export const typicalPath = (paths: string[]): string | undefined =>
  commonest(commonest(paths, extensionOf), shapeOf).at(0);
