import { splitName } from '../../shared/file-names.ts';

/** People leave off `.jpg` because their computer hides it, and never mean the file to lose it. */
export function withExtensionOf(oldName: string, typed: string): string {
  const name = typed.trim();
  const { extension } = splitName(oldName);
  const own = splitName(name).extension;
  const hasOwn = own.toLowerCase() === extension.toLowerCase() || /^\.[a-z]\w{0,3}$/i.test(own);
  return hasOwn ? name : name + extension;
}
