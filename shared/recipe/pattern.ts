// Apart from the schemas, so that the workers can use it without loading zod.

/** Compiles a person's regular expression, by whole characters unless only the older, laxer syntax accepts it. */
export function compilePattern(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, `${flags}u`);
  } catch {
    return new RegExp(source, flags);
  }
}

/** A pattern that matches just this text. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
