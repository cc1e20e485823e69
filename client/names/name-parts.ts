const ENDING = /(?<=.)(\.(tar|fq|fastq)\.\w{2,3}|\.(?=\d*[a-z])[a-z\d]{1,8})$/i;

/** A name without its ending, and the ending with its dot. A last part such as the `.04` of a date is no ending. */
export function splitEnding(name: string): { stem: string; ending: string } {
  const ending = ENDING.exec(name)?.[0] ?? '';
  return { stem: name.slice(0, name.length - ending.length), ending };
}

/** People leave off `.jpg` because their computer hides it, and never mean the file to lose it. */
export function withEndingOf(oldName: string, typed: string): string {
  const name = typed.trim();
  const { ending } = splitEnding(oldName);
  const own = splitEnding(name).ending;
  const hasOwn = own.toLowerCase() === ending.toLowerCase() || (own !== '' && own.length <= '.jpeg'.length);
  return hasOwn ? name : name + ending;
}
