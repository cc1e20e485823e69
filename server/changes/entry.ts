import type { Stats } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';

const markSchema = z.object({
  size: z.number(),
  mtimeMs: z.number(),
  /** Only on a folder: its number on its drive. What is in it may change, since a rename loses none of that. */
  folder: z.number().optional(),
});
/** What stays the same when a file is renamed, linked or restored, and changes when it is edited. */
export type Mark = z.infer<typeof markSchema>;

const lookSchema = z.object({ mode: z.number(), uid: z.number(), gid: z.number(), mtimeMs: z.number() }).partial();
/** What a new file takes over from an old one. */
export type Look = z.infer<typeof lookSchema>;

const fileSchema = markSchema.extend({ location: z.string() });
export type MarkedFile = z.infer<typeof fileSchema>;

const entrySchema = z.object({
  /** The file that gives up its name. `backup` is its name among the job's originals. */
  from: fileSchema.extend({ look: lookSchema.optional(), backup: z.string().optional() }).optional(),
  /** The name that is taken: by `content` if there is any, else by `from` itself. */
  to: z.string().optional(),
  content: fileSchema
    .extend({
      /** A plan's result, a person's file that stays, one that moves to another drive, or a job's original. */
      kind: z.enum(['result', 'copy', 'carried', 'backup']),
      look: lookSchema,
      /** The new file, once it is written. Its drive may have rounded the time. */
      written: markSchema.optional(),
    })
    .optional(),
  /** `from` steps aside before all other moves, to open a cycle. */
  early: z.boolean().optional(),
});
/** What happens to one file, in Apply or in Undo. */
export type Entry = z.infer<typeof entrySchema>;
export type Content = NonNullable<Entry['content']>;

export const journalSchema = z.object({
  /** 2 where folders move, which earlier releases cannot take back. */
  format: z.literal([1, 2]),
  /** Part of every temporary name. */
  id: z.string(),
  /** Where the drives in use are mounted. */
  drives: z.array(z.string()),
  /** The folders that are written in, and were there before. */
  folders: z.array(z.string()),
  /** Parents come before their children, here and in `foldersToRemove`. */
  foldersToMake: z.array(z.string()),
  foldersToRemove: z.array(z.string()),
  /** In the order of their moves. */
  entries: z.array(entrySchema),
});
export type Journal = z.infer<typeof journalSchema>;

export const isRename = ({ from, to, content }: Entry): boolean => !!from && to !== undefined && !content;

/** Setting a file's time keeps only whole microseconds. */
const TIME_SLACK_MS = 0.005;

export const isFolder = (mark: Mark | undefined): boolean => mark?.folder !== undefined;

export const hasSize = (stats: Stats, mark: Mark): boolean =>
  isFolder(mark) ? stats.isDirectory() : stats.isFile() && stats.size === mark.size;

export const isUnchanged = (stats: Stats | undefined, mark: Mark): boolean =>
  !!stats && hasSize(stats, mark) && (isFolder(mark) || Math.abs(stats.mtimeMs - mark.mtimeMs) < TIME_SLACK_MS);

export const markedFile = (location: string, { size, mtimeMs }: Mark): MarkedFile => ({ location, size, mtimeMs });

export const markedFolder = (location: string, folder: number): MarkedFile => ({
  location,
  size: 0,
  mtimeMs: 0,
  folder,
});

export const permissionsOf = ({ mode, uid, gid }: Stats): Look => ({ mode: mode & 0o777, uid, gid });

export const lookOf = (stats: Stats): Look => ({ ...permissionsOf(stats), mtimeMs: stats.mtimeMs });

/** Short, so that it fits wherever the real name does, and hidden, so that no other job selects it. */
export const temporaryName = (journal: Journal, index: number, beside: string, holds: 'old' | 'new'): string =>
  path.join(path.dirname(beside), `.tidybatch-${journal.id}-${index}.${holds}`);
