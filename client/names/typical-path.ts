import { splitName } from '../../shared/file-names.ts';
import { baseName } from '../ui/format.ts';

const extensionOf = (path: string): string => splitName(baseName(path)).extension.toLowerCase();
const shapeOf = (path: string): string => baseName(path).replace(/[\p{L}\p{N}]+/gu, 'x');

/** The file to ask about. People number from the first, so it is passed over only where it is an oddity. */
export function typicalPath(paths: string[]): string | undefined {
  const extensions = paths.map(extensionOf);
  const uses = extensions.map((extension) => extensions.filter((other) => other === extension).length);
  const usual = paths.filter((_, index) => uses[index] === Math.max(...uses));
  const shapes = usual.map(shapeOf);
  return usual.find((_, index) => shapes.lastIndexOf(shapes[index]) > index) ?? usual.at(0);
}
